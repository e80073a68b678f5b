package org.sextant.cli;

import picocli.CommandLine;

/** A command with options that come from a list of parameters, and not from annotations. */
interface GeneratedOptions {
    void addOptionsTo(CommandLine line);
}
