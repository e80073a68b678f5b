package org.sextant.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One finished call of the command line. */
record Call(int exitCode, String out, String err) {
    static Call of(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
        int exitCode = Main.run(words, new PrintWriter(out), new PrintWriter(err));
        return new Call(exitCode, out.toString(), err.toString());
    }
}
