package org.sextant.merging.internal.card;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.cuts.CutQuantity;
import org.sextant.merging.internal.cuts.CutRange;
import org.sextant.merging.internal.cuts.CutSpecies;
import org.sextant.merging.internal.cuts.JetCuts;
import org.sextant.merging.internal.cuts.JetCuts.Cut;
import org.sextant.merging.internal.cuts.JetCuts.Isolation;
import org.sextant.merging.internal.cuts.MeasuredParticles;
import org.sextant.merging.internal.weight.GenerationCuts;

/** The cuts of a sample's run card, as MadGraph applies them. A cut that the card does not list is off. Immutable. */
public final class CardCuts {
    private final RunCard card;
    private final Beams beams;
    private final ProcessLines lines;
    private final Map<CutQuantity, CutRange> ranges = new LinkedHashMap<>();

    /** Reads the cuts of a header, which has none if it lacks a run card. */
    public CardCuts(LheHeader header) {
        card = header.runCard();
        beams = header.beams();
        lines = new ProcessLines(header.processCard());
        for (CutQuantity quantity : CutQuantity.ALL) {
            keep(
                    quantity,
                    lowerLimit(quantity.minKey()),
                    card.number(quantity.maxKey()).orElse(-1));
        }
        SortedSet<Integer> codes = new TreeSet<>();
        for (CutQuantity quantity : CutQuantity.forPdg(0)) {
            codes.addAll(table(quantity.minKey()).keySet());
            codes.addAll(table(quantity.maxKey()).keySet());
        }
        for (int code : codes) {
            for (CutQuantity quantity : CutQuantity.forPdg(code)) {
                keep(
                        quantity,
                        table(quantity.minKey()).getOrDefault(code, 0.0),
                        table(quantity.maxKey()).getOrDefault(code, -1.0));
            }
        }
    }

    private Map<Integer, Double> table(String key) {
        return CardText.table(card.text(key).orElse(""));
    }

    /** With {@code xqcut} or photon isolation, MadGraph overrules some of the card's values. */
    private double lowerLimit(String key) {
        double stated = positive(key);
        double xqcut = positive("xqcut");
        boolean automatic = card.flag("auto_ptj_mjj").orElse(false);
        return switch (key) {
            case "ptj", "mmjj" -> xqcut > 0 && automatic ? xqcut : stated;
            case "drjj", "drjl" -> xqcut > 0 && card.text("auto_ptj_mjj").isPresent() ? 0 : stated;
            case "pta", "draj" -> positive("ptgmin") > 0 ? 0 : stated;
            default -> stated;
        };
    }

    private void keep(CutQuantity quantity, double min, double max) {
        CutRange range = new CutRange(Math.max(0, min), max > 0 ? max : Double.POSITIVE_INFINITY);
        if (!range.equals(CutRange.ALL) && actsOnItsParticles(quantity)) {
            ranges.put(quantity, range);
        }
    }

    /** The cuts on single particles and on pairs spare decay products, unless {@code cut_decays} is on. */
    private boolean actsOnItsParticles(CutQuantity quantity) {
        boolean withDecays =
                switch (quantity.form()) {
                    case PT, ENERGY, RAPIDITY, DISTANCE, PAIR_MASS -> cutsDecays();
                    default -> true;
                };
        return (quantity.first() == CutSpecies.LEPTON && quantity.second() == CutSpecies.NEUTRINO)
                || Stream.of(CutSpecies.LEPTON, CutSpecies.PHOTON)
                        .allMatch(species -> !quantity.involves(species) || lines.mayMake(species, withDecays));
    }

    private double positive(String key) {
        return Math.max(0, card.number(key).orElse(0));
    }

    /** Tells whether the cuts act on the products of the decays in the process line too. */
    public boolean cutsDecays() {
        return card.flag("cut_decays").orElse(false);
    }

    /** The kT cut in GeV, or 0. */
    public double ktdurham() {
        return positive("ktdurham");
    }

    /** The cut {@code xqcut} in GeV; 0 if it is off, or in Pythia's evolution pT ({@code ktscheme} 2) and not in kT. */
    public double xqcutInKt() {
        return card.number("ktscheme").orElse(1) == 2 ? 0 : positive("xqcut");
    }

    /** The pT in GeV that the cuts ask of every jet, the Born's own included; 0 if they ask none. */
    public double leastJetPt() {
        return Math.max(lowerLimit("ptj"), hasLongitudinalKt() ? ktdurham() : 0);
    }

