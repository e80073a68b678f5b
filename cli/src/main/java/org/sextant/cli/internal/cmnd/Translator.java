package org.sextant.cli.internal.cmnd;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.process.ProcessParser;

/** Turns Pythia's keys into our settings. A key is known because a method here asks for it. */
final class Translator {
    private static final List<Map.Entry<String, ShowerParameter>> SHOWER = List.of(
            entry("Vincia:alphaSvalue", ShowerParameter.ALPHA_S),
            entry("Vincia:alphaSorder", ShowerParameter.ALPHA_S_LOOPS),
            entry("Vincia:alphaSmax", ShowerParameter.ALPHA_S_MAX),
            entry("Vincia:alphaSmuFreeze", ShowerParameter.ALPHA_S_FREEZE),
            entry("Vincia:renormMultFacEmitF", ShowerParameter.K_FINAL_EMISSION),
            entry("Vincia:renormMultFacEmitI", ShowerParameter.K_INITIAL_EMISSION),
            entry("Vincia:renormMultFacSplitF", ShowerParameter.K_SPLITTING),
            entry("Vincia:cutoffScaleFF", ShowerParameter.CUTOFF_FF),
            entry("Vincia:cutoffScaleIF", ShowerParameter.CUTOFF_IF),
            entry("Vincia:cutoffScaleII", ShowerParameter.CUTOFF_II),
            entry("Vincia:nGluonToQuark", ShowerParameter.FLAVOURS),
            entry("Vincia:sectorDamp", ShowerParameter.SECTOR_DAMPING),
            entry("Vincia:octetPartitioning", ShowerParameter.OCTET_PARTITIONING));

    private static final List<String> OTHER_SCHEMES = List.of("Merging:doCutBasedMerging", "Merging:doUserMerging");

    /** Pythia reads each file once for each of these. Sextant does all in one pass, so any of them is enough. */
    private static final List<String> UNITARY_SCHEMES = List.of(
            "Merging:doUMEPSTree",
            "Merging:doUMEPSSubt",
            "Merging:doUNLOPSTree",
            "Merging:doUNLOPSLoop",
            "Merging:doUNLOPSSubt",
            "Merging:doUNLOPSSubtNLO");

    /** NLO merging that is not unitarised, which needs no setting: POWHEG's files are recognised. */
    private static final List<String> NL3 = List.of("Merging:doNL3Tree", "Merging:doNL3Loop", "Merging:doNL3Subt");

    private static final int PYTHIAS_LARGEST_SEED = 900_000_000;
    private static final double PYTHIAS_D = 1;

    private final List<String> warnings = new ArrayList<>();
    private final SortedSet<String> known = new TreeSet<>(List.of(Subruns.SUBRUN, Subruns.COUNT));
    private final CommandFile source;
    private final Subruns subruns;
    private RunSettings settings = RunSettings.defaults();

    Translator(CommandFile source) {
        this.source = source;
        subruns = new Subruns(source.settings, warnings::add);
    }

    PythiaSettings translate(boolean merges, boolean hadronises) {
        if (source.settings.isEmpty()) {
            warnings.add(source.files.get(0) + " holds no settings.");
        }
        List<Path> files = all("Beams:LHEF").stream().map(Setting::path).toList();
        events();
        seed();
        shower();
        if (merges) {
            scheme();
            merging();
        }
        Set<String> used = new HashSet<>();
        known.forEach(key -> used.add(Setting.nameOf(key)));
        List<Setting> unused = source.settings.stream()
                .filter(setting -> !used.contains(setting.name()) && !IgnoredKeys.asksForNothing(setting))
                .toList();
        Hadronisation forPythia = KeysForPythia.of(hadronises ? unused : List.of(), subruns);
        warnings.addAll(IgnoredKeys.warnings(
                unused.stream()
                        .filter(setting -> !hadronises || !KeysForPythia.takes(setting))
                        .toList(),
                known));
        return new PythiaSettings(settings, files, List.copyOf(source.files), forPythia, List.copyOf(warnings));
    }

