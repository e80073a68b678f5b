package org.sextant.core.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.state.FourVector;

/**
 * Moves the products of a decay, as the input has them, to where their resonance is after the shower. It takes the way
 * that the shower's systems take: by pure boosts from the beams' centre of mass down the chain of decays, and up the
 * recoiled chain again. One boost between the two momenta would differ from that by a rotation. Owned by one thread.
 */
final class DecayFrames {
    /** A squared mass below this share of the squared energy defines no rest frame. */
    private static final double MASSLESS = 1e-12;

    /** A resonance before and after the shower, each in the rest frame of the resonance above it. */
    private static final class Link {
        final FourVector before = new FourVector();
        final FourVector after = new FourVector();
        double massBefore;
        double massAfter;
    }

    private final double toInputFrame;
    private final List<Link> links = new ArrayList<>();
    private final FourVector p = new FourVector();
    private int depth;

    DecayFrames(Beams beams) {
        toInputFrame = Math.sqrt(beams.a().energy() / beams.b().energy());
    }

    /** Goes into the decay of a resonance, which is a product of the last one entered and not left. */
    void enter(Particle before, Node after) {
        if (depth == links.size()) {
            links.add(new Link());
        }
        Link link = links.get(depth);
        double mass2Before = set(link.before, before.px(), before.py(), before.pz(), before.e())
                .mass2();
        double mass2After =
                set(link.after, after.px, after.py, after.pz, after.e).mass2();
        if (before.e() > 0
                && mass2Before > MASSLESS * before.e() * before.e()
                && mass2After > MASSLESS * after.e * after.e) {
            link.massBefore = Math.sqrt(mass2Before);
            link.massAfter = Math.sqrt(mass2After);
            for (int level = 0; level < depth; level++) {
                Link outer = links.get(level);
                link.before.boostToRestOf(outer.before, outer.massBefore);
                link.after.boostToRestOf(outer.after, outer.massAfter);
            }
        } else {
            link.before.set(1, 1, 0, 0);
            link.after.set(1, 1, 0, 0);
            link.massBefore = 1;
            link.massAfter = 1;
        }
        depth++;
    }

    void leave() {
        depth--;
    }

    /** Gives a node the momentum of a product of the present decay. Outside all decays it is the input's own. */
    void move(Particle product, Node to) {
        if (depth == 0) {
            to.setMomentum(product.px(), product.py(), product.pz(), product.e(), product.mass());
            return;
        }
        set(p, product.px(), product.py(), product.pz(), product.e());
        for (int level = 0; level < depth; level++) {
            p.boostToRestOf(links.get(level).before, links.get(level).massBefore);
        }
        for (int level = depth - 1; level >= 0; level--) {
            p.boostFromRestOf(links.get(level).after, links.get(level).massAfter);
        }
        p.boostAlongBeams(toInputFrame);
        to.setMomentum(p.x, p.y, p.z(), p.e(), product.mass());
    }

    private FourVector set(FourVector q, double px, double py, double pz, double e) {
        return q.set(e + pz, e - pz, px, py).boostAlongBeams(1 / toInputFrame);
    }
}
