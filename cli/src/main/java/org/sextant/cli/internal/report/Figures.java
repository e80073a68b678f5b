package org.sextant.cli.internal.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.Family;
import org.sextant.merging.internal.histogram.Observable;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.Bands;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;

/** Lays out the figures of a run. A histogram with nothing in its bins has none. */
final class Figures {
    /** Okabe and Ito's colours, which readers with colour blindness tell apart, and three more. */
    private static final List<Color> BY_JETS = IntStream.of(
                    0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0x0072B2, 0xF0E442, 0xD55E00, 0x882255, 0x999933, 0xAAAAAA)
            .mapToObj(Color::new)
            .toList();

    private static final Color STATISTICS = new Color(0xD3D7DD);
    private static final Color SCALES = new Color(0xD5, 0x2E, 0x1E, 80);
    private static final Color PDF = new Color(0x00, 0x9E, 0x73, 130);
    private static final Color MERGING_SCALE = new Color(0x1F, 0x3F, 0xB8);
    private static final int FEWEST_AT_AN_END = 20;
    private static final int MAIN_HEIGHT = 250;
    private static final int RATIO_HEIGHT = 135;
    private static final double MOST_DECADES = 4.5;
    private static final double LEGEND_ROOM = 0.2;
    private static final double RATIO_REACH = 0.65;

    private final RunHistograms histograms;
    private final Booking booking;
    private final Bands bands;
    private final String measure;

    Figures(RunHistograms histograms, Bands bands, String measure) {
        this.bands = bands;
        this.histograms = histograms;
        this.measure = measure;
        booking = histograms.booking();
    }

    List<Figure> jetRates() {
        return histograms.families().subList(0, Booking.RATES).stream()
                .flatMap(family -> distribution(family, true).stream())
                .toList();
    }

    List<Figure> others() {
        return histograms.families().stream()
                .skip(Booking.RATES)
                .flatMap(family -> distribution(family, false).stream())
                .toList();
    }

    Optional<Figure> weights() {
        Family sizes = histograms.weightSizes();
        Observable observable = sizes.observable();
        return filled(sizes.nominal(), 0, 1).map(filled -> {
            Axis axis = sizes.nominal().axis();
            // A decade at least, so that the axis has a label.
            Range range = range(axis, Math.max(1, filled.first() - 4), Math.min(axis.bins(), filled.last() + 4));
            double most = most(range, bin -> (double) sizes.nominal().entries(bin));
            Panel panel = new Panel(
                            range,
                            MAIN_HEIGHT + 40,
                            "events",
                            0.5,
                            Math.max(12, Math.pow(2 * most, 1 + LEGEND_ROOM)),
                            true)
                    .withTitle(observable.title())
                    .withXAxis(observable.label());
            stack(panel, sizes, (bins, bin) -> (double) bins.entries(bin));
            return new Figure(observable.title(), List.of(panel));
        });
    }

    private Optional<Figure> distribution(Family family, boolean isRate) {
        Observable observable = family.observable();
        Axis axis = observable.axis();
        Bins nominal = family.nominal();
        double peak = most(range(axis, 1, axis.bins()), nominal::sum);
        long fewest = Math.min(FEWEST_AT_AN_END, nominal.totalEntries() / 1000);
        return filled(nominal, peak * Math.pow(10, -MOST_DECADES), fewest).map(range -> {
            Height density = (bins, bin) -> bins.sum(bin) / axis.width(bin);
            double most = most(range, bin -> density.of(nominal, bin));
            double least = -most(range, bin -> nominal.sum(bin) > 0 ? -density.of(nominal, bin) : -most);
            double bottom = Math.min(most / 20, Math.max(least / 1.5, most * Math.pow(10, -MOST_DECADES)));
            double top = most * Math.pow(most / bottom, LEGEND_ROOM);
            String yLabel = axis.isLogarithmic() ? "σ per decade [pb]" : axis.width(1) == 1 ? "σ [pb]" : "dσ/dx [pb]";
            Panel main = new Panel(range, MAIN_HEIGHT, yLabel, bottom, top, true).withTitle(observable.title());
            stack(main, family, density);
            Panel ratio = ratio(range, family).withXAxis(observable.label());
            if (isRate && booking.mergingScale() > 0) {
                String name = measure + " = " + Text.plain(booking.mergingScale()) + " GeV";
                main.mark(name, booking.mergingScale(), most * Math.pow(top / most, 0.25));
                ratio.mark(name, booking.mergingScale(), 1 + RATIO_REACH);
            }
            return new Figure(observable.title(), List.of(main, ratio));
        });
    }

