package org.sextant.io.internal.source;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.sextant.core.InputException;

/** Recognises by their first bytes the files that are given in place of LHE text by mistake. */
public final class ForeignFormats {
    public static final int BYTES_NEEDED = 512;

    private static final String UNPACK = "Unpack it; only plain text, gzip and zstd are read.";
    private static final String RECODE = "Save it as ASCII or UTF-8, for example with iconv.";
    private static final String GIVE_LHE = "Give the Les Houches file that the matrix-element generator wrote.";

    private record Format(String pattern, String name, String remedy) {}

    private static final List<Format> FORMATS = List.of(
            new Format(
                    "\\x89HDF.*",
                    "HDF5 in a pipe or in gzip or zstd, where it cannot be read out of order",
                    "Save it as a plain file, and give that."),
            new Format("\\s*HepMC::.*", "a HepMC file", GIVE_LHE),
            new Format("root\\x00.*", "a ROOT file", GIVE_LHE),
            new Format("(\\xff\\xfe\\x00\\x00|\\x00\\x00\\xfe\\xff).*", "UTF-32 text", RECODE),
            new Format(
                    "(\\xff\\xfe|\\xfe\\xff|\\x00?([\\t-~]\\x00){4}).*",
                    "UTF-16 text that is compressed, or with no byte-order mark", RECODE),
            new Format("BZh.*", "compressed with bzip2", UNPACK),
            new Format("\\xfd7zXZ.*", "compressed with xz", UNPACK),
            new Format("\\x28\\xb5\\x2f\\xfd.*", "compressed twice, first with zstd", "Unpack it once."),
            new Format("\\x04\\x22\\x4d\\x18.*", "compressed with lz4", UNPACK),
            new Format("\\x1f\\x8b.*", "compressed with gzip twice", "Unpack it once."),
            new Format("PK\\x03\\x04.*", "a zip archive", UNPACK),
            new Format("7z\\xbc\\xaf.*", "a 7z archive", UNPACK),
            new Format(".{257}ustar.*", "a tar archive", UNPACK),
            new Format("version https://git-lfs.*", "a Git LFS pointer", "Fetch the file itself with git lfs pull."));

    private ForeignFormats() {}

    public static void refuse(Path file, byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        for (Format format : FORMATS) {
            if (text.matches("(?s)" + format.pattern())) {
                throw new InputException(
                        file, 1, "not a readable Les Houches event file: it is " + format.name(), format.remedy());
            }
        }
    }
}
