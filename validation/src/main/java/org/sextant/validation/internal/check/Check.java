package org.sextant.validation.internal.check;

import java.util.function.Consumer;

/** A group of comparisons that the validate command can run. */
public interface Check {
    /** The word that selects it on the command line. */
    String name();

    /** Runs the comparisons, and reports each as soon as it is done. */
    void run(Context context, Consumer<Verdict> report);
}