    /** The quark flavours that the cuts take for jets. */
    public int jetFlavours() {
        return (int) Math.min(Pdg.BOTTOM, card.number("maxjetflavor").orElse(Pdg.BOTTOM));
    }

    /**
     * Tells whether {@code ktdurham} is the kT of hadron beams, and not Durham's. MadGraph takes that one as soon as a
     * beam has densities of any kind, so for leptons that radiate too.
     */
    public boolean hasLongitudinalKt() {
        return beams.hasHadron()
                || card.number("lpp1").orElse(0) != 0
                || card.number("lpp2").orElse(0) != 0;
    }

    /**
     * Returns the particles that {@code ktdurham} has acted on. A particle that the generator itself decayed was not
     * among its final ones, and so was not cut on; one that MadSpin decayed later was.
     *
     * @param isDecayed tells by PDG code which particles have decayed in the events
     */
    public MeasuredParticles measured(IntPredicate isDecayed) {
        if (ktdurham() == 0 && xqcutInKt() > 0 && jetFlavours() < Pdg.BOTTOM) {
            // xqcut acts on the jets alone, which leaves out the b quarks of a four-flavour sample.
            return MeasuredParticles.of(
                    IntStream.concat(IntStream.rangeClosed(1, jetFlavours()), IntStream.of(Pdg.GLUON))
                            .boxed()
                            .toList());
        }
        return ktdurham() == 0 ? MeasuredParticles.PARTONS : listed(isDecayed);
    }

    /** Returns the particles that {@code ktdurham} acts on, or would if it were set. */
    public MeasuredParticles listed(IntPredicate isDecayed) {
        List<Integer> listed = CardText.codes(card.text("pdgs_for_merging_cut").orElse(""));
        if (listed.isEmpty()) {
            return MeasuredParticles.PARTONS;
        }
        boolean ownDecays = lines.isEmpty() || lines.hasDecays();
        return MeasuredParticles.of(listed.stream()
                .filter(id -> id != 0 && !(ownDecays && (isDecayed.test(id) || isDecayed.test(-id))))
                .toList());
    }

    /**
     * Returns the cuts that act on events with these final particles, in a fixed order.
     *
     * @param partons the number of final gluons and quarks up to b in the hard system
     * @param others the PDG codes of the other final particles, and of the b quarks that every event has among those
     *     partons
     */
    public Map<CutQuantity, CutRange> actingOn(int partons, List<Integer> others) {
        long bQuarks = others.stream()
                .filter(id -> CutSpecies.of(id, jetFlavours()) == CutSpecies.B)
                .count();
        Map<CutQuantity, CutRange> acting = new LinkedHashMap<>(ranges);
        acting.keySet()
                .removeIf(quantity -> !quantity.existsFor(species -> species == CutSpecies.JET
                        ? partons - (int) bQuarks
                        : (int) others.stream()
                                .filter(id -> quantity.pdg() == 0
                                        ? CutSpecies.of(id, jetFlavours()) == species
                                        : Math.abs(id) == quantity.pdg())
                                .count()));
        return acting;
    }

    /**
     * Returns the cuts that a further jet can fail.
     *
     * @param measured the particles that {@code ktdurham} has acted on
     * @param bornHasB whether the Born has b quarks of its own, so that the cuts on b quarks alone are cuts on the Born
     */
    public GenerationCuts onJets(MeasuredParticles measured, boolean bornHasB) {
        List<Cut> cuts = new ArrayList<>();
        ranges.forEach((quantity, range) -> {
            if (quantity.involves(CutSpecies.JET) || (quantity.involves(CutSpecies.B) && !bornHasB)) {
                cuts.add(new Cut(quantity, range));
            }
        });
        Isolation isolation = positive("ptgmin") > 0 && lines.mayMake(CutSpecies.PHOTON, true)
                ? new Isolation(
                        card.number("r0gamma").orElse(0.4),
                        Math.abs(card.number("xn").orElse(1)),
                        card.number("epsgamma").orElse(1))
                : null;
        JetCuts jetCuts = new JetCuts(
                List.copyOf(cuts),
                jetFlavours(),
                positive("cutuse") != 0,
                0.5 * Math.log(beams.a().energy() / beams.b().energy()),
                isolation);
        double d = positive("dparameter");
        return new GenerationCuts(
                ktdurham(),
                d > 0 ? d : GenerationCuts.DEFAULT_D,
                hasLongitudinalKt(),
                measured,
                positive("ptlund"),
                positive("xqcut"),
                jetCuts);
    }
}
