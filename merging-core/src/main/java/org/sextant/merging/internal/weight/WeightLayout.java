package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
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

    /** The seven points, but for the nominal one. */
    private static final List<Variation> SEVEN_POINTS = List.of(
            new Variation.Scales(0.5, 0.5),
            new Variation.Scales(0.5, 1),
            new Variation.Scales(1, 0.5),
            new Variation.Scales(1, 2),
            new Variation.Scales(2, 1),
            new Variation.Scales(2, 2));

    /** The weights for other scales that these settings ask for. Those for other merging scales come last. */
    public static WeightLayout of(RunSettings settings) {
        Set<Variation> variations =
                new LinkedHashSet<>(settings.variations().hasSevenPoints() ? SEVEN_POINTS : List.of());
        settings.murVariations().forEach(factor -> variations.add(new Variation.Scales(factor, 1)));
        settings.variations().muf().forEach(factor -> variations.add(new Variation.Scales(1, factor)));
        settings.mergingScaleVariations().forEach(scale -> variations.add(new Variation.OtherMergingScale(scale)));
        return new WeightLayout(List.copyOf(variations), List.of());
    }

    /** With further variations after these. */
    public WeightLayout with(List<Variation> more) {
        return new WeightLayout(
                Stream.concat(variations.stream(), more.stream()).toList(), inputNames);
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

    /** The number of weights for other scales and merging scales. They follow the nominal one. */
    public int ofScales() {
        return variations.size() - ofKind(Variation.PdfMember.class).size();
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
