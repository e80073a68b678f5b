package org.sextant.core.internal.kinematics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.KernelTables;
import org.sextant.core.testing.States;
import org.sextant.core.testing.TableRow;

/** One case of the table of clusterings, as a state of daughters and a state of parents. */
final class ClusteringCase {
    final AntennaType type;
    final PartonState daughters = new PartonState();
    final PartonState parents = new PartonState();
    final Branching branching = new Branching();
    private final List<TableRow> in;
    private final List<TableRow> out;

    private ClusteringCase(List<TableRow> rows) {
        in = rows.stream().filter(row -> row.text("stage").equals("in")).toList();
        out = rows.stream().filter(row -> row.text("stage").equals("out")).toList();
        type = AntennaType.of(rows.get(0));
        Geometry geometry = type.kind.geometry;
        int one = geometry == Geometry.FF
                ? 2
                : geometry == Geometry.RF || in.get(0).number("pz") > 0 ? 0 : 1;
        int two = geometry == Geometry.II ? 1 - one : geometry == Geometry.FF ? 3 : 2;
        fill(parents, out.get(0), one, out.get(1), two, out.subList(2, out.size()));
        fill(daughters, in.get(0), one, in.get(2), two, in.subList(3, in.size()));
        int j = daughters.add(Pdg.GLUON, 0);
        put(daughters, j, in.get(1));
        branching.setClustering(daughters, type.kind, one, j, two);
    }

    static List<ClusteringCase> read(KernelTables tables) {
        return tables.read("clusterings.tsv").stream()
                .collect(Collectors.groupingBy(row -> row.text("case"), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(ClusteringCase::new)
                .toList();
    }

    /** Clusters a state with this case's slots and masses. The table has no flavours, so only momenta are mapped. */
    PartonState cluster(PartonState state) {
        Branching b = new Branching().setClustering(state, type.kind, branching.one, branching.j, branching.two);
        PartonState result = States.copy(state);
        result.setFlavour(b.one, 0, parents.mass2(b.one));
        result.setFlavour(b.two, 0, parents.mass2(b.two));
        map().cluster(state, b, result);
        return result;
    }

    PartonState branch(Azimuth azimuth) {
        PartonState result = States.copy(parents);
        result.add(0, daughters.mass2(branching.j));
        result.setFlavour(branching.one, 0, daughters.mass2(branching.one));
        result.setFlavour(branching.two, 0, daughters.mass2(branching.two));
        map().branch(parents, branching, azimuth, result);
        return result;
    }

    /** The largest difference from the tabulated parents, in the table's frame, over the case's largest energy. */
    double deviationFromParents(PartonState state) {
        double worst = 0;
        for (int i = 0; i < parents.size(); i++) {
            worst = Math.max(worst, States.distance(inTableFrame(parents, i), inTableFrame(state, i)));
        }
        return worst / in.stream().mapToDouble(row -> row.number("E")).max().orElseThrow();
    }

    private MomentumMap map() {
        return switch (type.kind.geometry) {
            case FF -> new FinalFinalMap();
            case RF -> new ResonanceFinalMap();
            case IF -> new InitialFinalMap();
            case II -> new InitialInitialMap();
        };
    }

    private void fill(PartonState state, TableRow first, int one, TableRow second, int two, List<TableRow> rest) {
        state.clear(type.kind.geometry == Geometry.RF);
        while (state.size() <= Math.max(one, two)) {
            state.add(0, 0);
        }
        put(state, one, first);
        put(state, two, second);
        rest.forEach(row -> put(state, state.add(0, 0), row));
    }

    /** A decay is kept in its resonance's rest frame. */
    private void put(PartonState state, int slot, TableRow row) {
        FourVector p = momentum(row);
        state.setFlavour(slot, 0, row.squared("mass"));
        state.setMomentum(slot, state.isDecay() ? p.boostToRestOf(momentum(in.get(0)), resonanceMass()) : p);
    }

    private FourVector inTableFrame(PartonState state, int slot) {
        FourVector p = States.momentum(state, slot);
        return state.isDecay() ? p.boostFromRestOf(momentum(in.get(0)), resonanceMass()) : p;
    }

    private double resonanceMass() {
        return in.get(0).number("mass");
    }

    private static FourVector momentum(TableRow row) {
        double e = row.number("E");
        return new FourVector().set(e + row.number("pz"), e - row.number("pz"), row.number("px"), row.number("py"));
    }

    @Override
    public String toString() {
        return "case " + in.get(0).text("case") + ", " + type;
    }
}