    /** What a bin is drawn as. */
    private interface Height {
        double of(Bins bins, int bin);
    }

    private static void stack(Panel panel, Family family, Height height) {
        List<Bins> below = new ArrayList<>();
        IntToDoubleFunction lower = bin -> 0;
        for (int jets = 0; jets < family.byJets().size(); jets++) {
            Bins part = family.byJets().get(jets);
            if (part.totalEntries() > 0) {
                below.add(part);
                List<Bins> parts = List.copyOf(below);
                IntToDoubleFunction upper = bin ->
                        parts.stream().mapToDouble(bins -> height.of(bins, bin)).sum();
                panel.band(jets + "j", BY_JETS.get(jets % BY_JETS.size()), lower, upper);
                lower = upper;
            }
        }
        panel.outline("all", Panel.INK, lower);
    }

    private Panel ratio(Range range, Family family) {
        Bins nominal = family.nominal();
        Panel panel = new Panel(range, RATIO_HEIGHT, "ratio", 1 - RATIO_REACH, 1 + RATIO_REACH, false);
        IntToDoubleFunction error =
                bin -> nominal.sum(bin) > 0 ? Math.sqrt(nominal.squares(bin)) / nominal.sum(bin) : 0;
        panel.band(
                "statistical error",
                STATISTICS,
                bin -> 1 - error.applyAsDouble(bin),
                bin -> 1 + error.applyAsDouble(bin));
        BinBands inBins = new BinBands(family, bands);
        for (Bands.Source source : inBins.sources()) {
            IntFunction<Bands.Reach> reach = bin -> inBins.of(source, bin);
            switch (source.name) {
                case Bands.SCALES -> panel.band("scales", SCALES, edge(reach, -1), edge(reach, 1));
                case Bands.PDF -> panel.band("PDF", PDF, edge(reach, -1), edge(reach, 1));
                default -> outline(panel, "merging scale", MERGING_SCALE, reach);
            }
        }
        if (inBins.sources().size() > 1) {
            outline(panel, "total", Panel.INK, inBins::total);
        } else {
            panel.outline("one", Panel.INK, bin -> 1);
        }
        return panel;
    }

    private static void outline(Panel panel, String name, Color colour, IntFunction<Bands.Reach> reach) {
        panel.outline(name + ", least", colour, edge(reach, -1));
        panel.outline(name + ", most", colour, edge(reach, 1));
        panel.legend().add(name, colour, Panel.THIN);
    }

    /** A band's upper edge for a side of 1, and its lower one for -1. */
    private static IntToDoubleFunction edge(IntFunction<Bands.Reach> reach, int side) {
        return bin ->
                side > 0 ? 1 + reach.apply(bin).up() : 1 - reach.apply(bin).down();
    }

    /** From the first bin above a floor, and with enough entries, to the last. */
    private static Optional<Range> filled(Bins bins, double floor, long fewest) {
        int[] above = IntStream.rangeClosed(1, bins.axis().bins())
                .filter(bin -> bins.sum(bin) > Math.max(0, floor) && bins.entries(bin) >= fewest)
                .toArray();
        return above.length == 0
                ? Optional.empty()
                : Optional.of(range(bins.axis(), above[0], above[above.length - 1]));
    }

    private static Range range(Axis axis, int first, int last) {
        return new Range(axis::low, axis.isLogarithmic(), first, last);
    }

    private static double most(Range range, IntToDoubleFunction value) {
        return IntStream.rangeClosed(range.first(), range.last())
                .mapToDouble(value)
                .max()
                .orElseThrow();
    }
}