    private void events() {
        List<Setting> given = all("Main:numberOfEvents");
        SortedSet<Long> limits = new TreeSet<>();
        given.forEach(setting -> limits.add(setting.whole() > 0 ? setting.whole() : Long.MAX_VALUE));
        if (!limits.isEmpty()) {
            settings = settings.withMaxEvents(limits.last());
        }
        if (limits.size() > 1) {
            warnings.add(
                    given.get(1).place() + ": the subruns differ in Main:numberOfEvents. The largest holds for all.");
        }
    }

    /** Each file has random streams of its own, so the first subrun's seed serves for all. */
    private void seed() {
        boolean off = all("Random:setSeed").stream().limit(1).anyMatch(setting -> !setting.flag());
        for (Setting setting : all("Random:seed").stream().limit(1).toList()) {
            if (off) {
                warnings.add(setting.place() + ": Random:seed has no effect, since Random:setSeed is off.");
            } else if (setting.whole() == 0) {
                settings = settings.withSeed(ThreadLocalRandom.current().nextInt(1, PYTHIAS_LARGEST_SEED));
                warnings.add(setting.place() + ": Random:seed = 0 asks for a new seed at every start. To repeat this"
                        + " run, pass --seed " + settings.seed() + ".");
            } else if (setting.whole() > 0) {
                settings = settings.withSeed(setting.whole());
            }
        }
    }

    private void shower() {
        SHOWER.forEach(key -> apply(key.getKey(), setting -> with(key.getValue(), setting.number())));
        apply("Vincia:useCMW", setting -> with(ShowerParameter.CMW, setting.flag() ? 1 : 0));
        apply(
                "Vincia:sectorShower",
                setting -> settings.withShower(settings.shower().withGlobal(!setting.flag())));
        apply(
                "Vincia:helicityShower",
                setting -> settings.withShower(settings.shower().withHelicities(setting.flag())));
        // Pythia has no keys for these two.
        apply(
                "Sextant:unordered",
                setting -> settings.withShower(settings.shower().withUnordered(setting.flag())));
        apply(
                "Sextant:mec",
                setting -> setting.phrase().equalsIgnoreCase("auto")
                        ? settings.withAutomaticCorrections()
                        : settings.withCorrections(setting.count()));
        Setting split =
                apply("Vincia:renormMultFacSplitI", setting -> with(ShowerParameter.K_CONVERSION, setting.number()));
        Setting convert =
                apply("Vincia:renormMultFacConvI", setting -> with(ShowerParameter.K_CONVERSION, setting.number()));
        Setting taken = convert != null ? convert : split;
        Setting other = convert != null ? split : null;
        if (taken != null
                && taken.number() != (other == null ? ShowerParameter.K_CONVERSION.defaultValue() : other.number())) {
            warnings.add(taken.place() + ": Sextant has one factor for Vincia:renormMultFacSplitI and"
                    + " Vincia:renormMultFacConvI, so both are " + taken.number() + ".");
        }
    }

