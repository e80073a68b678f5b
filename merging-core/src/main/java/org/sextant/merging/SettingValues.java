package org.sextant.merging;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerSettings;
import org.sextant.me.ModelParameters;

/** The fields of a {@link RunSettings}. Changed only between its copying and its handing to a new instance. */
final class SettingValues implements Cloneable {
    @Nullable
    String process;

    @Nullable
    String pdf;

    @Nullable
    ScaleDefinition scaleDefinition;

    @Nullable
    Shard shard;

    @Nullable
    FileCombination fileCombination;

    @Nullable
    Hadronisation hadronisation;

    @Nullable
    Tune tune;

    OptionalDouble mergingScale = OptionalDouble.empty();
    OptionalDouble dParameter = OptionalDouble.empty();
    OptionalInt maxJets = OptionalInt.empty();
    OptionalInt maxJetsInDecays = OptionalInt.empty();
    OptionalInt jetFlavours = OptionalInt.empty();
    ShowerSettings shower = ShowerSettings.defaults();
    ModelParameters model = ModelParameters.defaults();
    Variations variations = Variations.none();
    List<Double> murVariations = List.of();
    List<Double> mergingScaleVariations = List.of();
    int corrections;
    boolean correctsAutomatically;
    Optional<Boolean> redrawsColours = Optional.empty();
    ColourAccuracy correctionColour = ColourAccuracy.LEADING;
    boolean skipsBadEvents;
    boolean stopsAtMergingScale;
    boolean unitary;
    OptionalDouble nloScale = OptionalDouble.empty();
    OptionalDouble kFactor = OptionalDouble.empty();
    boolean unweights;
    boolean writesHepMc2;
    boolean isPart;

    @Nullable
    Path scan;

    OptionalLong seed = OptionalLong.empty();
    OptionalLong events = OptionalLong.empty();
    long maxEvents = Long.MAX_VALUE;
    int passes = 1;
    int trials = 1;
    int threads = Runtime.getRuntime().availableProcessors();

    SettingValues copy() {
        try {
            return (SettingValues) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
