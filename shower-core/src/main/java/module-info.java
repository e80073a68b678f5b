/** The sector shower, its inverse, and parton densities. Only {@code org.sextant.core} is public. */
@SuppressWarnings({"module", "requires-automatic"}) // the modules exported to are built later
module org.sextant.core {
    requires ch.randelshofer.fastdoubleparser;
    requires com.sun.jna;
    requires commons.math3;
    requires it.unimi.dsi.fastutil.core;
    requires java.logging; // for JNA, which has no descriptor
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;
    requires org.yaml.snakeyaml;
    requires static org.jspecify;

    exports org.sextant.core;

    // An internal package that another module of the library uses has one entry here.
    exports org.sextant.core.internal.correction to
            org.sextant.merging;
    exports org.sextant.core.internal.coupling to
            org.sextant.merging;
    exports org.sextant.core.internal.event to
            org.sextant.io,
            org.sextant.me,
            org.sextant.merging;
    exports org.sextant.core.internal.kinematics to
            org.sextant.me,
            org.sextant.merging;
    exports org.sextant.core.internal.pdf to
            org.sextant.merging;
    exports org.sextant.core.internal.record to
            org.sextant.me,
            org.sextant.merging;
    exports org.sextant.core.internal.sector to
            org.sextant.merging;
    exports org.sextant.core.internal.shower to
            org.sextant.merging;
    exports org.sextant.core.internal.state to
            org.sextant.me,
            org.sextant.merging;
    exports org.sextant.core.internal.trial to
            org.sextant.merging;
}
