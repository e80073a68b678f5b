package org.sextant.validation.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.validation.internal.check.Context;

/**
 * An analysis, with the events that it is run on.
 *
 * @param table the measurement, within the reference material; without one, the comparison is at parton level
 * @param reference the measurement's name in a legend
 */
record Comparison(String subject, Analysis analysis, Optional<String> table, String reference, Sample sample) {
    /**
     * Events to shower.
     *
     * @param files the Born events, and then any with extra jets, which are merged
     * @param energy of the collisions, in GeV
     * @param corrections the branchings that the corrected curve corrects
     */
    record Sample(String name, List<String> files, double energy, int passes, int corrections) {
        static Sample born(String name, double energy, int passes, int corrections) {
            return new Sample(name, List.of("samples-born/" + name + ".lhe.gz"), energy, passes, corrections);
        }
    }

    /** The kT of the merged curve, in GeV: twice the samples' cut, and below that of the measured jets. */
    static final double MERGING_SCALE = 20;

    static final List<Comparison> ALL = List.of(
            measured("l3-udsc", new L3EventShapes("udsc"), "l3-event-shapes", "L3", Sample.born("ee-udsc", 91.2, 4, 2)),
            measured("l3-b", new L3EventShapes("b"), "l3-event-shapes", "L3", Sample.born("ee-bb", 91.2, 2, 2)),
            measured("d0-phi-star", new D0PhiStar(), "d0-phi-star", "D0", Sample.born("ppbar-mumu", 1960, 6, 2)),
            measured(
                    "atlas-dijets",
                    new AtlasDijets(),
                    "atlas-dijet-decorrelation",
                    "ATLAS",
                    Sample.born("pp-dijets-7tev", 7000, 2, 1)),
            measured(
                    "atlas-b-jets",
                    new AtlasBJetProfile(),
                    "atlas-b-jet-profile",
                    "ATLAS",
                    Sample.born("pp-ttbar-7tev", 7000, 1, 1)),
            new Comparison(
                    "top-mass", new TopDecayMass(), Optional.empty(), "", Sample.born("pp-ttbar-7tev", 7000, 4, 1)),
            measured(
                    "atlas-z-jets",
                    new AtlasZJets(),
                    "atlas-z-jets",
                    "ATLAS",
                    new Sample("pp-z", Context.samples("pp-z", 2), 13000, 1, 0)));

    private static Comparison measured(
            String subject, Analysis analysis, String table, String experiment, Sample sample) {
        return new Comparison(subject, analysis, Optional.of("reference/data/" + table + ".tsv"), experiment, sample);
    }

    List<Curve> curves() {
        if (sample.files.size() > 1) {
            return List.of(Curve.SECTOR, Curve.GLOBAL, Curve.MERGED, Curve.VINCIA_MERGED);
        }
        return List.of(
                Curve.SECTOR, Curve.GLOBAL, Curve.CORRECTED, table.isPresent() ? Curve.VINCIA : Curve.VINCIA_PARTONS);
    }

    /** The name, without {@code .gz}, of the file that a curve is read from if it is there. */
    Optional<String> fileOf(Curve curve) {
        return table.isEmpty() && curve.isOurs()
                ? Optional.empty()
                : Optional.of(sample.name + "." + curve.word() + ".hepmc");
    }

    String[] needs() {
        return Stream.concat(table.stream(), sample.files.stream()).toArray(String[]::new);
    }
}
