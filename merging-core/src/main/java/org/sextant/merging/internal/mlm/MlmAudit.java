package org.sextant.merging.internal.mlm;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;

/** What the first events of an MLM sample show of their blocks, of the run's PDF set, and of the two beams. */
public final class MlmAudit {
    /** The sample's own set gives a quarter of the events' {@code <totfact>} this well, however it is interpolated. */
    private static final double OWN_SET = 0.003;

    /** In W + jets and top pairs, no multiplicity is off by more than this share of the misfit: see docs/mlm.md. */
    private static final double ERROR_PER_MISFIT = 1.0 / 3;

    private static final int BATCH = 500;

    private final MlmSetup setup;
    private final @Nullable BeamDensities densities;
    private final boolean hasSameId;
    private final MlmFactor factor;
    private final BeamBalance balance = new BeamBalance();
    private final DoubleArrayList misfits = new DoubleArrayList();
    private long events;
    private long listed;
    private long clustered;
    private long lacking;

    private MlmAudit(LheHeader header, @Nullable BeamDensities densities) {
        this.densities = densities;
        setup = MlmSetup.of(header);
        int id = densities == null ? 0 : densities.proton().id();
        hasSameId = id > 0 && (id == header.pdfSetA() || id == header.pdfSetB());
        factor = new MlmFactor(setup, densities, hasSameId, false);
    }

    /**
     * Reads a sample's first events, as many as are wanted.
     *
     * @param densities the run's; null if no beam is a hadron
     * @throws org.sextant.core.InputException if an event does not say enough of how its weight was made
     */
    public static MlmAudit of(Excerpt source, LheHeader header, @Nullable BeamDensities densities, long wanted) {
        MlmAudit audit = new MlmAudit(header, densities);
        try (LheReader reader = LheReader.open(source)) {
            while (audit.events < wanted) {
                EventBatch batch = reader.nextBatch((int) Math.min(BATCH, wanted - audit.events));
                if (batch == null) {
                    break;
                }
                for (int i = 0; i < batch.size(); i++) {
                    audit.add(batch, i);
                }
            }
        }
        audit.misfits.sort(null);
        return audit;
    }

    private void add(EventBatch batch, int i) {
        Event event = batch.parse(i);
        MlmBlocks blocks = batch.mlmBlocks(i);
        HeldFactors held = factor.held(blocks, batch, i, event);
        events++;
        listed += factor.usable(blocks) != null ? 1 : 0;
        clustered += ClusteredFactors.of(blocks, event, setup) != null ? 1 : 0;
        lacking += factor.lacksDensity(held, event) ? 1 : 0;
        double stated = factor.statedNodes(blocks, held, event);
        if (stated > 0) {
            misfits.add(Math.abs(factor.rebuiltNodes(blocks, held, event) / stated - 1));
        }
        Beams beams = setup.beams();
        if (beams.a().equals(beams.b()) && held.first().id() != held.second().id()) {
            balance.add(Math.abs(event.weight()), factor.crossing(held), held.isMirrored());
        }
    }

    public MadGraphRelease release() {
        return setup.release();
    }

    public BeamBalance balance() {
        return balance;
    }

    /** Returns the names of the blocks that the factors are read from. */
    public String blocks() {
        return listed == events ? "<mgrwt>" : listed == 0 ? "<clustering>" : "<mgrwt> or <clustering>";
    }

    /**
     * Returns the median relative difference between {@code <totfact>} and the same product made with the run's set.
     * NaN if no event has that number.
     */
    public double misfit() {
        return misfits.isEmpty() ? Double.NaN : misfits.getDouble(misfits.size() / 2);
    }

    /**
     * Returns by what share a stand-in set may move the cross section of a multiplicity; NaN if that cannot be told.
     * Without {@code <clustering>} some ratios are rebuilt wrongly too, and all of the misfit can be error.
     */
    public double standInError() {
        return clustered == events ? ERROR_PER_MISFIT * misfit() : misfit();
    }

    /** Returns the share of the events with an incoming parton for which the run's set has no density. */
    public double shareWithoutDensity() {
        return events == 0 ? 0 : (double) lacking / events;
    }

    /** Tells whether the run's set is the sample's: by the events where they can show it, and else by its number. */
    public boolean hasOwnSet() {
        return densities == null || (misfits.isEmpty() ? hasSameId : misfits.getDouble(misfits.size() / 4) < OWN_SET);
    }

    /** Returns the sample's factor, once it is settled whether its mirrored events have crossed scales. */
    public MlmFactor factor(boolean crossesScales) {
        return new MlmFactor(setup, densities, hasOwnSet(), crossesScales);
    }
}
