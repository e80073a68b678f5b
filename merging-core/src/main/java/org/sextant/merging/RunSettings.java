package org.sextant.merging;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.sextant.core.InputException;
import org.sextant.core.ShowerSettings;
import org.sextant.me.ModelParameters;

/**
 * What a user may say about a run. Whatever is left unset is taken from the files. Immutable: each {@code with} method
 * returns a changed copy, or throws an {@link InputException} if the value makes no sense.
 */
public final class RunSettings {
    private static final RunSettings DEFAULTS = new RunSettings(new SettingValues());

    private final SettingValues values;

    private RunSettings(SettingValues values) {
        this.values = values;
    }

    /** Settings that take all they can from the files. */
    public static RunSettings defaults() {
        return DEFAULTS;
    }

    /** The Born, in MadGraph's syntax, such as {@code p p > e+ ve}. Semicolons separate several. */
    public RunSettings withProcess(String process) {
        return with(v -> v.process = process);
    }

    /** An LHAPDF6 set by name, id or folder; {@code lhapdf:NAME} for libLHAPDF; or the embedded {@code MSTW2008lo}. */
    public RunSettings withPdf(String pdf) {
        return with(v -> v.pdf = pdf);
    }

    /** The measure in which the merging scale is given. */
    public RunSettings withScaleDefinition(ScaleDefinition definition) {
        return with(v -> v.scaleDefinition = definition);
    }

    /** The merging scale, in GeV. */
    public RunSettings withMergingScale(double scale) {
        require(scale > 0 && Double.isFinite(scale), "merging-scale", scale, "a positive number of GeV");
        return with(v -> v.mergingScale = OptionalDouble.of(scale));
    }

    /** D in the kT measure of hadron beams. */
    public RunSettings withDParameter(double d) {
        require(d > 0 && Double.isFinite(d), "d-parameter", d, "a positive number");
        return with(v -> v.dParameter = OptionalDouble.of(d));
    }

    /** The highest multiplicity to merge. Events with more jets are left out and counted. */
    public RunSettings withMaxJets(int jets) {
        require(jets >= 0, "max-jets", jets, "0 or more");
        return with(v -> v.maxJets = OptionalInt.of(jets));
    }

    /**
     * The most extra jets in each resonance's decay. With this, {@link #withMaxJets} counts those of production alone;
     * without it, those of the whole event.
     */
    public RunSettings withMaxJetsInDecays(int jets) {
        require(jets >= 0, "max-jets-in-decays", jets, "0 or more");
        return with(v -> v.maxJetsInDecays = OptionalInt.of(jets));
    }

    /** The number of quark flavours in the samples' jets. */
    public RunSettings withJetFlavours(int flavours) {
        require(flavours >= 0 && flavours <= 5, "jet-flavours", flavours, "a number from 0 to 5");
        return with(v -> v.jetFlavours = OptionalInt.of(flavours));
    }

    /**
     * What to do with files of one process and multiplicity where their cards and events leave that open, and the run
     * would be refused. If they leave nothing open, this overrules them.
     */
    public RunSettings withFileCombination(FileCombination combination) {
        return with(v -> v.fileCombination = combination);
    }

    /** Whether merging keeps the Born's cross section, or the NLO one, by subtracting. By default it does not. */
    public RunSettings withUnitary(boolean unitary) {
        return with(v -> v.unitary = unitary);
    }

    /** The fixed central scale of the NLO samples with jets, in GeV, where their cards do not give it. */
    public RunSettings withNloScale(double scale) {
        require(scale >= 1 && Double.isFinite(scale), "nlo-scale", scale, "1 GeV or more");
        return with(v -> v.nloScale = OptionalDouble.of(scale));
    }

    /** The factor on the tree-level samples above the NLO ones. By default it is the 0-jet samples' ratio. */
    public RunSettings withKFactor(double k) {
        require(k > 0 && Double.isFinite(k), "k-factor", k, "a positive number");
        return with(v -> v.kFactor = OptionalDouble.of(k));
    }

    /** The kind of shower, and its parameters. */
    public RunSettings withShower(ShowerSettings shower) {
        return with(v -> v.shower = shower);
    }

    /** The number of branchings of each system, beyond the input event, that are corrected to the matrix element. */
    public RunSettings withCorrections(int branchings) {
        require(branchings >= 0, "mec", branchings, "0 or more");
        return with(v -> v.corrections = branchings).with(v -> v.correctsAutomatically = false);
    }

    /**
     * Corrects every branching that leads to at most as many extra jets as the highest merged sample has. A shower with
     * no merging has its next two branchings corrected. This takes the place of {@link #withCorrections}.
     */
    public RunSettings withAutomaticCorrections() {
        return withCorrections(0).with(v -> v.correctsAutomatically = true);
    }

