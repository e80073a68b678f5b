package org.sextant.core.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import com.sun.jna.NativeLibrary;

/** Skips the tests that need LHAPDF's own library. */
public final class InstalledLhapdf {
    private InstalledLhapdf() {}

    public static void assumePresent() {
        try {
            NativeLibrary.getInstance("LHAPDF");
        } catch (UnsatisfiedLinkError absent) {
            abort("needs libLHAPDF on LD_LIBRARY_PATH");
        }
    }
}
