package org.sextant.io.internal.header;

import java.util.List;
import org.sextant.core.internal.event.Beams;

/**
 * What a Les Houches file says before its first event.
 *
 * @param pdfSetA PDFSUP of the first beam
 * @param pdfSetB PDFSUP of the second beam
 * @param weightStrategy IDWTUP
 * @param processes empty if the init block lists none
 * @param runCard empty if the file has none
 * @param processCard the text after each {@code generate} and {@code add process} of MadGraph's process card
 * @param cards the header's text, for the output
 */
public record LheHeader(
        Beams beams,
        int pdfSetA,
        int pdfSetB,
        int weightStrategy,
        List<ProcessLine> processes,
        RunCard runCard,
        List<String> processCard,
        ParameterCard parameterCard,
        Cards cards,
        Provenance provenance) {
    static final long BYTES_PER_ENTRY = 100;

    public LheHeader {
        processes = List.copyOf(processes);
        processCard = List.copyOf(processCard);
    }

    /** The same header with a run card that was found beside its file. */
    public LheHeader withRunCard(RunCard card) {
        return new LheHeader(
                beams,
                pdfSetA,
                pdfSetB,
                weightStrategy,
                processes,
                card,
                processCard,
                parameterCard,
                cards,
                provenance);
    }

    /** Roughly the memory that the header takes. */
    public long bytes() {
        int entries = processes.size()
                + processCard.size()
                + parameterCard.masses().size()
                + parameterCard.widths().size()
                + parameterCard.inputs().size();
        return BYTES_PER_ENTRY * entries
                + runCard.bytes()
                + cards.bytes()
                + processCard.stream().mapToLong(String::length).sum()
                + provenance.opening().length()
                + provenance.elements().length();
    }
}
