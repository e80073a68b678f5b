package org.sextant.merging.internal.observables;

import java.util.List;
import org.sextant.core.internal.event.Particle;

/** A four-momentum in GeV, with the beams along z. */
public record Momentum(double px, double py, double pz, double e) {
    public static Momentum of(Particle particle) {
        return new Momentum(particle.px(), particle.py(), particle.pz(), particle.e());
    }

    static Momenta packed(List<Momentum> list) {
        Momenta momenta = new Momenta(list.size());
        list.forEach(p -> momenta.append(p.px, p.py, p.pz, p.e));
        return momenta;
    }

    public Momentum plus(Momentum other) {
        return new Momentum(px + other.px, py + other.py, pz + other.pz, e + other.e);
    }

    public double pt() {
        return Math.sqrt(px * px + py * py);
    }

    public double mass() {
        return Math.sqrt(Math.max(0, e * e - px * px - py * py - pz * pz));
    }

    public double rapidity() {
        return Math.log((e + pz) / (e - pz)) / 2;
    }

    /** The pseudorapidity; infinite along the beams. */
    public double eta() {
        double pt = pt();
        return Math.copySign(Math.log((Math.sqrt(pt * pt + pz * pz) + Math.abs(pz)) / pt), pz);
    }

    /** The difference in azimuth, from 0 to pi. */
    public double deltaPhi(Momentum other) {
        return Math.atan2(Math.abs(px * other.py - py * other.px), px * other.px + py * other.py);
    }

    /** The distance in pseudorapidity and azimuth. */
    public double deltaR(Momentum other) {
        return Math.hypot(eta() - other.eta(), deltaPhi(other));
    }
}
