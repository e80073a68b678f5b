package org.sextant.core.internal.pdf;

import java.util.HashMap;
import java.util.Map;
import org.sextant.core.InputException;

/** Densities that an installed libLHAPDF evaluates. Each thread that asks has it load a copy of the grid. */
final class LhapdfDensities implements PartonDensities {
    static final String PREFIX = "lhapdf:";

    /** Clear of the slots that a generator in the same process has for itself. */
    private static final int FIRST_SLOT = 1_000_000;

    /** A thread's slots last as long as it does, so a member is given only one. */
    private static final Map<LhapdfMember, LhapdfDensities> LOADED = new HashMap<>();

    private final LhapdfMember member;

    @SuppressWarnings("ThreadLocalUsage") // one for each member
    private final ThreadLocal<LhapdfSlot> slot;

    private LhapdfDensities(LhapdfMember member, int number) {
        this.member = member;
        slot = ThreadLocal.withInitial(() -> open(member, number));
    }

    /** Loads {@code NAME}, {@code NAME/member} or an LHAPDF id. */
    static synchronized PartonDensities load(String spec) {
        Lhapdf.link();
        LhapdfMember member = LhapdfMember.of(spec, Lhapdf.searchPath());
        LhapdfDensities densities = LOADED.get(member);
        if (densities == null) {
            LhapdfRehearsal.require(member);
            densities = new LhapdfDensities(member, FIRST_SLOT + LOADED.size());
            LOADED.put(member, densities);
        }
        return densities;
    }

    private static LhapdfSlot open(LhapdfMember member, int number) {
        // Java 17 has no Thread.isVirtual.
        if (Thread.currentThread().getClass().getName().equals("java.lang.VirtualThread")) {
            throw new InputException(
                    "libLHAPDF cannot be called from a virtual thread, which moves between the system's threads",
                    "Use platform threads, or leave out 'lhapdf:'.");
        }
        member.requireUnchanged();
        return new LhapdfSlot(number, member.set(), member.number());
    }

    @Override
    public int id() {
        return member.id();
    }

    @Override
    public String name() {
        return PREFIX + member.name();
    }

    @Override
    public double xf(int id, double x, double q2) {
        return slot.get().xf(id, x, q2);
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        slot.get().xfAll(x, q2, xf);
    }

    @Override
    public double alphaS(double q2) {
        return slot.get().alphaS(q2);
    }

    @Override
    public double threshold(int quark) {
        return member.thresholds().of(quark);
    }
}
