package org.sextant.validation.internal.speed;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;
import org.sextant.me.internal.point.Point;

/** A process to which final gluons are added, all on its first colour chain. */
enum GluonSeries {
    EE_JETS("e+ e- > u u~ + gluons", 2, ints(-11, 11, 2, -2), ints(2, 3)),
    EE_FOUR_QUARKS("e+ e- > u u~ d d~ + gluons", 4, ints(-11, 11, 2, -2, 1, -1), ints(2, 5), ints(4, 3)),
    W_JETS("u d~ > e+ ve + gluons", 2, ints(2, -1, -11, 12), ints(1, 0)),
    GLUONS("g g > gluons", 4, ints(21, 21, 21, 21), ints(0, 1, 2, 3, 0)),
    HIGGS("g g > h + gluons", 3, ints(21, 21, 25, 21), ints(0, 1, 3, 0)),
    TOP_PAIRS("g g > t t~ + gluons", 4, ints(21, 21, 6, -6), ints(2, 0, 1, 3));

    final String title;

    /** The number of partons, incoming ones included, with no added gluon. */
    final int fewestPartons;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[] ids;

    @SuppressWarnings("ImmutableEnumChecker")
    private final int[][] chains;

    GluonSeries(String title, int fewestPartons, int[] ids, int[]... chains) {
        this.title = title;
        this.fewestPartons = fewestPartons;
        this.ids = ids;
        this.chains = chains;
    }

    /** The particles, with their masses and colour flow but no momenta. */
    Point withPartons(int partons) {
        int[] all = Arrays.copyOf(ids, ids.length + partons - fewestPartons);
        Arrays.fill(all, ids.length, all.length, Pdg.GLUON);
        Point point = new Point(2, all);
        for (int i = 0; i < all.length; i++) {
            point.set(i, Math.abs(all[i]) == Pdg.TOP ? 173 : all[i] == Pdg.HIGGS ? 125 : 0, 0, 0, 0);
        }
        for (int[] chain : chains) {
            point.chain(chain);
        }
        int last = chains[0][0];
        for (int gluon = ids.length; gluon < all.length; gluon++) {
            point.chain(last, gluon, chains[0][1]);
            last = gluon;
        }
        return point;
    }

    private static int[] ints(int... values) {
        return values;
    }
}
