package org.sextant.core.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.pdf.PdfSets;

/** Writes small LHAPDF6 sets, since real grids are not ours to ship. Each member is the embedded set, tilted in x. */
public final class TiltedSet {
    /** The id of the set that the example samples were made with. */
    public static final int OF_SAMPLES = 247000;

    private static final int[] IDS = {-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5};
    private static final double[][] Q = {{1, 1.4}, {1.4, 2, 3, 4.75}, {4.75, 5.5, 7, 10, 20, 50, 150, 500, 2000, 14000}
    };

    /**
     * One member.
     *
     * @param tilt its gluon is multiplied by (x / 0.01)^tilt, and its quarks by a third of that power
     * @param alphaS at the Z mass
     * @param xKnots the number of its knots in x
     */
    public record Member(double tilt, double alphaS, int xKnots) {
        public Member(double tilt, double alphaS) {
            this(tilt, alphaS, 40);
        }
    }

    private TiltedSet() {}

    /** Writes a set into a directory, and returns its folder. */
    public static Path write(Path directory, String name, int id, String errorType, Member... members) {
        try {
            Path folder = Files.createDirectories(directory.resolve(name));
            Files.writeString(
                    folder.resolve(name + ".info"),
                    "SetIndex: " + id + "\nNumMembers: " + members.length + "\nErrorType: " + errorType
                            + "\nFormat: lhagrid1\nMCharm: 1.4\nMBottom: 4.75\nAlphaS_Type: ipol\n");
            for (int n = 0; n < members.length; n++) {
                Files.writeString(folder.resolve(String.format(Locale.ROOT, "%s_%04d.dat", name, n)), text(members[n]));
            }
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Member member) {
        double[] scales =
                IntStream.range(1, 29).mapToDouble(n -> Math.pow(2, n / 2.0)).toArray();
        StrongCoupling coupling = StrongCoupling.inMsBar(member.alphaS);
        StringBuilder text = new StringBuilder("AlphaS_Qs: " + Arrays.toString(scales) + "\nAlphaS_Vals: "
                + Arrays.toString(
                        DoubleStream.of(scales).map(q -> coupling.at(q * q)).toArray()) + "\n---\n");
        double[] knots = IntStream.range(0, member.xKnots)
                .mapToDouble(n -> Math.pow(1e-6, Math.pow(1 - n / (member.xKnots - 1.0), 1.7)))
                .toArray();
        for (double[] piece : Q) {
            text.append(line(DoubleStream.of(knots)))
                    .append(line(DoubleStream.of(piece)))
                    .append(line(IntStream.of(IDS).asDoubleStream()));
            for (double x : knots) {
                for (double q : piece) {
                    text.append(line(IntStream.of(IDS)
                            .mapToDouble(id -> Math.max(0, PdfSets.embedded().xf(id, x, q * q))
                                    * Math.pow(x / 0.01, id == 21 ? member.tilt : member.tilt / 3))));
                }
            }
            text.append("---\n");
        }
        return text.toString();
    }

    private static String line(DoubleStream numbers) {
        return numbers.mapToObj(Double::toString).collect(Collectors.joining(" ", "", "\n"));
    }
}
