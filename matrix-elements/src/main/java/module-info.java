/** Tree-level matrix elements, and in {@code org.sextant.me} the interface for those of other programs. */
@SuppressWarnings("module") // the module exported to is built later
module org.sextant.me {
    requires org.apache.commons.rng.api;
    requires transitive org.sextant.core;
    requires static org.jspecify;

    exports org.sextant.me;
    exports org.sextant.me.internal to
            org.sextant.merging;
}
