package org.sextant.validation.internal.synthetic;

import java.nio.file.Path;
import java.util.Locale;

/**
 * Born processes whose events are made without a matrix element: the channels are equally likely, and phase space is
 * flat. That serves every check that must hold for each Born on its own.
 */
public enum SyntheticProcess {
    EE_JETS("e+ e- > j j", Setup.leptons(91.188), """
            e+{R} e-{L} > u{L}:a u~{R}:a
            e+{L} e-{R} > z ( d{R}:a d~{L}:a )
            e+{R} e-{L} > z ( s{R}:a s~{L}:a )
            e+{L} e-{R} > c{L}:a c~{R}:a
            e+{R} e-{L} > z ( b{L}:a b~{R}:a )
            """),
    EE_BB("e+ e- > b b~", Setup.leptons(91.188).withMassiveBottom(), """
            e+{R} e-{L} > z ( b:a b~:a )
            e+{L} e-{R} > b:a b~:a
            """),
    EE_WW("e+ e- > w+ w-, w+ > j j, w- > j j", Setup.leptons(250), """
            e+{R} e-{L} > w+ ( u{L}:a d~{R}:a ) w- ( d{L}:b u~{R}:b )
            e+{R} e-{L} > w+ ( c{L}:a s~{R}:a ) w- ( d{L}:b u~{R}:b )
            e+{L} e-{R} > w- ( s{L}:b c~{R}:b ) w+ ( u{L}:a d~{R}:a )
            """),
    PP_W("p p > e+ ve", Setup.protons(80.419), Channels.W),
    PP_W_FOUR_FLAVOURS("p p > e+ ve", Setup.protons(80.419).withMassiveBottom().withJetFlavours(4), Channels.W),
    PP_H("p p > h", Setup.protons(125), """
            g{L}:ab g{L}:ba > h
            g{R}:ab g{R}:ba > h
            """),
    PP_WW("p p > w+ w-", Setup.protons(160), """
            u{L}:a u~{R}:a > w+ w-
            d{L}:a d~{R}:a > w+ w-
            c{R}:a c~{L}:a > w+ w-
            b{L}:a b~{R}:a > w- w+
            """),
    PP_TTBAR("p p > t t~", Setup.protons(173), """
            g:ab g:bc > t:a t~:c
            u{L}:a u~{R}:b > t:a t~:b
            d{R}:a d~{L}:b > t:a t~:b
            b{L}:a b~{R}:b > t:a t~:b
            """),
    PP_TTBAR_DECAYED(
            "p p > t t~, (t > b w+, w+ > e+ ve), (t~ > b~ w-, w- > j j)",
            Setup.protons(173).withMassiveBottom(),
            """
            g:ab g:bc > t:a ( b{L}:a w+ ( e+{R} ve{L} ) ) t~:c ( b~{R}:c w- ( d{L}:d u~{R}:d ) )
            g:ab g:bc > t~:c ( w- ( s{L}:d c~{R}:d ) b~{R}:c ) t:a ( b{L}:a w+ ( e+{R} ve{L} ) )
            u{L}:a u~{R}:b > t:a ( b{L}:a w+ ( e+{R} ve{L} ) ) t~:b ( b~{R}:b w- ( s{L}:d c~{R}:d ) )
            d{R}:a d~{L}:b > t:a ( b{L}:a w+ ( e+{R} ve{L} ) ) t~:b ( b~{R}:b w- ( d{L}:d u~{R}:d ) )
            """),
    PP_JETS("p p > j j", Setup.protons(100), """
            g:ab g:ca > g:cd g:db
            g:ab g:cd > g:ad g:cb
            u{L}:a g:ba > u{L}:c g:bc
            b~{R}:a g:bc > b~{R}:c g:ba
            g:ab g:bc > s{L}:a s~{R}:c
            d{R}:a d~{L}:b > g:ac g:cb
            u{L}:a d{R}:b > u{L}:b d{R}:a
            u{R}:a u{R}:b > u{R}:b u{R}:a
            u{L}:a u~{R}:b > c{R}:a c~{L}:b
            d{L}:a d~{L}:a > d{L}:b d~{L}:b
            """),
    PP_Z_JET("p p > z j", Setup.protons(91.188), """
            u{L}:a u~{R}:b > z g:ab
            d{R}:a d~{L}:b > z g:ab
            u{R}:a g:ba > z u{R}:b
            s~{R}:a g:ab > z s~{R}:b
            b{L}:a g:ba > z b{L}:b
            """),
    PP_PHOTON_JET("p p > a j", Setup.protons(80), """
            u{L}:a u~{R}:b > a g:ab
            u{R}:a g:ba > a u{R}:b
            d~{R}:a g:ab > a d~{R}:b
            c{L}:a g:ba > a c{L}:b
            """),
    /** Z fusion in the first three channels, and W fusion in the others. */
    PP_VBF("p p > h j j QCD=0", Setup.protons(125), """
            u{L}:a d{R}:b > h u{L}:a d{R}:b
            u{R}:a u{R}:b > h u{R}:a u{R}:b
            d{L}:a d~{L}:b > h d{L}:a d~{L}:b
            u{L}:a d{L}:b > h d{L}:a u{L}:b
            u{L}:a s{L}:b > h d{L}:a c{L}:b
            u{L}:a u~{R}:b > h d{L}:a d~{R}:b
            """);

    /** Channels that several processes share. */
    private static final class Channels {
        static final String W = """
                u{L}:a d~{R}:a > w+ ( e+{R} ve{L} )
                c{L}:a s~{R}:a > w+ ( e+{R} ve{L} )
                u{L}:a d~{R}:a > e+{R} ve{L}
                """;
    }

    private final String inMadGraphSyntax;

    @SuppressWarnings("ImmutableEnumChecker") // a record of numbers
    private final Setup setup;

    private final String channels;

    SyntheticProcess(String inMadGraphSyntax, Setup setup, String channels) {
        this.inMadGraphSyntax = inMadGraphSyntax;
        this.setup = setup;
        this.channels = channels;
    }

    /** A name for reports and files, such as {@code pp-ttbar-decayed}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The process as a user would give it. */
    public String inMadGraphSyntax() {
        return inMadGraphSyntax;
    }

    public Setup setup() {
        return setup;
    }

    /** Writes Born events, of 1 pb in all, to a Les Houches file in a folder, and returns that file. */
    public Path writeBorns(Path folder, int events, long seed) {
        Path file = folder.resolve(label() + "-0j.lhe");
        BornGenerator generator =
                new BornGenerator(setup, channels.lines().map(Channel::parse).toList(), seed);
        try (SampleFile writer = new SampleFile(file, setup, "")) {
            for (int n = 0; n < events; n++) {
                writer.write(generator.next(1.0 / events));
            }
        }
        return file;
    }
}
