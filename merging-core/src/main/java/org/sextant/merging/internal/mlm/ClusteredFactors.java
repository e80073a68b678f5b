package org.sextant.merging.internal.mlm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.batch.MlmBlocks.Node;
import org.sextant.merging.internal.mlm.HeldFactors.Incoming;
import org.sextant.merging.internal.mlm.HeldFactors.Ratio;

/**
 * Finds what an event's weight holds from its {@code <clustering>} block, by following flavours and momenta through
 * the nodes. A node has a power of alpha_s at its own scale if it takes in a radiated jet. A leg is the chain of nodes
 * on one beam, which ends with the first that takes in anything else.
 */
final class ClusteredFactors {
    /** The nodes must account for the collision's energy at least this well. */
    private static final double BALANCE = 1e-3;

    /** What one line of the event stands for, once the earlier nodes have joined others to it. */
    private static final class Cluster {
        /** A parton's code; any other for the rest. */
        int id;

        boolean isColoured;
        boolean isJet;
        boolean isJoined;
        boolean hasOthers;
        double e;
        double px;
        double py;
        double pz;

        Cluster(Particle p) {
            id = p.id();
            isColoured = p.colour() + p.anticolour() != 0;
            e = p.e();
            px = p.px();
            py = p.py();
            pz = p.pz();
        }

        void add(Cluster other, int sign) {
            e += sign * other.e;
            px += sign * other.px;
            py += sign * other.py;
            pz += sign * other.pz;
        }

        double massWith2(Cluster other) {
            return square(e + other.e) - square(px + other.px) - square(py + other.py) - square(pz + other.pz);
        }
    }

    /** The densities of one beam so far. */
    private final class BeamLeg {
        final Particle incoming;
        final int side;
        final List<Ratio> ratios = new ArrayList<>();
        double x;
        double firstScale;
        double reached;
        boolean hasEnded;

        BeamLeg(int side) {
            this.side = side;
            incoming = event.particles().get(side);
            x = setup.fraction(incoming, side);
            hasEnded = !setup.hasDensity(side, incoming.id()) || !setup.weighsDensities();
        }

        /** Passes a node, which leaves the share z of the leg's momentum fraction. */
        void pass(int id, double nodeScale, double z, boolean isLast) {
            if (hasEnded) {
                return;
            }
            x *= z > 0 && z < 1 ? z : 1;
            double scale = isLast ? event.scale() : Math.min(nodeScale, event.scale());
            if (firstScale == 0) {
                firstScale = setup.scaleFactor() * Math.min(nodeScale, event.scale());
            } else if (scale > reached && setup.release().hasDensityRatios()) {
                ratios.add(new Ratio(id, x, reached, scale));
            }
            reached = Math.max(reached, scale);
            hasEnded = isLast;
        }

        Incoming result() {
            boolean hasDensity = setup.hasDensity(side, incoming.id());
            return new Incoming(
                    side,
                    hasDensity ? incoming.id() : 0,
                    setup.fraction(incoming, side),
                    firstScale > 0 && !setup.hasFixedDensityScale() ? firstScale : event.scale(),
                    ratios);
        }
    }

    private final Event event;
    private final MlmSetup setup;
    private final List<Cluster> lines = new ArrayList<>();
    private final List<Double> nodeScales = new ArrayList<>();
    private final List<BeamLeg> legs;

    private ClusteredFactors(MlmBlocks blocks, Event event, MlmSetup setup) {
        this.event = event;
        this.setup = setup;
        for (Particle p : event.particles()) {
            Cluster cluster = new Cluster(p);
            // MadGraph gives the beams' energy as the scale of a parton that is no radiated jet.
            boolean isRadiated =
                    !(blocks.jetScale(lines.size() + 1) > 0.999 * setup.beams().sqrtS());
            cluster.isJet = Pdg.isParton(p.id()) && isRadiated;
            lines.add(cluster);
        }
        legs = List.of(new BeamLeg(0), new BeamLeg(1));
    }

