package org.sextant.merging.internal.observables;

import java.util.List;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

/** The observables of one event record, from its final gluons and quarks up to b. Momenta are in GeV. */
public final class EventMeasures {
    private final Momenta partons;
    private final double systemPt;

    public EventMeasures(EventRecord record) {
        partons = new Momenta(record.size());
        double px = 0;
        double py = 0;
        for (int i = 0; i < record.size(); i++) {
            EventRecord.Line line = record.line(i);
            if (line.status == Particle.FINAL && Pdg.isParton(line.id)) {
                partons.append(line.px, line.py, line.pz, line.e);
            } else if (line.status == Particle.FINAL) {
                px += line.px;
                py += line.py;
            }
        }
        systemPt = Math.sqrt(px * px + py * py);
    }

    /** The same for a whole event, given what its jets are made of. */
    public EventMeasures(List<Momentum> jetInputs, double systemPt) {
        partons = Momentum.packed(jetInputs);
        this.systemPt = systemPt;
    }

    /** The pT of all other final particles together: leptons, bosons and tops. */
    public double systemPt() {
        return systemPt;
    }

    /** At each index n to the most jets, the longitudinally invariant kT at which n + 1 jets become n, or 0. */
    public double[] ktResolutions(double radius, int mostJets) {
        double[] kT = new HadronJets(partons, radius).ktDistances(mostJets);
        for (int n = 0; n < kT.length; n++) {
            kT[n] = Math.sqrt(kT[n]);
        }
        return kT;
    }

    /** The same for Durham's kT, from n = 1. */
    public double[] durhamResolutions(int mostJets) {
        double[] kT = DurhamJets.resolutions(partons, mostJets);
        double energy = partons.totalEnergy();
        for (int n = 0; n < kT.length; n++) {
            kT[n] = energy * Math.sqrt(kT[n]);
        }
        return kT;
    }

    /** The number of anti-kt jets above a pT, at any rapidity. */
    public int antiKtJets(double radius, double ptMin) {
        return new HadronJets(partons, radius).antiKtMultiplicity(ptMin);
    }

    public double oneMinusThrust() {
        return Math.max(0, 1 - Thrust.of(partons));
    }

    public double cParameter() {
        return partons.size() < 3 ? 0 : Math.max(0, MomentumTensor.of(partons).cParameter());
    }
}
