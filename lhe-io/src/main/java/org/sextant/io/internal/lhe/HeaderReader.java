package org.sextant.io.internal.lhe;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.io.internal.header.Cards;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ParameterCard;
import org.sextant.io.internal.header.ProcessCard;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.io.internal.header.Provenance;
import org.sextant.io.internal.header.RunCard;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Fields;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.scan.LineReader;
import org.sextant.io.internal.scan.Token;
import org.sextant.io.internal.scan.Tokenizer;

/** Reads a file from its first byte to the end of its init block. */
final class HeaderReader {
    private static final int BEAM_NUMBERS = 10;
    private static final int PROCESS_NUMBERS = 4;
    private static final String INCOMPLETE = "The file is incomplete. Copy or generate it again.";

    private final Path file;
    private final LineReader lines;
    private final Tokenizer tokens;
    private final StringBuilder runCard = new StringBuilder();
    private final StringBuilder processCard = new StringBuilder();
    private final StringBuilder parameterCard = new StringBuilder();
    private final StringBuilder otherText = new StringBuilder();
    private final StringBuilder opening = new StringBuilder();
    private final StringBuilder elements = new StringBuilder();
    private final long firstOffset;
    private String version = "";
    private boolean inElement;
    private @Nullable StringBuilder openCard;
    private boolean inHeader;

    HeaderReader(Path file, LineReader lines, Tokenizer tokens) {
        this.file = file;
        this.lines = lines;
        this.tokens = tokens;
        firstOffset = lines.offset();
    }

    LheHeader read() {
        findDocument();
        version = tokens.attributes()
                .text("version")
                .filter(text -> text.matches("[0-9.]{1,9}"))
                .orElse("");
        while (true) {
            findInit();
            Fields init = readInit();
            if (init != null) {
                return parseInit(init);
            }
        }
    }

    private void findDocument() {
        boolean blank = true;
        for (Token token = tokens.next(); token != Token.DOCUMENT; token = tokens.next()) {
            if (token == Token.END_OF_FILE) {
                refuseDamage();
                throw blank ? new InputException(file, "the file is empty", INCOMPLETE) : notLhe();
            }
            if (token == Token.EVENT_END || isPastLimit()) {
                throw notLhe();
            }
            blank &= token == Token.TEXT && tokens.text().isBlank();
        }
    }

    private void findInit() {
        while (true) {
            Token token = next("before any <init> block");
            switch (token) {
                case TEXT, QUOTED, REMARK -> {
                    if (openCard != null) {
                        keep(openCard, tokens.text(), "a card in the header");
                    } else {
                        keepOtherText();
                    }
                    if (opening.length() < Provenance.OPENING_BYTES) {
                        int end = Math.min(tokens.end(), tokens.start() + Provenance.OPENING_BYTES);
                        opening.append(Bytes.decode(tokens.buffer(), tokens.start(), end));
                    }
                }
                case RUN_CARD_END, PROCESS_CARD_END, PARAMETER_CARD_END -> openCard = null;
                case HEADER_END -> {
                    inHeader = false;
                    openCard = null;
                }
                default -> {
                    if (tokens.leadsLine() && opensInit(token)) {
                        return;
                    }
                }
            }
        }
    }

    /** The output declares the weights anew, so their declarations are not kept. */
    private void keepOtherText() {
        int room = Cards.MOST_OTHER_TEXT - otherText.length();
        if (room > 0 && !holds("<weight") && !holds("</weight") && !holds("initrwgt>")) {
            int end = Math.min(tokens.end(), tokens.start() + room);
            otherText.append(Bytes.decode(tokens.buffer(), tokens.start(), end));
        }
    }

    private boolean opensInit(Token tag) {
        switch (tag) {
            case HEADER -> inHeader = true;
            case RUN_CARD -> openCard = runCard;
            case PROCESS_CARD -> openCard = processCard;
            case PARAMETER_CARD -> openCard = parameterCard;
            case EVENT, EVENT_GROUP, DOCUMENT_END -> {
                if (!inHeader) {
                    throw fault("there is no <init> block before " + tag.tag(), INCOMPLETE);
                }
            }
            default -> {}
        }
        return tag == Token.INIT;
    }

    /**
     * The text of the init block. Within a header, which some files never close, the tag counts only if the beams
     * follow it; otherwise the result is null.
     */
    private @Nullable Fields readInit() {
        long firstLine = lines.number();
        StringBuilder text = new StringBuilder();
        boolean doubtful = inHeader;
        while (true) {
            Token token = next("inside the <init> block");
            if (doubtful
                    && token != Token.REMARK
                    && !(token == Token.TEXT && tokens.text().isBlank())) {
                if (token != Token.TEXT || fields(tokens.text(), firstLine).numbersAhead() < BEAM_NUMBERS) {
                    inHeader = token != Token.HEADER_END;
                    return null;
                }
                doubtful = false;
            }
            switch (token) {
                case TEXT, REMARK -> keep(text, tokens.text(), "the <init> block");
                case QUOTED -> keep(text, tokens.text().endsWith("\n") ? "\n" : " ", "the <init> block");
                case INIT_END -> {
                    return fields(text.toString(), firstLine);
                }
                case EVENT, EVENT_GROUP, DOCUMENT_END -> {
                    tokens.repeat(token); // the closing tag is missing or misspelt
                    return fields(text.toString(), firstLine);
                }
                default -> {}
            }
        }
    }

