package org.sextant.io.internal.lhe;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/** Cuts what follows the init block into events, and refuses whatever could hide or lose one. */
final class EventCutter {
    private static final String DAMAGED = "The file looks damaged. Copy or generate it again";
    private static final String GZIP_MAGIC = "\037\213";
    private static final int MOST_PREALLOCATED = 1 << 24;

    private final Path file;
    private final LineReader lines;
    private final Tokenizer tokens;
    private long complete;
    private long bytesPerEvent = 1024;
    private boolean ended;

    EventCutter(Path file, LineReader lines, Tokenizer tokens) {
        this.file = file;
        this.lines = lines;
        this.tokens = tokens;
    }

    @Nullable
    EventBatch nextBatch(int maxEvents) {
        if (!findEvent()) {
            return null;
        }
        EventBatch batch =
                new EventBatch(file, complete + 1, (int) Math.min(bytesPerEvent * maxEvents, MOST_PREALLOCATED));
        do {
            copyEvent(batch);
        } while (batch.size() < maxEvents && findEvent());
        bytesPerEvent = batch.bytes() / batch.size() * 17L / 16;
        return batch;
    }

    /** Moves past the next opening tag of an event; false at the proper end of the file. */
    private boolean findEvent() {
        while (!ended) {
            Token token = tokens.next();
            switch (token) {
                case EVENT -> {
                    return true;
                }
                case DOCUMENT_END -> readTail();
                case TEXT -> refuseStrayData();
                case END_OF_FILE -> throw earlyEnd(afterEvents() + ", with no closing " + Token.DOCUMENT_END.tag());
                case EVENT_END -> throw fault("</event> " + afterEvents() + " closes no event", DAMAGED);
                case DOCUMENT, INIT -> throw secondDocument();
                case EVENT_GROUP -> throw eventGroup();
                default -> {}
            }
        }
        return false;
    }

    private void copyEvent(EventBatch batch) {
        long tagLine = tokens.line();
        long firstLine = lines.number();
        for (Token token = tokens.next(); token != Token.EVENT_END; token = tokens.next()) {
            switch (token) {
                case TEXT, REMARK -> batch.append(tokens.buffer(), tokens.start(), tokens.end());
                case QUOTED -> keepLineFeed(batch);
                case END_OF_FILE -> throw earlyEnd("inside event " + (complete + 1));
                case DOCUMENT -> throw secondDocument();
                case EVENT, EVENT_GROUP, DOCUMENT_END ->
                    throw fault("event " + (complete + 1) + " has no </event> before this " + token.tag(), DAMAGED);
                default -> {}
            }
            checkSize(batch);
        }
        batch.endEvent(tagLine, firstLine);
        complete++;
    }

    /** Of an XML comment only the line feeds are copied, for the sake of line numbers. */
    private void keepLineFeed(EventBatch batch) {
        int end = tokens.end();
        if (end > tokens.start() && tokens.buffer()[end - 1] == '\n') {
            batch.append(tokens.buffer(), end - 1, end);
        }
    }

    private void checkSize(EventBatch batch) {
        if (batch.bytesOfOpenEvent() > Limits.EVENT_BYTES) {
            throw fault(
                    "event " + (complete + 1) + " is larger than the limit of " + Limits.describe(Limits.EVENT_BYTES),
                    DAMAGED);
        }
        if (batch.bytes() > Limits.BATCH_BYTES) {
            throw fault(
                    (batch.size() + 1) + " events in a row exceed the limit of " + Limits.describe(Limits.BATCH_BYTES),
                    "Remove the optional blocks from the events");
        }
    }

    private void refuseStrayData() {
        byte[] text = tokens.buffer();
        int first = Bytes.skipBlanks(text, tokens.start(), tokens.end());
        if (first == tokens.end() || text[first] == '\n') {
            return;
        }
        if (Bytes.indexOf(text, first, tokens.end(), '\0') < tokens.end()) {
            throw fault("binary data " + afterEvents(), DAMAGED);
        }
        Fields fields = new Fields(file, text, first, tokens.end(), tokens.line(), complete + 1);
        if (fields.numbersAhead() >= EventParser.PARTICLE_NUMBERS) {
            throw fault("a particle line " + afterEvents() + " lies outside <event> and </event>", DAMAGED);
        }
    }

    /** Reads to the last byte, since a joined file or a wrong gzip checksum shows only there. */
    private void readTail() {
        for (Token token = tokens.next(); token != Token.END_OF_FILE; token = tokens.next()) {
            if (token == Token.DOCUMENT || (token == Token.REMARK && holds("<LesHouchesEvents")) || holds(GZIP_MAGIC)) {
                throw secondDocument();
            }
            if ((token == Token.EVENT || token == Token.EVENT_GROUP) && tokens.leadsLine()) {
                throw fault("an event follows the closing " + Token.DOCUMENT_END.tag(), "Move that tag to the end");
            }
        }
        if (lines.damage() != null) {
            throw earlyEnd(afterEvents());
        }
        ended = true;
    }

    private boolean holds(String wanted) {
        return Bytes.indexOf(tokens.buffer(), tokens.start(), tokens.end(), wanted) < tokens.end();
    }

    private InputException earlyEnd(String where) {
        LineReader.Damage damage = lines.damage();
        if (damage == null) {
            return fault("the file ends " + where + tokens.unclosedQuote(), "The file looks truncated. Copy it again");
        }
        String remedy = Remedies.orUseFirst("Copy or generate the file again", complete);
        String warning = damage.mayLieEarlier() && complete > 0 ? " They may be corrupt too." : "";
        return new InputException(file, tokens.line(), damage.cause() + " " + where, remedy + warning);
    }

    private InputException secondDocument() {
        return fault(
                "a second Les Houches document starts " + afterEvents() + ", as if files were joined with cat",
                "Each has its own cross section, so keep them as separate files");
    }

    private InputException eventGroup() {
        return new InputException(
                file,
                tokens.line(),
                "event groups (<eventgroup>) are not supported",
                "They hold the correlated events of a fixed-order NLO calculation. Use leading-order events.");
    }

    private String afterEvents() {
        return complete == 0 ? "before the first event" : "after event " + complete;
    }

    private InputException fault(String cause, String advice) {
        return new InputException(file, tokens.line(), cause, Remedies.orUseFirst(advice, complete));
    }
}
