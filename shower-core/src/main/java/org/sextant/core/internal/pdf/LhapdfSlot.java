package org.sextant.core.internal.pdf;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A member that libLHAPDF has loaded, and the native memory through which it is called. Only the thread that made it
 * may use it: on any other the library has no such slot, and ends the process.
 */
final class LhapdfSlot {
    // Offsets in the memory.
    private static final int SLOT = 0;
    private static final int MEMBER = 4;
    private static final int ID = 8;
    private static final int X = 16;
    private static final int Q2 = 24;
    private static final int RESULTS = 32;

    private final ByteBuffer memory =
            ByteBuffer.allocateDirect(RESULTS + 13 * Double.BYTES).order(ByteOrder.nativeOrder());
    private final Pointer slotAt = Native.getDirectBufferPointer(memory);
    private final Pointer memberAt = slotAt.share(MEMBER);
    private final Pointer idAt = slotAt.share(ID);
    private final Pointer xAt = slotAt.share(X);
    private final Pointer q2At = slotAt.share(Q2);
    private final Pointer resultsAt = slotAt.share(RESULTS);

    LhapdfSlot(int slot, String set, int member) {
        memory.putInt(SLOT, slot).putInt(MEMBER, member);
        Lhapdf.open(slotAt, set, member);
    }

    double xf(int id, double x, double q2) {
        memory.putInt(ID, id).putDouble(X, fraction(x)).putDouble(Q2, scale(q2));
        Lhapdf.xf(slotAt, memberAt, idAt, xAt, q2At, resultsAt);
        return memory.getDouble(RESULTS);
    }

    void xfAll(double x, double q2, double[] xf) {
        memory.putDouble(X, fraction(x)).putDouble(Q2, scale(q2));
        Lhapdf.xfAll(slotAt, memberAt, xAt, q2At, resultsAt);
        for (int i = 0; i < PartonDensities.PARTONS; i++) {
            xf[i] = memory.getDouble(RESULTS + (i + 1) * Double.BYTES); // the first is the anti-top
        }
    }

    double alphaS(double q2) {
        memory.putDouble(Q2, scale(q2));
        Lhapdf.alphaS(slotAt, memberAt, q2At, resultsAt);
        return memory.getDouble(RESULTS);
    }

    private static double fraction(double x) {
        if (!(x > 0 && x <= 1)) {
            throw new IllegalArgumentException("x must be in (0, 1], but is " + x);
        }
        return x;
    }

    private static double scale(double q2) {
        if (!(q2 > 0 && q2 < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("Q^2 must be finite and positive, but is " + q2);
        }
        return q2;
    }
}
