package org.sextant.io.internal.hepmc;

import java.util.List;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.io.internal.text.AsciiBuffer;

/** The text of one version of HepMC. An instance belongs to one thread, and formats events with no allocation. */
interface HepMcSyntax {
    /** What a file has before its first event. */
    String fileHead(String sextantVersion);

    /** What a file has after its last event. */
    String fileFoot();

    /** Adds an event's lines before its cross section. */
    void addHead(EventRecord event, EventGraph graph, double[] weights, AsciiBuffer text);

    /** The line of the cross section, given that under each weight after the nominal. */
    byte[] crossSection(CrossSection sigma, List<HepMcWriter.Further> further);

    /** Adds the lines after the cross section, of the event whose head was added last. */
    void addBody(EventRecord event, EventGraph graph, AsciiBuffer text);
}
