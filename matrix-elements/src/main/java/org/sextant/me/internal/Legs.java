package org.sextant.me.internal;

import static org.sextant.me.internal.Structure.BOTH;
import static org.sextant.me.internal.Structure.LONGITUDINAL;
import static org.sextant.me.internal.Structure.MAX_LINES;
import static org.sextant.me.internal.Structure.MINUS;
import static org.sextant.me.internal.Structure.PLUS;

import org.sextant.core.internal.event.Pdg;
import org.sextant.me.PhaseSpacePoint;

/** Crosses a point's particles to the final state, sorts them into legs, and finds their {@link Structure}. Reused. */
final class Legs {
    static final int MAX_PARTONS = 12;
    static final int MAX_LEGS = MAX_PARTONS + 2;

    /** Two masses of one flavour may differ by rounding, which is less than this share. */
    private static final double MASS_TOLERANCE = 1e-9;

    /** What {@link #read} found. */
    enum Reading {
        DONE,
        /** The colour flow has a closed loop that is not the whole flow. */
        SUBLEADING_FLOW,
        NOT_COVERED
    }

    final Structure structure = new Structure();

    private final int[] particle = new int[MAX_LEGS];
    private final int[] id = new int[MAX_LEGS];
    private final int[] helicity = new int[MAX_LEGS];
    private final double[] mass = new double[MAX_LEGS];
    private final int[] crossedIds = new int[MAX_LEGS];
    private final int[] lengths = new int[MAX_LINES];
    private int size;

    /** The flavours that a W turns into each other, as positive codes. Without a W, they mean nothing. */
    int upType;

    int downType;

    /** The position of a leg in the point. */
    int particle(int leg) {
        return particle[leg];
    }

    /** The PDG code after crossing. */
    int id(int leg) {
        return id[leg];
    }

    double mass(int leg) {
        return mass[leg];
    }

    int size() {
        return size;
    }

    /** The set of a leg's helicities after crossing. */
    int helicities(int leg) {
        return helicity[leg];
    }

    /** Reads a point, with its colour flow unless all flows are wanted. */
    Reading read(PhaseSpacePoint point, boolean fullColour) {
        size = point.size();
        structure.clear();
        structure.fullColour = fullColour;
        if (size < 3 || size > MAX_LEGS || point.incoming() < 1 || point.incoming() > 2 || !count(point)) {
            return Reading.NOT_COVERED;
        }
        sortByKind();
        Reading flow = fullColour ? Reading.DONE : sortAlongFlow(point);
        if (flow == Reading.NOT_COVERED) {
            return flow;
        }
        if (flow == Reading.SUBLEADING_FLOW) {
            sortByKind();
            structure.fullColour = true;
        }
        return describeLegs(point) && describeBoson() && relateFlavours() && hasDiagrams() ? flow : Reading.NOT_COVERED;
    }

    private boolean count(PhaseSpacePoint point) {
        int antiquarks = 0;
        for (int i = 0; i < size; i++) {
            int code = point.id(i);
            boolean selfConjugate = code == Pdg.GLUON || code == Pdg.PHOTON || code == Pdg.Z || code == Pdg.HIGGS;
            int crossed = i < point.incoming() && !selfConjugate ? -code : code;
            crossedIds[i] = crossed;
            if (crossed == Pdg.GLUON) {
                structure.gluons++;
            } else if (isQuark(crossed)) {
                structure.lines++;
            } else if (isQuark(-crossed)) {
                antiquarks++;
            }
        }
        return antiquarks == structure.lines
                && antiquarks <= MAX_LINES
                && structure.partons() >= 2
                && structure.partons() <= MAX_PARTONS
                && size - structure.partons() <= 2;
    }

    private static boolean isQuark(int code) {
        return code > 0 && code <= Pdg.TOP;
    }

    private void sortByKind() {
        int quark = 0;
        int antiquark = structure.lines;
        int gluon = 2 * structure.lines;
        int other = structure.bosonLeg();
        for (int i = 0; i < size; i++) {
            int code = crossedIds[i];
            particle[code == Pdg.GLUON ? gluon++ : isQuark(code) ? quark++ : isQuark(-code) ? antiquark++ : other++] =
                    i;
        }
        int first = structure.bosonLeg();
        if (size == first + 2 && crossedIds[particle[first]] < 0) {
            swap(particle, first, first + 1);
        }
    }