    /**
     * Whether each input event gets a new colour flow, drawn by the corrections' matrix elements. By default it does
     * when samples are merged with {@link #withAutomaticCorrections}.
     */
    public RunSettings withRedrawnColours(boolean redraw) {
        return with(v -> v.redrawsColours = Optional.of(redraw));
    }

    /** The corrections' accuracy in colour. By default it is leading. */
    public RunSettings withCorrectionColour(ColourAccuracy colour) {
        return with(v -> v.correctionColour = colour);
    }

    /** The matrix elements' parameters. Those that are not set come from the files' parameter card. */
    public RunSettings withModel(ModelParameters model) {
        return with(v -> v.model = model);
    }

    /** Factors on the renormalisation scale of every coupling, each of which gives the events a further weight. */
    public RunSettings withMurVariations(List<Double> factors) {
        factors.forEach(f -> require(f >= 0.1 && f <= 10, "a variation of mur", f, "a factor from 0.1 to 10"));
        return with(v -> v.murVariations = factors.stream().distinct().toList());
    }

    /** Other merging scales, in GeV, each of which gives the events a further weight. */
    public RunSettings withMergingScaleVariations(List<Double> scales) {
        scales.forEach(s -> require(s > 0 && Double.isFinite(s), "a merging scale", s, "a positive number of GeV"));
        return with(v -> v.mergingScaleVariations = scales.stream().distinct().toList());
    }

    /** The weights for the seven scale points and for other densities, and which of the input's weights are kept. */
    public RunSettings withVariations(Variations variations) {
        return with(v -> v.variations = variations);
    }

    /** Whether a damaged event is counted and passed over. By default it ends the run. */
    public RunSettings withSkipBadEvents(boolean skip) {
        return with(v -> v.skipsBadEvents = skip);
    }

    /** Whether merged events stop at the merging scale, for another program to shower. By default they do not. */
    public RunSettings withStopAtMergingScale(boolean stop) {
        return with(v -> v.stopsAtMergingScale = stop);
    }

    /** Has Pythia complete each event that is kept. By default a run ends with partons. */
    public RunSettings withHadronisation(Hadronisation hadronisation) {
        return with(v -> v.hadronisation = hadronisation);
    }

    /** The tune. By default it is {@link Tune#HADRON} if the run hadronises, and else {@link Tune#PAPER}. */
    public RunSettings withTune(Tune tune) {
        return with(v -> v.tune = tune);
    }

    /** The seed of the random numbers. By default a run over files derives one from their events' momenta. */
    public RunSettings withSeed(long seed) {
        return with(v -> v.seed = OptionalLong.of(seed));
    }

    /** Stops at this many written events, whose weights still add up to the cross section. */
    public RunSettings withEvents(long events) {
        require(events > 0, "events", events, "1 or more");
        return with(v -> v.events = OptionalLong.of(events));
    }

    /** Whether fewer events are written, all of the same weight but for its sign. By default they keep their own. */
    public RunSettings withUnweighting(boolean unweight) {
        return with(v -> v.unweights = unweight);
    }

    /** Whether events are written as HepMC2, even on standard output. By default only the name .hepmc2 asks for it. */
    public RunSettings withHepMc2(boolean hepMc2) {
        return with(v -> v.writesHepMc2 = hepMc2);
    }

    /** The most events to read from each file. */
    public RunSettings withMaxEvents(long events) {
        require(events > 0, "max-events", events, "1 or more");
        return with(v -> v.maxEvents = events);
    }

    /** How many times to read the files, each time with fresh random numbers. */
    public RunSettings withPasses(int passes) {
        require(passes > 0, "passes", passes, "1 or more");
        return with(v -> v.passes = passes);
    }

    /** The number of trial showers for each no-emission probability. More than one spreads the weights. */
    public RunSettings withTrials(int trials) {
        require(trials > 0, "trials", trials, "1 or more");
        return with(v -> v.trials = trials);
    }

    /** Does one share of the run only. All shards must have the same files and settings, the seed included. */
    public RunSettings withShard(Shard shard) {
        return with(v -> v.shard = shard);
    }

    /** Whether the files are one multiplicity of a merging. The process and the most jets must then be given. */
    public RunSettings withPart(boolean part) {
        return with(v -> v.isPart = part);
    }

    /** What {@code sextant scan} stored of the files. It replaces their first reading, and shards take whole files. */
    public RunSettings withScan(Path scan) {
        return with(v -> v.scan = scan);
    }

    /** The number of threads. It changes no result. */
    public RunSettings withThreads(int threads) {
        require(threads > 0 && threads <= 4096, "threads", threads, "a number from 1 to 4096");
        return with(v -> v.threads = threads);
    }

    /** See {@link #withProcess}. */
    public Optional<String> process() {
        return Optional.ofNullable(values.process);
    }

