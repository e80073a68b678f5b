package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.header.ParameterCard;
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

    static Corrections corrections(Sample first, RunSettings settings, Notes notes) {
        if (settings.corrections() == 0) {
            return Corrections.NONE;
        }
        Corrections corrections =
                Corrections.of(settings, of(settings.model(), first.header().parameterCard(), first.file()));
        notes.chose(
                "Corrections",
                corrections.branchings() + (corrections.branchings() == 1 ? " branching at " : " branchings at ")
                        + corrections.colour().name().toLowerCase(Locale.ROOT) + " colour",
                String.join(", then ", corrections.sourceNames()) + " matrix elements");
        return corrections;
    }

    /** The card's W mass is not read: MadGraph does not use it either, but derives it from the other inputs. */
    public static ModelParameters of(ModelParameters given, ParameterCard card, Path file) {
        ModelParameters chosen = given;
        for (ModelParameter parameter : ModelParameter.values()) {
            Double value = given.isSet(parameter) ? null : inCard(parameter, card);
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

    private static @Nullable Double inCard(ModelParameter parameter, ParameterCard card) {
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
        };
    }
}
