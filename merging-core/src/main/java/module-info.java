/**
 * CKKW-L merging with a sector shower. {@code org.sextant.run} works on files, and {@code org.sextant.event} on single
 * events.
 */
@SuppressWarnings("requires-automatic")
module org.sextant.merging {
    requires com.google.gson;
    requires it.unimi.dsi.fastutil.core;
    requires org.apache.commons.rng.api;
    requires org.sextant.io;
    requires transitive org.sextant.core;
    requires transitive org.sextant.me;
    requires static org.jspecify;

    exports org.sextant.event;
    exports org.sextant.merging;
    exports org.sextant.run;

    // A stored scan holds a survey's fields.
    opens org.sextant.merging.internal.process to
            com.google.gson;
    opens org.sextant.merging.internal.survey to
            com.google.gson;

    uses org.sextant.me.MatrixElementProvider;
}
