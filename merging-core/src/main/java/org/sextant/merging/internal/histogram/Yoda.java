package org.sextant.merging.internal.histogram;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.io.internal.text.Names;
import org.sextant.merging.RunResult;
import org.sextant.merging.VariationResult;

/** Writes a run's histograms in the text format V3 of YODA 2 (arXiv:2312.15070). */
public final class Yoda {
    private static final String FOLDER = "/SEXTANT/";

    private final StringBuilder text = new StringBuilder();

    private Yoda() {}

    public static String of(RunHistograms histograms, List<String> weightNames, RunResult result, String version) {
        Yoda yoda = new Yoda();
        yoda.text.append("# Sextant " + version + ", histograms of format " + Booking.VERSION + ", in pb\n\n");
        // A path ends at a blank, and a bracket would end the weight's name.
        List<String> names = Names.distinct(weightNames.stream()
                .map(name -> name.replaceAll("[^A-Za-z0-9=_.+-]", "_"))
                .toList());
        List<VariationResult> variations = result.variations();
        for (int k = 0; k < names.size(); k++) {
            String suffix = k == 0 ? "" : "[" + names.get(k) + "]";
            yoda.counter("/_EVTCOUNT" + suffix, histograms.counter(k));
            if (k == 0) {
                yoda.estimate("/_XSEC", result.crossSectionPb(), result.crossSectionErrorPb());
            } else {
                VariationResult variation = variations.get(k - 1);
                yoda.estimate("/_XSEC" + suffix, variation.crossSectionPb(), variation.crossSectionErrorPb());
            }
            for (Family family : histograms.families()) {
                yoda.histogram(family.observable(), suffix, family.byWeight().get(k));
            }
            if (k < histograms.booking().ownWeights()) {
                Family sizes = histograms.weightSizes();
                yoda.histogram(sizes.observable(), suffix, sizes.byWeight().get(k));
            }
        }
        histograms.families().forEach(yoda::parts);
        yoda.parts(histograms.weightSizes());
        return yoda.text.toString();
    }

    private void parts(Family family) {
        for (int n = 0; n < family.byJets().size(); n++) {
            histogram(family.observable(), "_from_" + n + "j", family.byJets().get(n));
        }
    }

    private void histogram(Observable observable, String suffix, Bins bins) {
        Axis axis = bins.axis();
        begin("HISTO1D", "Histo1D", FOLDER + observable.name() + suffix, observable.title());
        text.append("XLabel: \"" + observable.label() + "\"\n---\n");
        double integral = bins.totalSum();
        if (integral != 0) {
            text.append("# Mean: " + number(bins.total(2) / integral) + "\n");
        }
        text.append("# Integral: " + number(integral) + "\n");
        text.append(IntStream.rangeClosed(1, axis.bins() + 1)
                .mapToObj(bin -> String.format(Locale.ROOT, "%.6e", axis.low(bin)))
                .collect(Collectors.joining(", ", "Edges(A1): [", "]\n")));
        text.append("# sumW\tsumW2\tsumW(A1)\tsumW2(A1)\tnumEntries\n");
        for (int bin = 0; bin <= axis.bins() + 1; bin++) {
            for (int moment = 0; moment < Bins.MOMENTS; moment++) {
                text.append(number(bins.moment(bin, moment))).append(moment < Bins.MOMENTS - 1 ? '\t' : '\n');
            }
        }
        text.append("END YODA_HISTO1D_V3\n\n");
    }

    private void counter(String path, Bins all) {
        begin("COUNTER", "Counter", path, "Kept events");
        text.append("---\n# sumW\tsumW2\tnumEntries\n");
        text.append(number(all.totalSum()) + "\t" + number(all.totalSquares()) + "\t" + number(all.total(4)) + "\n");
        text.append("END YODA_COUNTER_V3\n\n");
    }

    private void estimate(String path, double value, double error) {
        begin("ESTIMATE0D", "Estimate0D", path, "Cross section");
        text.append("---\nErrorLabels: [\"stats\"]\n# value\terrDn(1)\terrUp(1)\n");
        text.append(number(value) + "\t" + number(-error) + "\t" + number(error) + "\n");
        text.append("END YODA_ESTIMATE0D_V3\n\n");
    }

    private void begin(String tag, String type, String path, String title) {
        text.append("BEGIN YODA_" + tag + "_V3 " + path + "\n");
        text.append("Path: " + path + "\nTitle: " + title + "\nType: " + type + "\n");
    }

    private static String number(double value) {
        return value == 0 ? "0.000000000e+00" : String.format(Locale.ROOT, "%.9e", value);
    }
}