    /** See {@link #withPdf}. */
    public Optional<String> pdf() {
        return Optional.ofNullable(values.pdf);
    }

    /** See {@link #withScaleDefinition}. */
    public Optional<ScaleDefinition> scaleDefinition() {
        return Optional.ofNullable(values.scaleDefinition);
    }

    /** See {@link #withMergingScale}. */
    public OptionalDouble mergingScale() {
        return values.mergingScale;
    }

    /** See {@link #withDParameter}. */
    public OptionalDouble dParameter() {
        return values.dParameter;
    }

    /** See {@link #withMaxJets}. */
    public OptionalInt maxJets() {
        return values.maxJets;
    }

    /** See {@link #withMaxJetsInDecays}. */
    public OptionalInt maxJetsInDecays() {
        return values.maxJetsInDecays;
    }

    /** See {@link #withJetFlavours}. */
    public OptionalInt jetFlavours() {
        return values.jetFlavours;
    }

    /** See {@link #withFileCombination}. */
    public Optional<FileCombination> fileCombination() {
        return Optional.ofNullable(values.fileCombination);
    }

    /** See {@link #withUnitary}. */
    public boolean isUnitary() {
        return values.unitary;
    }

    /** See {@link #withNloScale}. */
    public OptionalDouble nloScale() {
        return values.nloScale;
    }

    /** See {@link #withKFactor}. */
    public OptionalDouble kFactor() {
        return values.kFactor;
    }

    /** See {@link #withShower}. The parameters that were not set have the values of the {@link #tune}. */
    public ShowerSettings shower() {
        return tune().applyTo(values.shower);
    }

    /** See {@link #withHadronisation}. */
    public Optional<Hadronisation> hadronisation() {
        return Optional.ofNullable(values.hadronisation);
    }

    /** See {@link #withTune}. */
    public Tune tune() {
        return values.tune != null ? values.tune : values.hadronisation != null ? Tune.HADRON : Tune.PAPER;
    }

    /** See {@link #withCorrections}. */
    public int corrections() {
        return values.corrections;
    }

    /** See {@link #withAutomaticCorrections}. */
    public boolean correctsAutomatically() {
        return values.correctsAutomatically;
    }

    /** See {@link #withRedrawnColours}. */
    public Optional<Boolean> redrawsColours() {
        return values.redrawsColours;
    }

    /** See {@link #withCorrectionColour}. */
    public ColourAccuracy correctionColour() {
        return values.correctionColour;
    }

    /** See {@link #withModel}. */
    public ModelParameters model() {
        return values.model;
    }

    /** See {@link #withMurVariations}. */
    public List<Double> murVariations() {
        return values.murVariations;
    }

    /** See {@link #withMergingScaleVariations}. */
    public List<Double> mergingScaleVariations() {
        return values.mergingScaleVariations;
    }

    /** See {@link #withVariations}. */
    public Variations variations() {
        return values.variations;
    }

    /** See {@link #withSkipBadEvents}. */
    public boolean skipsBadEvents() {
        return values.skipsBadEvents;
    }

    /** See {@link #withStopAtMergingScale}. */
    public boolean stopsAtMergingScale() {
        return values.stopsAtMergingScale;
    }

    /** See {@link #withSeed}. It is 1 if none was given. */
    public long seed() {
        return values.seed.orElse(1);
    }

    /** Whether a seed was given. */
    public boolean hasSeed() {
        return values.seed.isPresent();
    }

    /** See {@link #withEvents}. */
    public OptionalLong events() {
        return values.events;
    }

    /** See {@link #withHepMc2}. */
    public boolean writesHepMc2() {
        return values.writesHepMc2;
    }

    /** See {@link #withUnweighting}. */
    public boolean unweights() {
        return values.unweights;
    }

    /** {@link Long#MAX_VALUE} if there is no limit. */
    public long maxEvents() {
        return values.maxEvents;
    }

    /** See {@link #withPasses}. */
    public int passes() {
        return values.passes;
    }

    /** See {@link #withTrials}. */
    public int trials() {
        return values.trials;
    }

    /** See {@link #withShard}. */
    public Optional<Shard> shard() {
        return Optional.ofNullable(values.shard);
    }

    /** See {@link #withPart}. */
    public boolean isPart() {
        return values.isPart;
    }

    /** See {@link #withScan}. */
    public Optional<Path> scan() {
        return Optional.ofNullable(values.scan);
    }

    /** See {@link #withThreads}. */
    public int threads() {
        return values.threads;
    }

    private RunSettings with(Consumer<SettingValues> change) {
        SettingValues changed = values.copy();
        change.accept(changed);
        return new RunSettings(changed);
    }

    private static void require(boolean valid, String name, Number value, String wanted) {
        if (!valid) {
            throw new InputException(name + " cannot be " + value, "Give " + wanted + ".");
        }
    }
}
