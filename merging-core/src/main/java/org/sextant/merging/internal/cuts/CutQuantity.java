package org.sextant.merging.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A quantity that MadGraph's leading-order run card can cut on.
 *
 * @param minKey the run card's name for the lower limit; empty if it has none
 * @param maxKey the name for the upper limit; empty if it has none
 * @param first the particles that it is taken over
 * @param second the other particle of a pair, and else the same as the first
 * @param rank the place in order of pT, from 1, for the forms that have one; else 0
 * @param pdg the one PDG code, without its sign, to which the cut is confined; else 0
 */
public record CutQuantity(
        String minKey, String maxKey, Form form, CutSpecies first, CutSpecies second, int rank, int pdg) {
    /** How a quantity is made from the momenta. */
    public enum Form {
        /** Of each particle. */
        PT,
        /** Of each particle, in the rest frame of the collision. */
        ENERGY,
        /** The size of each particle's rapidity in the laboratory. */
        RAPIDITY,
        /** Of each pair, in rapidity and azimuth. */
        DISTANCE,
        PAIR_MASS,
        PAIR_PT,
        /** Of the particle that has the rank. */
        RANKED_PT,
        /** The sum of the pT of the hardest particles up to the rank, or of all if that is 0. */
        HT,
        /** The sum of the pT of all jets and b quarks. */
        INCLUSIVE_HT,
        /** Of all particles of both species together. */
        TOTAL_PT,
        /** Of all particles of both species together. */
        TOTAL_MASS,
        /** The mass of the whole collision. */
        COLLISION_ENERGY,
        /** The size of the rapidity of each of the two hardest jets, which must go opposite ways. */
        TAG_RAPIDITY,
        /** The rapidity between the two hardest jets, which must go opposite ways. */
        TAG_GAP
    }

    /** All quantities but those that are confined to a PDG code. */
    public static final List<CutQuantity> ALL = all();

    private static List<CutQuantity> all() {
        List<CutQuantity> all = new ArrayList<>();
        for (char letter : "jbla".toCharArray()) {
            CutSpecies species = species(letter);
            all.add(of("pt" + letter, "pt" + letter + "max", Form.PT, species, 0));
            all.add(of("e" + letter, "e" + letter + "max", Form.ENERGY, species, 0));
            all.add(of("eta" + letter + "min", "eta" + letter, Form.RAPIDITY, species, 0));
            all.add(of("xpt" + letter, "", Form.RANKED_PT, species, 1));
            all.add(of("mm" + letter + letter, "mm" + letter + letter + "max", Form.PAIR_MASS, species, 0));
        }
        for (String pair : List.of("jj", "bb", "ll", "aa", "bj", "aj", "jl", "ab", "bl", "al")) {
            all.add(new CutQuantity(
                    "dr" + pair,
                    "dr" + pair + "max",
                    Form.DISTANCE,
                    species(pair.charAt(0)),
                    species(pair.charAt(1)),
                    0,
                    0));
        }
        for (int rank = 1; rank <= 4; rank++) {
            all.add(of("ptj" + rank + "min", "ptj" + rank + "max", Form.RANKED_PT, CutSpecies.JET, rank));
            all.add(of("ptl" + rank + "min", "ptl" + rank + "max", Form.RANKED_PT, CutSpecies.LEPTON, rank));
            if (rank > 1) {
                all.add(of("ht" + rank + "min", "ht" + rank + "max", Form.HT, CutSpecies.JET, rank));
            }
        }
        all.add(of("htjmin", "htjmax", Form.HT, CutSpecies.JET, 0));
        all.add(new CutQuantity("ihtmin", "ihtmax", Form.INCLUSIVE_HT, CutSpecies.JET, CutSpecies.B, 0, 0));
        all.add(of("xetamin", "", Form.TAG_RAPIDITY, CutSpecies.JET, 2));
        all.add(of("deltaeta", "", Form.TAG_GAP, CutSpecies.JET, 2));
        all.add(of("dsqrt_shat", "dsqrt_shatmax", Form.COLLISION_ENERGY, CutSpecies.JET, 0));
        all.add(of("misset", "missetmax", Form.TOTAL_PT, CutSpecies.NEUTRINO, 0));
        all.add(new CutQuantity("mmnl", "mmnlmax", Form.TOTAL_MASS, CutSpecies.LEPTON, CutSpecies.NEUTRINO, 0, 0));
        all.add(new CutQuantity("ptllmin", "ptllmax", Form.PAIR_PT, CutSpecies.LEPTON, CutSpecies.NEUTRINO, 0, 0));
        all.add(of("ptheavy", "", Form.RANKED_PT, CutSpecies.HEAVY, 1));
        all.add(of("ptgmin", "", Form.PT, CutSpecies.PHOTON, 0));
        return List.copyOf(all);
    }

    /** Returns the quantities that the run card's tables by PDG code give one particle. */
    public static List<CutQuantity> forPdg(int pdg) {
        return List.of(
                new CutQuantity("pt_min_pdg", "pt_max_pdg", Form.PT, CutSpecies.HEAVY, CutSpecies.HEAVY, 0, pdg),
                new CutQuantity("e_min_pdg", "e_max_pdg", Form.ENERGY, CutSpecies.HEAVY, CutSpecies.HEAVY, 0, pdg),
                new CutQuantity(
                        "eta_min_pdg", "eta_max_pdg", Form.RAPIDITY, CutSpecies.HEAVY, CutSpecies.HEAVY, 0, pdg),
                new CutQuantity("mxx_min_pdg", "", Form.PAIR_MASS, CutSpecies.HEAVY, CutSpecies.HEAVY, 0, pdg));
    }

    private static CutQuantity of(String minKey, String maxKey, Form form, CutSpecies species, int rank) {
        return new CutQuantity(minKey, maxKey, form, species, species, rank, 0);
    }

    private static CutSpecies species(char letter) {
        return switch (letter) {
            case 'j' -> CutSpecies.JET;
            case 'b' -> CutSpecies.B;
            case 'l' -> CutSpecies.LEPTON;
            default -> CutSpecies.PHOTON;
        };
    }

    /** Tells whether particles of a species enter the quantity. */
    public boolean involves(CutSpecies species) {
        return first == species || second == species;
    }

    /**
     * Tells whether events with these numbers of particles have the quantity. A cut on one that they lack is idle.
     *
     * @param count gives the number of particles of a species, or with the quantity's PDG code if it has one
     */
    public boolean existsFor(ToIntFunction<CutSpecies> count) {
        int some = count.applyAsInt(first);
        int others = first == second ? 0 : count.applyAsInt(second);
        return switch (form) {
            case COLLISION_ENERGY, INCLUSIVE_HT -> true;
            case DISTANCE, PAIR_MASS -> first == second ? some >= 2 : some > 0 && others > 0;
            case PAIR_PT -> some + others >= 2;
            case TOTAL_MASS -> some + others > 0;
            default -> some >= Math.max(1, rank);
        };
    }

    /** Words a cut as the run card has it, such as "mmll 60.0, mmllmax 120.0". */
    public String describe(CutRange range) {
        String code = pdg == 0 ? " " : "[" + pdg + "] ";
        List<String> limits = new ArrayList<>();
        if (range.min() > 0) {
            limits.add(minKey + code + range.min());
        }
        if (range.max() < Double.POSITIVE_INFINITY) {
            limits.add(maxKey + code + range.max());
        }
        return limits.isEmpty() ? "no cut" : String.join(", ", limits);
    }

    /** The run card's name for the quantity. */
    public String name() {
        return form == Form.RAPIDITY && pdg == 0 ? maxKey : minKey;
    }
}
