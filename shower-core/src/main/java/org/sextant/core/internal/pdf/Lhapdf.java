package org.sextant.core.internal.pdf;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.sextant.core.InputException;

/**
 * The routines of libLHAPDF's Fortran interface that are used here. They take every argument by address, except a
 * string's length. A C++ exception in any of them ends the process, so callers must rule out its causes first.
 */
final class Lhapdf {
    private static final Map<String, String> SYMBOLS = Map.of(
            "dataPath", "lhapdf_getdatapath_",
            "setParameter", "setlhaparm_",
            "initialise", "lhapdf_initpdfset_byname_",
            "xf", "lhapdf_xfxq2_",
            "xfAll", "lhapdf_xfxq2_stdpartons_",
            "alphaS", "lhapdf_alphasq2_");

    private static final int PATH_BYTES = 1 << 18;

    private static boolean linked;

    private Lhapdf() {}

    /** Finds the library where the system's loader or {@code jna.library.path} says. Call this first. */
    static synchronized void link() {
        if (linked) {
            return;
        }
        try {
            FunctionMapper symbols = (library, method) -> SYMBOLS.get(method.getName());
            Native.register(
                    Lhapdf.class, NativeLibrary.getInstance("LHAPDF", Map.of(Library.OPTION_FUNCTION_MAPPER, symbols)));
            linked = true;
        } catch (LinkageError e) {
            String reason = String.valueOf(e.getMessage())
                    .lines()
                    .filter(line -> !line.endsWith(":"))
                    .findFirst()
                    .orElse("no reason is given");
            throw new InputException(
                    "libLHAPDF cannot be loaded: " + reason,
                    "Put the folder that 'lhapdf-config --libdir' names on LD_LIBRARY_PATH, or leave out 'lhapdf:' to"
                            + " have Sextant read the set itself.");
        }
    }

    /** Where the library looks for sets, which includes its own installation. */
    static synchronized SearchPath searchPath() {
        byte[] text = new byte[PATH_BYTES];
        dataPath(text, new NativeLong(text.length));
        String joined = new String(text, Charset.forName(Native.getDefaultStringEncoding())).trim();
        return new SearchPath(Arrays.stream(joined.split(":", -1))
                .filter(directory -> !directory.isEmpty())
                .map(Path::of)
                .toList());
    }

    /** Loads a member into a slot of this thread, with no banner. The library does not lock what its threads share. */
    static synchronized void open(Pointer slot, String set, int member) {
        byte[] silent = "SILENT".getBytes(StandardCharsets.US_ASCII);
        setParameter(silent, silent.length);
        byte[] name = (set + "/" + member).getBytes(StandardCharsets.US_ASCII);
        initialise(slot, name, name.length);
    }

    static native void xf(Pointer slot, Pointer member, Pointer id, Pointer x, Pointer q2, Pointer result);

    /** Gives 13 values, from anti-top to top. */
    static native void xfAll(Pointer slot, Pointer member, Pointer x, Pointer q2, Pointer results);

    static native void alphaS(Pointer slot, Pointer member, Pointer q2, Pointer result);

    private static native void dataPath(byte[] text, NativeLong length);

    private static native void setParameter(byte[] text, int length);

    private static native void initialise(Pointer slot, byte[] name, int length);
}
