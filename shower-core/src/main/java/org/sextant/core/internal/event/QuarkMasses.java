package org.sextant.core.internal.event;

/** The masses of final c and b quarks in a run, in GeV; 0 for a flavour treated as massless. */
public record QuarkMasses(double charm, double bottom) {
    public static final QuarkMasses MASSLESS = new QuarkMasses(0, 0);

    /** The squared mass of a final gluon or light quark. */
    public double mass2(int id) {
        int flavour = Math.abs(id);
        return flavour == Pdg.BOTTOM ? bottom * bottom : flavour == Pdg.CHARM ? charm * charm : 0;
    }

    public boolean anyMassive() {
        return charm > 0 || bottom > 0;
    }
}