    /** Puts the longest string first, so that fewer plans are needed. */
    private Reading sortAlongFlow(PhaseSpacePoint point) {
        int lines = structure.lines;
        if (lines == 0) {
            return sortAlongLoop(point);
        }
        for (int string = 0; string < lines; string++) {
            int length = 0;
            int at = next(point, particle[string]);
            for (; at >= 0 && crossedIds[at] == Pdg.GLUON && length < structure.gluons; length++) {
                at = next(point, at);
            }
            if (at < 0 || crossedIds[at] == Pdg.GLUON) {
                return Reading.NOT_COVERED;
            }
            lengths[string] = length;
            particle[lines + string] = at;
            for (int other = 0; other < string; other++) {
                if (particle[lines + other] == at) {
                    return Reading.NOT_COVERED;
                }
            }
            for (int k = string; k > 0 && lengths[k] > lengths[k - 1]; k--) {
                swap(lengths, k, k - 1);
                swap(particle, k, k - 1);
                swap(particle, lines + k, lines + k - 1);
            }
        }
        int leg = 2 * lines;
        for (int string = 0; string < lines; string++) {
            structure.setGluonsOnString(string, lengths[string]);
            int at = particle[string];
            for (int k = 0; k < lengths[string]; k++) {
                at = next(point, at);
                particle[leg++] = at;
            }
        }
        return leg == structure.partons() ? Reading.DONE : Reading.SUBLEADING_FLOW;
    }

    private Reading sortAlongLoop(PhaseSpacePoint point) {
        for (int leg = 1; leg <= structure.gluons; leg++) {
            int at = next(point, particle[leg - 1]);
            if (at == particle[0]) {
                return leg == structure.gluons ? Reading.DONE : Reading.SUBLEADING_FLOW;
            }
            if (at < 0 || leg == structure.gluons) {
                break;
            }
            particle[leg] = at;
        }
        return Reading.NOT_COVERED;
    }

    /** The colour neighbour, or -1 if it is no gluon or antiquark. */
    private int next(PhaseSpacePoint point, int i) {
        int at = point.colourNeighbour(i);
        return at >= 0 && at < size && (crossedIds[at] == Pdg.GLUON || isQuark(-crossedIds[at])) ? at : -1;
    }

    private static void swap(int[] values, int i, int j) {
        int kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }

    private boolean describeLegs(PhaseSpacePoint point) {
        for (int leg = 0; leg < size; leg++) {
            int i = particle[leg];
            id[leg] = crossedIds[i];
            mass[leg] = point.mass(i);
            if (!(mass[leg] >= 0) || (mass[leg] > 0 && id[leg] == Pdg.GLUON)) {
                return false;
            }
            int crossed = i < point.incoming() ? -point.helicity(i) : point.helicity(i);
            helicity[leg] = crossed == 1 ? 1 << PLUS : crossed == -1 ? 1 << MINUS : BOTH;
            if (leg < structure.partons()) {
                boolean fixedGluon = id[leg] == Pdg.GLUON && helicity[leg] != BOTH;
                structure.setStates(leg, fixedGluon ? 1 << MINUS : helicity[leg]);
                if (mass[leg] > 0) {
                    structure.setMassive(leg);
                }
            } else if (size == leg + 1 && leg == structure.bosonLeg() && mass[leg] > 0 && helicity[leg] == BOTH) {
                helicity[leg] = crossed == 0 ? 1 << LONGITUDINAL : BOTH | (1 << LONGITUDINAL);
            }
        }
        return true;
    }

    private boolean describeBoson() {
        int leg = structure.bosonLeg();
        if (size == leg + 2) {
            return describeLeptons(leg, leg + 1);
        }
        if (size == leg || id[leg] == Pdg.HIGGS) {
            structure.boson = size == leg ? Boson.NONE : Boson.HIGGS;
            structure.setStates(leg, 1);
            return true;
        }
        structure.boson = Boson.VECTOR;
        structure.charged = Math.abs(id[leg]) == Pdg.W;
        structure.setStates(leg, helicity[leg]);
        return id[leg] == Pdg.PHOTON || (mass[leg] > 0 && (structure.charged || id[leg] == Pdg.Z));
    }

