/** Reads and writes event files. Nothing here is public. */
@SuppressWarnings({"module", "requires-automatic"}) // the module exported to is built later
module org.sextant.io {
    requires ch.randelshofer.fastdoubleparser;
    requires com.github.luben.zstd_jni;
    requires com.ning.compress.lzf; // for jHDF, which has no descriptor
    requires io.jhdf;
    requires it.unimi.dsi.fastutil.core;
    requires jlibdeflate;
    requires org.apache.commons.lang3; // for jHDF
    requires org.sextant.core;
    requires static org.jspecify;

    exports org.sextant.io.internal.batch to
            org.sextant.merging;
    exports org.sextant.io.internal.file to
            org.sextant.merging;
    exports org.sextant.io.internal.header to
            org.sextant.merging;
    exports org.sextant.io.internal.hepmc to
            org.sextant.merging;
    exports org.sextant.io.internal.lhe to
            org.sextant.merging;
    exports org.sextant.io.internal.lheout to
            org.sextant.merging;
    exports org.sextant.io.internal.scan to
            org.sextant.merging;
    exports org.sextant.io.internal.source to
            org.sextant.merging;
    exports org.sextant.io.internal.text to
            org.sextant.merging;

    // A stored scan holds bookmarks and stamps.
    opens org.sextant.io.internal.source to
            com.google.gson;
}
