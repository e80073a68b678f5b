package org.sextant.merging.internal.survey;

import java.nio.file.Path;
import org.sextant.io.internal.lhe.LheHeader;

/** One input file, after a first reading of the events that the run will use. */
public record Sample(Path file, LheHeader header, Survey survey) {}
