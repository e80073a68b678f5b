package org.sextant.io.internal.lheout;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.sextant.core.internal.event.Beams;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.file.ScratchFile;
import org.sextant.io.internal.text.BlockOutput;
import org.sextant.io.internal.text.Names;

/**
 * Writes batches to a Les Houches file, in the order given and from one thread.
 *
 * <p>IDWTUP is -4, the only strategy under which a reader keeps both the size and the sign of a weight. The cross
 * section is then the mean weight, so the weights depend on the number of events. The text therefore waits on disk, and
 * {@link #finish} writes the file.
 */
public final class LheWriter implements AutoCloseable {
    private static final byte[] FOOT = encode("</LesHouchesEvents>\n");

    /**
     * What a file says before its events.
     *
     * @param pdfSets PDFSUP of each beam
     * @param version Sextant's
     * @param stage how far the events have come, in one word; empty for a sample that is still to be showered
     * @param settings lines of text for the header
     * @param cards further elements of the header, as well-formed XML
     * @param weightNames the nominal first, which is XWGTUP and is not declared
     * @param weightDescriptions by name, for those weights that have one
     */
    public record Preamble(
            Beams beams,
            List<Integer> pdfSets,
            String version,
            String stage,
            String settings,
            String cards,
            List<String> weightNames,
            Map<String, String> weightDescriptions) {}

    private final Preamble preamble;
    private final List<String> weightIds;
    private final byte[][] weightTags;
    private final OutputFile file;
    private final ScratchFile waiting;
    private final BlockOutput output;
    private final ProcessTotals processes = new ProcessTotals();
    private long events;

    private LheWriter(Preamble preamble, OutputFile file, Executor compressors) {
        this.preamble = preamble;
        this.file = file;
        weightIds = Names.distinct(
                preamble.weightNames.stream().map(Names::escapeXml).toList());
        weightTags = weightIds.stream()
                .skip(1)
                .map(id -> encode("<wgt id=\"" + id + "\">"))
                .toArray(byte[][]::new);
        waiting = file.newScratch();
        output = new BlockOutput(file, compressors);
    }

    /** Starts a file, which is gzipped on the executor's threads if its name ends in {@code .gz}. */
    public static LheWriter create(Path name, Preamble preamble, Executor compressors) {
        OutputFile file = OutputFile.create(name);
        try {
            return new LheWriter(preamble, file, compressors);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** An empty batch for this file. Any thread may ask for one. */
    public LheBatch newBatch() {
        return new LheBatch(weightTags);
    }

    public void write(LheBatch batch) {
        byte[] gaps = batch.gaps();
        waiting.append(gaps, gaps.length);
        waiting.append(batch.text().bytes(), batch.text().length());
        events += batch.size();
        batch.addTo(processes);
    }

    /** Completes a file whose weights, as they were given, add up to this cross section. */
    public void finish(double crossSectionPb, double errorPb) {
        finish(crossSectionPb, errorPb, events, events);
    }

    /**
     * Completes a file that is one part of a sample. All parts get weights on one scale, and each states the estimate
     * of the whole cross section that its own trials give.
     *
     * @param sumPb the sum of this part's weights, as they were given
     * @param trials the events that were tried for this part
     * @param allTrials the events that were tried for all parts
     */
    public void finishPart(double sumPb, double errorPb, long trials, long allTrials) {
        double toWhole = (double) allTrials / Math.max(1, trials);
        finish(toWhole * sumPb, toWhole * errorPb, trials, allTrials);
    }

    /** Removes the file unless it was finished. */
    @Override
    public void close() {
        output.abandon();
        waiting.close();
        file.close();
    }

    private String header() {
        StringBuilder xml = new StringBuilder();
        if (!preamble.stage.isEmpty()) {
            xml.append("<sextant stage=\"" + Names.escapeXml(preamble.stage) + "\">\n");
            preamble.settings
                    .lines()
                    .forEach(line -> xml.append(Names.escapeXml(line)).append('\n'));
            xml.append("</sextant>\n");
        }
        xml.append(preamble.cards);
        if (weightIds.size() > 1) {
            xml.append("<initrwgt>\n<weightgroup name=\"variations\">\n");
            for (int k = 1; k < weightIds.size(); k++) {
                String name = preamble.weightNames.get(k);
                xml.append("<weight id=\"").append(weightIds.get(k)).append("\">");
                xml.append(Names.escapeXml(preamble.weightDescriptions.getOrDefault(name, name)));
                xml.append("</weight>\n");
            }
            xml.append("</weightgroup>\n</initrwgt>\n");
        }
        return xml.toString();
    }

    private void finish(double crossSectionPb, double errorPb, long trials, long weightFactor) {
        Beams beams = preamble.beams;
        String head = String.format(
                Locale.ROOT,
                """
                <LesHouchesEvents version="3.0">
                <header>
                %s</header>
                <init>
                %d %d %s %s 0 0 %d %d -4 %d
                %s<generator name="Sextant" version="%s"></generator>
                <xsecinfo neve="%d" ntries="%d" totxsec="%s"/>
                </init>
                """,
                header(),
                beams.a().id(),
                beams.b().id(),
                beams.a().energy(),
                beams.b().energy(),
                preamble.pdfSets.get(0),
                preamble.pdfSets.get(1),
                processes.count(),
                processes.lines(crossSectionPb, errorPb, (double) weightFactor),
                preamble.version,
                events,
                trials,
                crossSectionPb);
        output.write(head.getBytes(StandardCharsets.UTF_8));
        for (ByteBuffer gaps = waiting.next(); gaps != null; gaps = waiting.next()) {
            LheBatch.fillIn(gaps, Objects.requireNonNull(waiting.next()).array(), (double) weightFactor, output);
        }
        output.write(FOOT);
        output.finish();
        file.commit();
    }
}
