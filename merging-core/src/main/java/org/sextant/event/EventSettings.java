package org.sextant.event;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.merging.RunSettings;

/**
 * What an {@link EventEngine} needs to know: the physics of a {@link RunSettings}, what a run would learn from its
 * files, and the caller's own components. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>An engine calls these components on the threads that call it, and passes on whatever they throw.
 */
public final class EventSettings {
    static final int NO_NLO = -1;

    final RunSettings run;
    final Beams beams;
    final QuarkMasses masses;
    final boolean dynamicScales;
    final int highestNlo;
    final @Nullable ProtonDensities densities;
    final @Nullable DoubleUnaryOperator coupling;
    final @Nullable ToDoubleFunction<PartonEvent> measure;

    private EventSettings(
            RunSettings run,
            Beams beams,
            QuarkMasses masses,
            boolean dynamicScales,
            @Nullable ProtonDensities densities,
            @Nullable DoubleUnaryOperator coupling,
            @Nullable ToDoubleFunction<PartonEvent> measure,
            int highestNlo) {
        this.highestNlo = highestNlo;
        this.run = run;
        this.beams = beams;
        this.masses = masses;
        this.dynamicScales = dynamicScales;
        this.densities = densities;
        this.coupling = coupling;
        this.measure = measure;
    }

    /**
     * Starts from a run's settings and the beams.
     *
     * <p>With no files to infer from, the run's settings must name the process, and for merging also the merging scale
     * and the highest number of jets. Left unset, the scale definition is pT, D is 0.4, jets have five flavours, and
     * the densities are the embedded MSTW 2008 LO. What concerns files and their output has no effect, nor have the
     * seed and the number of threads.
     *
     * @param run the process, the merging scale, the shower, the corrections and the densities
     * @param idA the PDG code of the beam along +z
     * @param idB that of the other. Each beam is of protons, antiprotons, leptons or photons
     * @param energyA the energy of the beam along +z
     * @param energyB that of the other
     * @return the settings, for massless c and b quarks and fixed scales
     * @throws InputException if the beams are not supported, or the run is to hadronise
     */
    public static EventSettings of(RunSettings run, int idA, int idB, double energyA, double energyB) {
        Beams beams = new Beams(idA, idB, energyA, energyB);
        if (!isSupported(beams.a()) || !isSupported(beams.b())) {
            throw new InputException(
                    "beams with the PDG codes " + idA + " and " + idB + " are not supported",
                    "Each beam can be of protons or antiprotons (2212, -2212), of leptons or of photons.");
        }
        if (run.hadronisation().isPresent()) {
            throw new InputException(
                    "an engine for single events returns partons, and cannot hadronise them",
                    "Use Run for whole events. If you hadronise them yourself, take withTune(Tune.HADRON) alone.");
        }
        if (!(energyA > 0 && energyB > 0 && Double.isFinite(energyA * energyB))) {
            throw new InputException(
                    "the beams cannot have the energies " + energyA + " and " + energyB,
                    "Give positive numbers of GeV.");
        }
        return new EventSettings(
                Objects.requireNonNull(run), beams, QuarkMasses.MASSLESS, false, null, null, null, NO_NLO);
    }

    private static boolean isSupported(Beam beam) {
        return beam.isHadron() || beam.isLepton() || beam.id() == Pdg.PHOTON;
    }

    /**
     * Sets the masses of final c and b quarks, in the events and in the shower. An event with other masses is refused.
     *
     * @param charm the mass of the c quark, or 0
     * @param bottom the mass of the b quark, or 0
     * @return a changed copy
     * @throws InputException if a mass is negative or not finite
     */
    public EventSettings withQuarkMasses(double charm, double bottom) {
        if (!(charm >= 0 && bottom >= 0 && Double.isFinite(charm + bottom))) {
            throw new InputException(
                    "c and b quarks cannot have the masses " + charm + " and " + bottom, "Give 0 GeV or more.");
        }
        return new EventSettings(
                run, beams, new QuarkMasses(charm, bottom), dynamicScales, densities, coupling, measure, highestNlo);
    }

    /**
     * Says whether the events' scales depend on their momenta. If so, each history's Born gets a scale of its own. If
     * not, which is the default, it has the event's.
     *
     * @param dynamic whether the scales differ from event to event
     * @return a changed copy
     */
    public EventSettings withDynamicScales(boolean dynamic) {
        return new EventSettings(run, beams, masses, dynamic, densities, coupling, measure, highestNlo);
    }

    /**
     * Replaces the parton densities, in the shower and in the weight. Lepton beams use none.
     *
     * @param own the densities
     * @return a changed copy
     */
    public EventSettings withDensities(ProtonDensities own) {
        return new EventSettings(
                run, beams, masses, dynamicScales, Objects.requireNonNull(own), coupling, measure, highestNlo);
    }

    /**
     * Replaces the running of the strong coupling and its conversion to the CMW scheme, in the shower and in the
     * weight. The shower's parameters still set its argument, mu^2 = mu0^2 + k pT^2, and its cap.
     *
     * <p>It need not fall with the scale. The shower bounds it from closely spaced samples; where a narrow peak escapes
     * these, {@link EventResult#overestimatesExceeded} tells.
     *
     * @param alphaS the coupling as a function of mu^2; never negative or NaN
     * @return a changed copy
     */
    public EventSettings withCoupling(DoubleUnaryOperator alphaS) {
        return new EventSettings(
                run, beams, masses, dynamicScales, densities, Objects.requireNonNull(alphaS), measure, highestNlo);
    }

    /**
     * Replaces the measure in which the merging scale is given. A state belongs to the matrix elements if its measure
     * is above the merging scale, and else to the shower.
     *
     * <p>The measure is asked about events with extra jets, the states in their histories above the Born, and the state
     * after the shower's first branching. These are laid out as {@link EventResult#event} is. Decay products have a
     * mother of status 2, and should not count as jets.
     *
     * @param own the measure, which must vanish where a parton is soft or collinear; never NaN
     * @return a changed copy
     */
    public EventSettings withMeasure(ToDoubleFunction<PartonEvent> own) {
        return new EventSettings(
                run, beams, masses, dynamicScales, densities, coupling, Objects.requireNonNull(own), highestNlo);
    }

    /**
     * Merges at NLO. The caller then has POWHEG events for every number of jets from 0 to the one given here, and
     * tree-level events from 1 jet up. The run's settings give K, which is 1 if they do not. With NLO jets they must
     * also give the NLO scale, which is taken for both the renormalisation and the factorisation scale.
     *
     * @param jets the most extra jets of a POWHEG sample's Born
     * @return a changed copy
     * @throws InputException if the number is negative
     */
    public EventSettings withNlo(int jets) {
        if (jets < 0) {
            throw new InputException("an NLO sample cannot have " + jets + " jets", "Give 0 or more.");
        }
        return new EventSettings(run, beams, masses, dynamicScales, densities, coupling, measure, jets);
    }
}
