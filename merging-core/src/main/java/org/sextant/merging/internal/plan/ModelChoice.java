package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ParameterCard;
import org.sextant.io.internal.header.QuarkMixing;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.survey.Sample;

/** Settles the matrix elements' parameters: the user's, else the parameter card's, else the defaults. */
public final class ModelChoice {
    private static final int INVERSE_ALPHA = 1;
    private static final int FERMI_CONSTANT = 2;

    private ModelChoice() {}

    /** The highest multiplicity is that of the samples, in extra jets. */
    static Corrections corrections(Mode mode, Sample first, int highest, RunSettings settings, Notes notes) {
        if (!Corrections.areAskedFor(settings)) {
            return Corrections.NONE;
        }
        ModelParameters parameters = of(settings.model(), first.header(), first.file());
        Corrections corrections = Corrections.of(
                settings, parameters, mode == Mode.SHOWER ? OptionalInt.empty() : OptionalInt.of(highest));
        int count = corrections.branchings();
        String reach = corrections.countsFromBorn()
                ? "up to " + count + (count == 1 ? " extra jet" : " extra jets")
                : count + (count == 1 ? " branching" : " branchings");
        notes.chose(
                "Corrections",
                count == 0
                        ? "none"
                        : reach + " at " + corrections.colour().name().toLowerCase(Locale.ROOT) + " colour",
                count == 0
                        ? "no sample has extra jets"
                        : String.join(", then ", corrections.sourceNames()) + " matrix elements");
        if (corrections.redrawsColours()) {
            notes.chose(
                    "Colour flows",
                    "drawn anew by their matrix elements",
                    settings.redrawsColours().isPresent() ? "given" : "with --mec auto");
        }
        return corrections;
    }

    /** The card's W mass is not read: MadGraph does not use it either, but derives it from the other inputs. */
    public static ModelParameters of(ModelParameters given, LheHeader header, Path file) {
        Map<String, Double> mixing = QuarkMixing.of(header.cards());
        ModelParameters chosen = given;
        for (ModelParameter parameter : ModelParameter.values()) {
            Double value = given.isSet(parameter) ? null : inCard(parameter, header.parameterCard(), mixing);
            try {
                chosen = value == null ? chosen : chosen.with(parameter, value);
            } catch (InputException e) {
                throw new InputException(
                        file,
                        "the parameter card gives " + value + " for " + parameter.description(),
                        "Correct the card, or pass --" + parameter.key() + ".");
            }
        }
        if (!(chosen.get(ModelParameter.W_MASS) < chosen.get(ModelParameter.Z_MASS))) {
            throw new InputException(
                    "the electroweak inputs give no W mass below the Z mass",
                    "Check --z-mass, --w-mass, --inverse-alpha, --fermi-constant and the parameter card.");
        }
        return chosen;
    }

    private static @Nullable Double inCard(ModelParameter parameter, ParameterCard card, Map<String, Double> mixing) {
        return switch (parameter) {
            case INVERSE_ALPHA -> card.inputs().get(INVERSE_ALPHA);
            case FERMI_CONSTANT -> card.inputs().get(FERMI_CONSTANT);
            case Z_MASS -> card.masses().get(Pdg.Z);
            case Z_WIDTH -> card.widths().get(Pdg.Z);
            case W_MASS -> null;
            case W_WIDTH -> card.widths().get(Pdg.W);
            case TOP_MASS -> card.masses().get(Pdg.TOP);
            case TOP_WIDTH -> card.widths().get(Pdg.TOP);
            case HIGGS_MASS -> card.masses().get(Pdg.HIGGS);
            case CKM_UD, CKM_US, CKM_UB, CKM_CD, CKM_CS, CKM_CB, CKM_TD, CKM_TS, CKM_TB ->
                mixing.get(parameter.key().substring("ckm-".length()));
        };
    }
}