    private void scheme() {
        Setting other = onAnywhere(OTHER_SCHEMES);
        if (other != null) {
            throw other.fault(
                    other.key() + " asks for a kind of merging that Sextant does not have",
                    "It merges in kT (Merging:doKTMerging) or in the shower's pT (Merging:doMerging)."
                            + " Choose one of these.");
        }
        Setting unitary = onAnywhere(UNITARY_SCHEMES);
        Setting nl3 = onAnywhere(NL3);
        if (unitary != null && nl3 != null) {
            throw nl3.fault(
                    nl3.key() + " is not unitarised, but " + unitary.key() + " is, at " + unitary.place(),
                    "Switch on one scheme only.");
        }
        settings = settings.withUnitary(unitary != null);
        Setting merging = one("Merging:doMerging");
        Setting kt = on("Merging:doKTMerging");
        Setting byCard = on("Merging:doMGMerging");
        // These schemes of Pythia's merge in its evolution pT.
        Setting lund = Stream.of(on("Merging:doPTLundMerging"), unitary, nl3)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Setting ktType = one("Merging:ktType");
        if (kt != null || byCard != null) {
            settings = settings.withScaleDefinition(ScaleDefinition.KT);
            if (ktType != null && ktType.count() != 1) {
                warnings.add(
                        ktType.place() + ": Merging:ktType is taken as 1, which measures in rapidity and azimuth.");
            }
        } else if (lund != null || (merging != null && merging.flag())) {
            settings = settings.withScaleDefinition(ScaleDefinition.PT);
            if (lund != null) {
                warnings.add(lund.place() + ": the merging scale is taken in the sector shower's pT, not in Pythia's.");
            }
        } else if (merging != null) {
            warnings.add(
                    merging.place() + ": Merging:doMerging is off, but the command decides. 'shower' does not merge.");
        }
        Setting d = apply("Merging:Dparameter", setting -> settings.withDParameter(setting.number()));
        if (d == null && kt != null && byCard == null) {
            settings = settings.withDParameter(PYTHIAS_D);
            warnings.add(kt.place() + ": with no Merging:Dparameter, D for hadron beams is Pythia's default of 1.");
        }
    }

    private void merging() {
        // MadGraph's card has -1 for "take it from the run card", and so has Pythia for "not set".
        apply(
                "Merging:TMS",
                setting -> setting.number() == -1 ? settings : settings.withMergingScale(setting.number()));
        apply("Merging:nJetMax", setting -> setting.count() == -1 ? settings : settings.withMaxJets(setting.count()));
        jetsInDecays();
        apply("Merging:nQuarksMerge", setting -> settings.withJetFlavours(setting.count()));
        String orders = on("Vincia:MergeVBF") == null ? "" : " QCD=0";
        apply("Merging:Process", setting -> {
            if (setting.phrase().matches("(?i)(guess|void)\\b.*|<set_by_user>")) {
                return settings;
            }
            String process = PythiaProcess.translate(setting, orders);
            ProcessParser.parse(process);
            return settings.withProcess(process);
        });
    }

    /** Vincia counts the jets of production and those of each decay apart. */
    private void jetsInDecays() {
        boolean inDecays = on("Vincia:MergeInResSystems") != null;
        Setting each = one("Vincia:MergeNJetMaxRes");
        one("Vincia:MergeNResSys"); // the events show which decays have jets
        if (inDecays && each != null) {
            apply("Vincia:MergeNJetMaxRes", setting -> settings.withMaxJetsInDecays(setting.count()));
        }
    }

    private RunSettings with(ShowerParameter parameter, double value) {
        return settings.withShower(settings.shower().with(parameter, value));
    }

    /** Makes a key's change, if the key is set, and gives a value that is refused its file and line. */
    private @Nullable Setting apply(String key, Function<Setting, RunSettings> change) {
        Setting setting = one(key);
        if (setting != null) {
            try {
                settings = change.apply(setting);
            } catch (InputException e) {
                String message = String.valueOf(e.getMessage());
                int remedy = message.lastIndexOf("\n  ");
                throw message.startsWith(setting.place())
                        ? e
                        : setting.fault(
                                key + ": " + message.substring(0, remedy),
                                message.substring(remedy).strip());
            }
        }
        return setting;
    }

    /** The first line that switches one of these keys on, in any subrun. */
    private @Nullable Setting onAnywhere(List<String> keys) {
        List<Setting> lines = keys.stream().flatMap(key -> all(key).stream()).toList();
        return lines.stream().filter(Setting::flag).findFirst().orElse(null);
    }

    private @Nullable Setting on(String key) {
        Setting setting = one(key);
        return setting != null && setting.flag() ? setting : null;
    }

    private @Nullable Setting one(String key) {
        known.add(key);
        return subruns.one(key);
    }

    private List<Setting> all(String key) {
        known.add(key);
        return subruns.all(key);
    }
}
