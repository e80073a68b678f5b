package org.sextant.cli;

import org.jspecify.annotations.Nullable;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.run.Run;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Merge samples with 0, 1, 2... extra jets into one showered sample.")
final class MergeCommand extends RunCommand {
    @Option(names = "--merging-scale", paramLabel = "GEV", description = "the merging scale (the samples' kT cut)")
    @Nullable
    Double mergingScale;

    @Option(
            names = "--scale-definition",
            paramLabel = "kt|pt",
            description = "the measure of the merging scale (kt if the run card has a kT cut, else pt)")
    @Nullable
    ScaleDefinition scaleDefinition;

    @Option(names = "--d-parameter", paramLabel = "D", description = "D in the kT of hadron beams (the run card's)")
    @Nullable
    Double dParameter;

    @Option(
            names = "--jet-flavours",
            paramLabel = "N",
            description = "the quark flavours in the samples' jets (the run card's maxjetflavor, else 5)")
    @Nullable
    Integer jetFlavours;

    @Option(names = "--trials", paramLabel = "N", description = "trial showers for each no-emission probability (1)")
    @Nullable
    Integer trials;

    @Option(
            names = "--unitary",
            description = "keep the Born's cross section, or the NLO one, by subtracting what the jets add")
    @Nullable
    Boolean unitary;

    @Option(
            names = "--nlo-scale",
            paramLabel = "GEV",
            description = "the fixed central scale of the NLO samples with jets (their cards')")
    @Nullable
    Double nloScale;

    @Option(
            names = "--k-factor",
            paramLabel = "K",
            description = "the factor on the tree-level samples above the NLO ones (the 0-jet samples' ratio, else 1)")
    @Nullable
    Double kFactor;

    @Option(
            names = "--no-shower",
            description = "stop at the merging scale, and write Les Houches events with their restart scales")
    boolean noShower;

    @Option(
            names = "--part",
            description = "the files are one multiplicity; needs --process and --max-jets. 'combine' adds up the parts")
    boolean part;

    @Override
    boolean stops() {
        return noShower;
    }

    @Override
    Run prepare(RunSettings common) {
        return Run.merge(
                files, withMerging(common).withStopAtMergingScale(noShower).withPart(part));
    }

    RunSettings withMerging(RunSettings common) {
        RunSettings settings = given(common, mergingScale, RunSettings::withMergingScale);
        settings = given(settings, scaleDefinition, RunSettings::withScaleDefinition);
        settings = given(settings, unitary, RunSettings::withUnitary);
        settings = given(settings, nloScale, RunSettings::withNloScale);
        settings = given(settings, kFactor, RunSettings::withKFactor);
        settings = given(settings, dParameter, RunSettings::withDParameter);
        settings = given(settings, jetFlavours, RunSettings::withJetFlavours);
        return given(settings, trials, RunSettings::withTrials);
    }
}
