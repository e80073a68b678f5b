package org.sextant.merging.internal.process;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.PartonState;

/**
 * Remembers the values of a function of the {@link Signature}, so that an event of a recent kind needs no signature
 * made, sorted and hashed. One thread at a time may use it.
 */
public final class BySignature<T> {
    private static final int SLOT_BITS = 4;

    /** The traits are all that a signature is made from, in the order of the event. */
    private record Known<T>(IntArrayList traits, T value) {}

    private final Function<Signature, T> function;
    private final List<@Nullable Known<T>> recent = new ArrayList<>(Collections.nCopies(1 << SLOT_BITS, null));
    private final IntArrayList traits = new IntArrayList();

    public BySignature(Function<Signature, T> function) {
        this.function = function;
    }

    public T of(Systems systems) {
        traits.clear();
        for (int system = 0; system < systems.count(); system++) {
            addTraits(systems.get(system));
        }
        int hash = 0;
        for (int i = 0; i < traits.size(); i++) {
            hash = 31 * hash + traits.getInt(i);
        }
        int slot = (hash * 0x9e3779b9) >>> (Integer.SIZE - SLOT_BITS);
        Known<T> known = recent.get(slot);
        if (known == null || !known.traits.equals(traits)) {
            known = new Known<>(traits.clone(), function.apply(Signature.of(systems)));
            recent.set(slot, known);
        }
        return known.value;
    }

    private void addTraits(PartonState state) {
        traits.add(state.size());
        if (state.isDecay()) {
            traits.add(state.id(0));
            traits.add(state.colourRep(0).dimension());
            traits.add(SystemContent.decaysToOneGluon(state) ? 1 : 0);
        }
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (!Pdg.isParton(state.id(i))) {
                traits.add(state.colourRep(i).dimension());
                traits.add(state.id(i));
                traits.add(state.decaySystem(i));
            }
        }
        traits.add(0); // which is no dimension, and so ends the list
    }
}