    /** Returns null if the nodes do not fit the event, as when a later program has reordered its lines. */
    static @Nullable HeldFactors of(MlmBlocks blocks, Event event, MlmSetup setup) {
        List<Particle> particles = event.particles();
        boolean beamsComeFirst = particles.size() > 2
                && particles.get(0).status() == Particle.INCOMING
                && particles.get(1).status() == Particle.INCOMING;
        return beamsComeFirst && !blocks.nodes().isEmpty()
                ? new ClusteredFactors(blocks, event, setup).follow(blocks.nodes())
                : null;
    }

    private @Nullable HeldFactors follow(List<Node> nodes) {
        for (Node node : nodes.subList(0, nodes.size() - 1)) {
            if (!fits(node)) {
                return null;
            } else if (node.first() <= 2) {
                joinToBeam(node);
            } else {
                joinFinal(node);
            }
            lines.get(node.second() - 1).isJoined = true;
        }
        // The last node starts with the subprocess's first parton. Its other entry is always the first final line.
        Node last = nodes.get(nodes.size() - 1);
        if (last.first() < 1 || last.first() > 2 || !leavesOneCluster()) {
            return null;
        }
        for (BeamLeg leg : legs) {
            leg.pass(lines.get(leg.side).id, event.scale() / setup.scaleFactor(), 1, true);
        }
        return new HeldFactors(
                setup.centralScale(event),
                nodeScales,
                legs.get(last.first() - 1).result(),
                legs.get(2 - last.first()).result());
    }

    private boolean fits(Node node) {
        return node.first() >= 1
                && node.second() > 2
                && node.first() != node.second()
                && Math.max(Math.max(node.first(), node.second()), node.resonance()) <= lines.size()
                && !lines.get(node.first() - 1).isJoined
                && !lines.get(node.second() - 1).isJoined;
    }

    private boolean leavesOneCluster() {
        return lines.stream().skip(2).anyMatch(this::isAllThatIsLeft)
                && lines.stream()
                        .filter(line -> line.hasOthers && !line.isJoined)
                        .allMatch(this::isAllThatIsLeft);
    }

    private boolean isAllThatIsLeft(Cluster rest) {
        double energy = event.particles().get(0).e() + event.particles().get(1).e();
        return !rest.isJoined && Math.abs(lines.get(0).e + lines.get(1).e - rest.e) < BALANCE * energy;
    }

    private void joinToBeam(Node node) {
        int side = node.first() - 1;
        Cluster beam = lines.get(side);
        Cluster taken = lines.get(node.second() - 1);
        int id = beam.id;
        double before = beam.massWith2(lines.get(1 - side));
        beam.add(taken, -1);
        beam.id = beam.isJet && taken.isJet ? combined(beam.id, Pdg.anti(taken.id)) : 0;
        beam.isJet = beam.id != 0;
        if (beam.isJet) {
            nodeScales.add(node.scale());
        }
        legs.get(side).pass(id, node.scale(), beam.massWith2(lines.get(1 - side)) / before, !beam.isJet);
    }

    private void joinFinal(Node node) {
        Cluster kept = lines.get(node.first() - 1);
        Cluster taken = lines.get(node.second() - 1);
        kept.add(taken, 1);
        kept.hasOthers = true;
        if (node.resonance() >= 1) {
            Cluster resonance = lines.get(node.resonance() - 1);
            kept.id = resonance.id;
            kept.isColoured = resonance.isColoured;
            kept.isJet = false;
            return;
        }
        int id = kept.isColoured && taken.isColoured ? combined(kept.id, taken.id) : 0;
        if (id != 0 && (kept.isJet || taken.isJet)) {
            nodeScales.add(node.scale());
        }
        kept.isJet = id != 0 && kept.isJet && taken.isJet;
        kept.id = id != 0 ? id : kept.isColoured == taken.isColoured ? 0 : kept.isColoured ? kept.id : taken.id;
        kept.isColoured = kept.id != 0;
    }

    /** The particle that two coloured ones come from at a QCD vertex, or 0 if there is none. */
    private static int combined(int a, int b) {
        if (a == Pdg.GLUON || b == Pdg.GLUON) {
            return a == Pdg.GLUON ? b : a;
        }
        return a == -b ? Pdg.GLUON : 0;
    }

    private static double square(double value) {
        return value * value;
    }
}
