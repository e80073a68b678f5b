package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.List;
import org.sextant.merging.RunSettings;

/**
 * The order and the names of an event's weights: the nominal one, the run's own variations, then the named weights of
 * the input. No other type counts slots.
 *
 * @param inputNames as they are written, each unlike every other name
 */
public record WeightLayout(List<Variation> variations, List<String> inputNames) {
    /** The slot of the nominal weight. */
    public static final int NOMINAL = 0;

    /** The weights that these settings ask for, with none of the input's. */
    public static WeightLayout of(RunSettings settings) {
        List<Variation> variations = new ArrayList<>();
        settings.murVariations().forEach(factor -> variations.add(new Variation.Scales(factor, 1)));
        settings.mergingScaleVariations().forEach(scale -> variations.add(new Variation.OtherMergingScale(scale)));
        return new WeightLayout(List.copyOf(variations), List.of());
    }

    public WeightLayout withInputNames(List<String> names) {
        return new WeightLayout(variations, List.copyOf(names));
    }

    public int size() {
        return ownSize() + inputNames.size();
    }

    /** The number of weights that a scheme computes. They come first. */
    public int ownSize() {
        return 1 + variations.size();
    }

    public int slot(Variation variation) {
        return 1 + variations.indexOf(variation);
    }

    /** The slot of the k-th input weight, from 0. */
    public int inputSlot(int k) {
        return ownSize() + k;
    }

    /** The variations of one kind, in order. */
    public <V extends Variation> List<V> ofKind(Class<V> kind) {
        return variations.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The slots of the same. */
    public int[] slotsOf(Class<? extends Variation> kind) {
        return ofKind(kind).stream().mapToInt(this::slot).toArray();
    }

    public List<String> names() {
        List<String> names = new ArrayList<>(List.of("Weight"));
        variations.forEach(variation -> names.add(variation.name()));
        names.addAll(inputNames);
        return List.copyOf(names);
    }
}