    private boolean describeLeptons(int lepton, int antilepton) {
        if (!Pdg.isLepton(id[lepton]) || id[lepton] < 0 || !inOneDoublet(id[lepton], -id[antilepton])) {
            return false;
        }
        structure.charged = id[lepton] != -id[antilepton];
        int states = 0;
        if (mass[lepton] > 0 || mass[antilepton] > 0) {
            structure.boson = Boson.MASSIVE_LEPTONS;
            for (int anti = MINUS; anti <= PLUS; anti++) {
                states |= ((helicity[antilepton] >> anti) & 1) * (helicity[lepton] << (2 * anti));
            }
        } else {
            structure.boson = Boson.LEPTONS;
            int opposite = (helicity[antilepton] >> 1) | ((helicity[antilepton] & 1) << 1);
            states = helicity[lepton] & opposite & (structure.charged ? 1 << MINUS : BOTH);
        }
        structure.setStates(lepton, states);
        return structure.charged || areEqual(mass[lepton], mass[antilepton]);
    }

    private static boolean inOneDoublet(int fermion, int other) {
        return other > 0 && (fermion + 1) / 2 == (other + 1) / 2;
    }

    private static boolean areEqual(double mass1, double mass2) {
        return Math.abs(mass1 - mass2) <= MASS_TOLERANCE * mass1;
    }

    /** Notes which quarks and antiquarks can share a line. False if a flavour has two masses. */
    private boolean relateFlavours() {
        int leg = structure.bosonLeg();
        // Up-type fermions have even codes, so the W's charge is the difference of its fermions' codes.
        int chargeOfW = !structure.charged ? 0 : size == leg + 1 ? Integer.signum(id[leg]) : id[leg] + id[leg + 1];
        findChangedFlavours();
        for (int a = 0; a < 2 * structure.lines; a++) {
            for (int b = a + 1; b < 2 * structure.lines; b++) {
                if (Math.abs(id[a]) == Math.abs(id[b]) && !areEqual(mass[a], mass[b])) {
                    return false;
                }
                if (id[a] == -id[b]) {
                    structure.setSameFlavour(a, b);
                } else if (chargeOfW != 0
                        && id[a] == (chargeOfW > 0 ? downType : upType)
                        && id[b] == -(chargeOfW > 0 ? upType : downType)) {
                    structure.setJoinedByW(a, b);
                }
            }
        }
        return true;
    }

    /**
     * Only the W changes a flavour, so it joins the two flavours that have more quarks than antiquarks, or fewer. Every
     * diagram therefore has the same element of the CKM matrix.
     */
    private void findChangedFlavours() {
        upType = 0;
        downType = 0;
        for (int a = 0; structure.charged && a < 2 * structure.lines; a++) {
            int flavour = Math.abs(id[a]);
            int excess = 0;
            for (int b = 0; b < 2 * structure.lines; b++) {
                excess += Math.abs(id[b]) == flavour ? id[b] : 0;
            }
            upType = excess != 0 && flavour % 2 == 0 ? flavour : upType;
            downType = excess != 0 && flavour % 2 == 1 ? flavour : downType;
        }
    }

    private boolean hasDiagrams() {
        int partons = structure.partons();
        boolean enough =
                switch (structure.boson) {
                    case NONE -> partons >= 4;
                    // With top quarks there is no effective vertex.
                    case HIGGS -> (partons > 2 || structure.lines == 0) && !hasTop();
                    case VECTOR -> structure.lines > 0 && (partons > 2 || mass[partons] > 0);
                    case LEPTONS, MASSIVE_LEPTONS -> structure.lines > 0;
                };
        return enough && Pairing.exists(structure);
    }

    boolean hasTop() {
        for (int leg = 0; leg < 2 * structure.lines; leg++) {
            if (Math.abs(id[leg]) == Pdg.TOP) {
                return true;
            }
        }
        return false;
    }

    /** Whether this is massless QCD with fewer than two of either helicity, whose tree amplitudes are zero. */
    boolean helicitiesVanish() {
        int mayBePlus = 0;
        int mayBeMinus = 0;
        for (int leg = 0; leg < size; leg++) {
            mayBePlus += (helicity[leg] >> PLUS) & 1;
            mayBeMinus += (helicity[leg] >> MINUS) & 1;
        }
        return structure.isMasslessQcd() && Math.min(mayBePlus, mayBeMinus) < 2;
    }
}
