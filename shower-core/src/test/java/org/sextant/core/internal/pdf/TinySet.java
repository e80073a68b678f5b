package org.sextant.core.internal.pdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a small set whose values are linear in ln x and in ln Q^2, so that interpolation is exact. */
final class TinySet {
    static final String INFO = """
            SetDesc: "a test: linear in the logarithms"
            Format: lhagrid1
            NumMembers: 2
            MCharm: 1.5
            MBottom: 4.5
            AlphaS_Type: ipol
            AlphaS_Qs: [1, 2, 4, 4,
              10, 100]
            AlphaS_Vals: [0.4, 0.3, 0.25, 0.24, 0.2, 0.1]
            """;

    private static final double[] X = {1e-4, 1e-2, 0.1, 0.5, 1};

    private TinySet() {}

    /** The gluon is this, the up quark twice this and the anti-down quark minus this. */
    static double shape(int member, double x, double q2) {
        return (member + 1) * (1 - Math.log(x)) * (1 + Math.log(q2));
    }

    /** Three lines of header; a subgrid on lines 4 to 22, with rows from line 7; and another on lines 23 to 41. */
    static String member(int member) {
        return "PdfType: central\nFormat: lhagrid1\n---\n" + subgrid(member, 1, 2, 4) + subgrid(member, 4, 10, 100);
    }

    private static String subgrid(int member, int... qs) {
        StringBuilder text = new StringBuilder("1e-4 1e-2 0.1 0.5 1\n");
        text.append(qs[0] + " " + qs[1] + " " + qs[2] + "\n2 21 -1\n");
        for (double x : X) {
            for (int q : qs) {
                double xf = shape(member, x, q * q);
                text.append(" " + 2 * xf + "\t" + xf + "  " + -xf + "\n");
            }
        }
        return text.append("---\n").toString();
    }

    static Path write(Path directory, String name, String moreInfo) throws IOException {
        return write(directory, name, INFO + moreInfo, member(0), member(1));
    }

    static Path write(Path directory, String name, String info, String... members) throws IOException {
        Path folder = Files.createDirectories(directory.resolve(name));
        Files.writeString(folder.resolve(name + ".info"), info);
        for (int i = 0; i < members.length; i++) {
            Files.writeString(folder.resolve(name + "_000" + i + ".dat"), members[i]);
        }
        return folder;
    }
}
