package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.io.internal.source.EventFile;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.survey.Survey;

/** Refuses the samples that a command would misuse, and tells what reading the others has shown. */
public final class InputChecks {
    private static final String MAKE_LO = "generate leading-order samples with ickkw = 0 and a ktdurham cut.";

    /** A repair beyond this share of an event's energy is more than rounding and light quarks' masses explain. */
    private static final double LARGE_REPAIR = 0.01;

    private InputChecks() {}

    /** Merging takes leading-order events, plain or MLM's, and POWHEG's. A plain shower takes most others too. */
    public static void refuseMisuse(Mode mode, Path file, SampleKind kind) {
        boolean cannotBeShowered = kind == SampleKind.FXFX || kind == SampleKind.UNLOPS || kind == SampleKind.SHOWERED;
        if (mode == Mode.SHOWER && cannotBeShowered) {
            throw new InputException(
                    file,
                    "this is " + kind.description() + ". A plain shower would count its jets twice",
                    remedy(kind));
        }
        if (mode == Mode.MERGE
                && kind != SampleKind.LEADING_ORDER
                && kind != SampleKind.MLM
                && kind != SampleKind.POWHEG) {
            throw new InputException(
                    file, "this is " + kind.description() + ". Merging would count that twice", remedy(kind));
        }
    }

    static void check(Mode mode, List<Sample> samples, Notes notes) {
        for (Sample sample : samples) {
            SampleKind kind = sample.kind();
            refuseMisuse(mode, sample.file(), kind);
            if (mode == Mode.SHOWER && (kind == SampleKind.POWHEG || kind == SampleKind.MINLO)) {
                notes.chose(
                        "POWHEG veto",
                        sample.file().toString(),
                        "no branching is harder than SCALUP, in POWHEG's measure");
            } else if (kind == SampleKind.MLM
                    ? mode == Mode.SHOWER
                    : kind != SampleKind.LEADING_ORDER && mode != Mode.MERGE) {
                notes.warn(sample.file() + " is " + kind.description() + ". " + caveat(mode, kind));
            }
            warnings(sample).forEach(notes::warn);
        }
    }

    /** Tells where streams are kept, and the worst repair of a momentum. */
    static void describeReading(List<Sample> samples, Notes notes) {
        samples.stream()
                .map(Sample::file)
                .distinct()
                .filter(EventFile::isStream)
                .forEach(file -> notes.chose(
                        "Stream",
                        file + " is kept in a temporary file in " + EventFile.spoolFolder(),
                        "a run reads its input twice"));
        Sample worst = samples.stream()
                .max(Comparator.comparingDouble(
                        sample -> sample.survey().worstRepair.gev()))
                .orElseThrow();
        Survey.Repair repair = worst.survey().worstRepair;
        notes.chose("Momentum repair", "at most " + size(repair), "event " + repair.place() + " of " + worst.file());
    }

    /** What reading a sample has shown, whatever is done with it. */
    public static List<String> warnings(Sample sample) {
        Notes notes = new Notes();
        Survey survey = sample.survey();
        sample.warnings().forEach(warning -> notes.warn(sample.file() + " " + warning));
        if (survey.skipped > 0) {
            notes.warn(survey.skipped + (survey.skipped == 1 ? " bad event of " : " bad events of ") + sample.file()
                    + (survey.skipped == 1 ? " is" : " are") + " skipped, and the other " + survey.events()
                    + " share its cross section: " + survey.badEvents.describe() + ".");
        }
        if (survey.worstRepair.shareOfEnergy() > LARGE_REPAIR) {
            notes.warn("A momentum in event " + survey.worstRepair.place() + " of " + sample.file() + " moves by "
                    + size(survey.worstRepair) + " when the particles are put on their shells and balanced."
                    + " Check the file's masses, and that it has enough digits.");
        }
        return notes.warnings();
    }

    private static String size(Survey.Repair repair) {
        return String.format(Locale.ROOT, "%.2g GeV", repair.gev());
    }

    private static String remedy(SampleKind kind) {
        return switch (kind) {
            case FXFX, UNLOPS -> "Use Pythia's " + kind.label() + " merging, or " + MAKE_LO;
            case CKKW -> "Generate the sample with ickkw = 1, or with ickkw = 0 and a ktdurham cut.";
            case STOPPED -> "Use 'sextant shower', which goes on from each event's SCALUP, or merge the samples again.";
            case SHOWERED -> "Hadronise it with Pythia, or give the samples that it was made from.";
            case MINLO -> "Use 'sextant shower', which needs no merging for it. To merge, generate it with minlo 0.";
            default -> "Use the shower that it was made for. To merge, take NLO samples from POWHEG, or " + MAKE_LO;
        };
    }

    private static String caveat(Mode mode, SampleKind kind) {
        if (mode == Mode.HISTORY) {
            return "Its histories can be found, but it cannot be merged with their weight factors.";
        }
        return switch (kind) {
            case STOPPED ->
                "The shower goes on from each event's SCALUP. A resonance's decay starts again from its mass.";
            case MLM ->
                "A plain shower leaves them in, and applies no MLM veto. 'sextant merge' takes the file as it is.";
            case CKKW -> "No veto is applied, so the shower and the samples overlap.";
            default ->
                "This shower is not the one that it was made for, so only its total cross section is accurate to NLO.";
        };
    }
}