    private Fields fields(String text, long firstLine) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return new Fields(file, bytes, 0, bytes.length, firstLine, 0);
    }

    private LheHeader parseInit(Fields init) {
        if (!init.findData()) {
            throw init.fault("is empty");
        }
        Beams beams = new Beams(
                init.integer("the first beam's code"),
                init.integer("the second beam's code"),
                init.real("the first beam's energy"),
                init.real("the second beam's energy"));
        init.integer("the first PDF group");
        init.integer("the second PDF group");
        int pdfSetA = init.integer("the first PDF set");
        int pdfSetB = init.integer("the second PDF set");
        int weightStrategy = init.integer("the weight strategy (IDWTUP)");
        int declared = init.integer("the number of processes (NPRUP)");
        init.endLine("NPRUP");
        // In Sextant's own output, MadGraph's cards tell how the input was made, and not what this file's events are.
        boolean isOwn = opening.indexOf("<sextant stage=") >= 0;
        return new LheHeader(
                beams,
                pdfSetA,
                pdfSetB,
                weightStrategy,
                processes(init, declared),
                RunCard.parse(isOwn ? "" : runCard.toString()),
                ProcessCard.parse(isOwn ? "" : processCard.toString()),
                ParameterCard.parse(parameterCard.toString()),
                Cards.of(parameterCard, runCard, processCard, otherText),
                new Provenance(("LHEF " + version).strip(), declared, false, opening.toString(), elements.toString()));
    }

    /** A list with lines missing or to spare would give a wrong cross section; one with none (GiBUU) gives none. */
    private static List<ProcessLine> processes(Fields init, int declared) {
        List<ProcessLine> processes = new ArrayList<>();
        while (init.findData()) {
            if (init.numbersAhead() >= EventParser.PARTICLE_NUMBERS) {
                throw init.fault("holds a particle line, so </init> and the first <event> are missing");
            }
            if (processes.size() < declared || init.numbersAhead() == PROCESS_NUMBERS) {
                processes.add(process(init));
            }
            init.skipLine();
        }
        if (!processes.isEmpty() && processes.size() != Math.abs(declared)) {
            throw init.fault("declares " + declared + " processes but lists " + processes.size());
        }
        return processes;
    }

    private static ProcessLine process(Fields init) {
        double crossSection = init.real("the cross section (XSECUP)");
        double error = init.real("the cross section's error (XERRUP)");
        init.real("the largest weight (XMAXUP)");
        int id = init.integer("the process id (LPRUP)");
        init.endLine("LPRUP");
        return new ProcessLine(crossSection, error, id);
    }

    private Token next(String where) {
        Token token = tokens.next();
        if (token == Token.END_OF_FILE) {
            refuseDamage();
            throw fault("the file ends " + where + tokens.unclosedQuote(), INCOMPLETE);
        }
        if (isPastLimit()) {
            throw fault(
                    "no complete <init> block within the header limit of " + Limits.describe(Limits.HEADER_BYTES)
                            + tokens.unclosedQuote(),
                    "Check that the file has an init block, and shorten what precedes it.");
        }
        if (token == Token.TEXT) {
            noteElements();
        }
        return token;
    }

    /** Keeps the text of the elements that {@link Provenance} reads, whose tags may take several lines. */
    private void noteElements() {
        if (inElement || holds("<weight") || holds("<generator") || holds("<xsecinfo")) {
            String text = tokens.text();
            keep(elements, text, "the header's list of weights");
            int lastTag = text.lastIndexOf('<');
            inElement = (inElement || lastTag >= 0) && text.indexOf('>', lastTag + 1) < 0;
        }
    }

    private boolean holds(String wanted) {
        return Bytes.indexOf(tokens.buffer(), tokens.start(), tokens.end(), wanted) < tokens.end();
    }

    private void keep(StringBuilder block, String text, String what) {
        if (block.length() + text.length() > Limits.BLOCK_BYTES) {
            throw fault(
                    what + " is larger than the limit of " + Limits.describe(Limits.BLOCK_BYTES),
                    "Check that its closing tag is there, or shorten it.");
        }
        block.append(text);
    }

    private boolean isPastLimit() {
        return lines.offset() - firstOffset > Limits.HEADER_BYTES;
    }

    private void refuseDamage() {
        LineReader.Damage damage = lines.damage();
        if (damage != null) {
            throw fault(damage.cause() + " before the first event", "Copy or generate the file again.");
        }
    }

    private InputException notLhe() {
        return new InputException(
                file,
                1,
                "not a Les Houches event file: it does not open with " + Token.DOCUMENT.tag(),
                "Give the file that the matrix-element generator wrote, such as unweighted_events.lhe.gz.");
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(file, Math.max(1, tokens.line()), cause, remedy);
    }
}
