package org.sextant.merging.internal.hadron;

import static org.sextant.core.internal.event.EventGraph.DECAYED;
import static org.sextant.core.internal.event.EventGraph.FINAL;
import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.observables.Momentum;

/** What the histograms measure in a whole event. */
public final class HadronLevelView {
    /** With a hadron beam, jets are made of the particles within this pseudorapidity, which keeps the remnants out. */
    private static final double CALORIMETER = 5;

    private HadronLevelView() {}

    /**
     * Jets are made of the hadrons and their decay products, but for neutrinos. Prompt leptons, photons and taus stay
     * out, as they do at parton level. The system is that of the hard process's other particles, after all recoils.
     *
     * @param whole with all mothers before their daughters
     */
    public static EventMeasures measures(EventGraph whole) {
        boolean hadronBeam = Species.isHadronOrDiquark(whole.node(0).id) || Species.isHadronOrDiquark(whole.node(1).id);
        double steepest = hadronBeam ? Math.sinh(CALORIMETER) : Double.POSITIVE_INFINITY;
        BitSet hadronDecays = new BitSet();
        BitSet promptDecays = new BitSet();
        List<Momentum> inputs = new ArrayList<>();
        for (int i = 2; i < whole.size(); i++) {
            Node node = whole.node(i);
            boolean hadronic = hadronDecays.get(node.start)
                    || (!promptDecays.get(node.start) && (Species.isHadronOrDiquark(node.id) || Pdg.isParton(node.id)));
            if (node.status == DECAYED && node.end != NO_VERTEX) {
                (hadronic ? hadronDecays : promptDecays).set(node.end);
            } else if (node.status == FINAL
                    && hadronic
                    && !(Pdg.isLepton(node.id) && node.id % 2 == 0)
                    && Math.abs(node.pz) < steepest * Math.sqrt(node.px * node.px + node.py * node.py)) {
                inputs.add(new Momentum(node.px, node.py, node.pz, node.e));
            }
        }
        return new EventMeasures(inputs, systemPt(whole));
    }

    private static double systemPt(EventGraph whole) {
        int collision = NO_VERTEX;
        List<Node> lastCopies = new ArrayList<>();
        for (int i = 2; i < whole.size(); i++) {
            Node node = whole.node(i);
            if (node.status == Species.HARD_INCOMING) {
                collision = node.end;
            } else if (node.start == collision && !Pdg.isParton(node.id)) {
                lastCopies.add(node);
            } else {
                lastCopies.replaceAll(last -> last.end == node.start && last.id == node.id ? node : last);
            }
        }
        return Math.hypot(
                lastCopies.stream().mapToDouble(node -> node.px).sum(),
                lastCopies.stream().mapToDouble(node -> node.py).sum());
    }
}
