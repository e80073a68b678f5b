package org.sextant.merging.internal.hadron;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.sextant.core.internal.event.EventGraph.BEAM;
import static org.sextant.core.internal.event.EventGraph.DECAYED;
import static org.sextant.core.internal.event.EventGraph.FINAL;
import static org.sextant.core.internal.event.EventGraph.NO_VERTEX;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.merging.internal.observables.EventMeasures;

/** What is made of a whole event, on a small one that needs no Pythia: a W that decays to a tau, and one string. */
class WholeGraphTest {
    private final EventGraph graph = new EventGraph();
    private final Node string;

    WholeGraphTest() {
        Node a = graph.add(2212, BEAM, NO_VERTEX).setMomentum(0, 0, 500, 500, 0);
        Node b = graph.add(2212, BEAM, NO_VERTEX).setMomentum(0, 0, -500, 500, 0);
        Node up = child(a, 2, 21, 0, 0);
        child(b, -1, 21, 0, 0).end = endOf(up);
        Node w = child(child(child(up, 24, 22, -50, 0), 24, 44, -51, 0), 24, 62, -52, 0);
        child(child(w, -15, DECAYED, -45, 0), 211, FINAL, -40, 0);
        string = child(up, 21, 23, 50, 0);
        child(a, 2101, 63, 0, 400).end = endOf(string);
        child(child(string, 111, DECAYED, 20, 0), 22, FINAL, 20, 0);
        child(child(string, 113, DECAYED, 15, 0), -211, FINAL, 15, 0);
        child(child(string, 421, DECAYED, 9, 0), 14, FINAL, 9, 0);
        child(string, 2212, FINAL, 31, 4000);
    }

    @Test
    void jetsHoldTheHadronsDecaysButNoPromptTauNoNeutrinoAndNothingAlongTheBeams() {
        EventMeasures measures = HadronLevelView.measures(graph);

        assertEquals(1, measures.antiKtJets(0.4, 30));
        assertEquals(35, measures.ktResolutions(0.4, 1)[0], 1e-9);
        assertEquals(52, measures.systemPt(), 1e-9);
    }

    @Test
    void theShortRecordDropsCopiesAndLightHadronsThatMakeNoPhoton() {
        EventGraph brief = new ShortRecord().of(graph);

        assertEquals(
                List.of(2212, 2212, 2, -1, 24, 24, -15, 211, 21, 111, 22, -211, 421, 14, 2212),
                IntStream.range(0, brief.size()).mapToObj(i -> brief.node(i).id).toList());
        assertEquals(brief.node(4).end, brief.node(5).start);
        assertEquals(brief.node(9).end, brief.node(10).start);
        assertEquals(brief.node(0).end, brief.node(11).start);
    }

    @Test
    void aParticleThatDescendsFromItselfIsNoticed() {
        graph.node(graph.size() - 1).end = string.start;

        assertFalse(new GraphOrder().sort(graph, new EventGraph()));
    }

    private Node child(Node mother, int id, int status, double px, double pz) {
        return graph.add(id, status, endOf(mother)).setMomentum(px, 0, pz, Math.hypot(px, pz), 0);
    }

    private int endOf(Node node) {
        node.end = node.end == NO_VERTEX ? graph.addVertex(0, 0, 0, 0) : node.end;
        return node.end;
    }
}
