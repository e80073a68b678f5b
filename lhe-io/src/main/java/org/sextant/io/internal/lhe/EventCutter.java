package org.sextant.io.internal.lhe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.TextBatch.Opening;
import org.sextant.io.internal.scan.Attributes;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Fields;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.scan.LineReader;
import org.sextant.io.internal.scan.Remedies;
import org.sextant.io.internal.scan.Token;
import org.sextant.io.internal.scan.Tokenizer;
import org.sextant.io.internal.source.Excerpt;

/**
 * Cuts what follows an init block into events. The remains of an event count as a damaged one. Whatever could hide
 * any number of events is refused.
 */
final class EventCutter {
    private static final String DAMAGED = "The file looks damaged. Copy or generate it again";
    private static final String TRUNCATED = "The file looks truncated. Copy it again";
    private static final String GZIP_MAGIC = "\037\213";

    private final Excerpt excerpt;
    private final Path file;
    private final LineReader lines;
    private final Tokenizer tokens;
    private final List<String> warnings = new ArrayList<>();

    /** The events of the file that have been passed, and those of this document that were handed out. */
    private long place;

    private long handedOut;
    private long bytesPerEvent = 1024;
    private boolean ended;
    private boolean followedByDocument;

    EventCutter(Excerpt excerpt, LineReader lines, Tokenizer tokens) {
        this.excerpt = excerpt;
        this.lines = lines;
        this.tokens = tokens;
        file = excerpt.file().name();
        place = excerpt.start().eventsBefore();
    }

    @Nullable
    EventBatch nextBatch(int maxEvents) {
        if (ended) {
            return null;
        }
        TextBatch batch =
                new TextBatch(excerpt, handedOut + 1, (int) Math.min(bytesPerEvent * maxEvents, Limits.BATCH_BYTES));
        while (!ended && batch.size() < maxEvents && batch.bytes() < Limits.BATCH_BYTES) {
            step(batch);
        }
        if (batch.size() == 0) {
            return null;
        }
        handedOut += batch.size();
        bytesPerEvent = batch.bytes() / batch.size() * 17L / 16;
        return batch;
    }

    long place() {
        return place;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** If so, the next token is its opening tag. */
    boolean isFollowedByDocument() {
        return followedByDocument;
    }

    /** Deals with the next token between events. */
    private void step(TextBatch batch) {
        switch (tokens.next()) {
            case EVENT -> copyEvent(batch);
            case TEXT -> checkStrayText(batch);
            case EVENT_END -> addDamaged(batch, "</event> " + afterEvents() + " closes no event", DAMAGED);
            case DOCUMENT_END -> readTail();
            case END_OF_FILE -> endWithoutClosingTag(batch);
            case DOCUMENT -> {
                warnOfNoClosingTag();
                endAtNextDocument();
            }
            case INIT -> throw fault("a second <init> block starts " + afterEvents(), DAMAGED);
            case EVENT_GROUP -> throw eventGroup();
            default -> {}
        }
    }

    /** An event whose closing tag is missing or misspelt ends where the next starts. Parsing tells if it is whole. */
    private void copyEvent(TextBatch batch) {
        Opening opening = new Opening(place + 1, tokens.line(), lines.number(), tokens.attributes());
        while (true) {
            Token token = tokens.nextInBulk();
            switch (token) {
                case TEXT, REMARK -> batch.append(tokens.buffer(), tokens.start(), tokens.end());
                case QUOTED -> keepLineFeed(batch);
                case EVENT_END, EVENT, EVENT_GROUP, DOCUMENT_END -> {
                    if (token != Token.EVENT_END) {
                        tokens.repeat(token);
                    }
                    batch.endEvent(opening, null);
                    place++;
                    return;
                }
                case END_OF_FILE -> {
                    endEarly(batch, "inside event " + (place + 1));
                    return;
                }
                case DOCUMENT -> {
                    addDamaged(batch, "event " + (place + 1) + " breaks off where another file starts", TRUNCATED);
                    endAtNextDocument();
                    return;
                }
                default -> {}
            }
            if (batch.bytesOfOpenEvent() > Limits.EVENT_BYTES) {
                throw fault(
                        "event " + (place + 1) + " is larger than the limit of " + Limits.describe(Limits.EVENT_BYTES),
                        DAMAGED);
            }
        }
    }

    /** Of an XML comment only the line feeds are copied, for the sake of line numbers. */
    private void keepLineFeed(TextBatch batch) {
        int end = tokens.end();
        if (end > tokens.start() && tokens.buffer()[end - 1] == '\n') {
            batch.append(tokens.buffer(), end - 1, end);
        }
    }

    private void checkStrayText(TextBatch batch) {
        byte[] text = tokens.buffer();
        int first = Bytes.skipBlanks(text, tokens.start(), tokens.end());
        if (first == tokens.end() || text[first] == '\n') {
            return;
        }
        if (holds(GZIP_MAGIC)) {
            throw joinedUnreadably();
        } else if (holds("\0")) {
            addDamaged(batch, "binary data " + afterEvents(), DAMAGED);
        } else if (new Fields(file, text, first, tokens.end(), 0, 0).numbersAhead() >= EventParser.PARTICLE_NUMBERS) {
            addDamaged(batch, "a particle line " + afterEvents() + " lies outside <event> and </event>", DAMAGED);
        } else {
            return;
        }
        skipRemains();
    }

    private void skipRemains() {
        Token token = tokens.next();
        while (token == Token.TEXT || token == Token.REMARK || token == Token.QUOTED) {
            token = tokens.next();
        }
        if (token != Token.EVENT_END) {
            tokens.repeat(token);
        }
    }

    private void addDamaged(TextBatch batch, String cause, String advice) {
        long line = tokens.line();
        batch.endEvent(
                new Opening(place + 1, line, line, Attributes.NONE),
                new InputException(file, line, cause, Remedies.orSkip(advice, place)));
        place++;
    }

    /** Reads to the last byte, since a joined file or a wrong gzip checksum shows only there. */
    private void readTail() {
        for (Token token = tokens.next(); token != Token.END_OF_FILE; token = tokens.next()) {
            if (token == Token.DOCUMENT) {
                endAtNextDocument();
                return;
            }
            if (holds(GZIP_MAGIC)) {
                throw joinedUnreadably();
            }
            if ((token == Token.EVENT || token == Token.EVENT_GROUP) && tokens.leadsLine()) {
                throw fault("an event follows the closing " + Token.DOCUMENT_END.tag(), "Move that tag to the end");
            }
            if (token == Token.REMARK) {
                tokens.resumeAt("<LesHouchesEvents"); // a last line that had no line feed, and then a joined file
            }
        }
        LineReader.Damage damage = lines.damage();
        if (damage != null) {
            throw brokenStream(damage, afterEvents());
        }
        ended = true;
    }

    private void endAtNextDocument() {
        tokens.repeat(Token.DOCUMENT);
        followedByDocument = true;
        ended = true;
    }

    private void endWithoutClosingTag(TextBatch batch) {
        if (lines.damage() != null || !tokens.unclosedQuote().isEmpty()) {
            endEarly(batch, afterEvents());
        } else {
            warnOfNoClosingTag();
            ended = true;
        }
    }

    private void warnOfNoClosingTag() {
        warnings.add("has no closing " + Token.DOCUMENT_END.tag() + " " + afterEvents()
                + ", so it may be truncated. Its events are whole, and are used.");
    }

    /** A cut spoils only the event at which it falls. */
    private void endEarly(TextBatch batch, String where) {
        LineReader.Damage damage = lines.damage();
        if (damage != null && !damage.isTruncation()) {
            throw brokenStream(damage, where);
        }
        if (damage == null && !tokens.unclosedQuote().isEmpty()) {
            throw fault("the file ends " + where + tokens.unclosedQuote(), DAMAGED);
        }
        addDamaged(batch, (damage == null ? "the file ends" : damage.cause()) + " " + where, TRUNCATED);
        ended = true;
    }

    private boolean holds(String wanted) {
        return Bytes.indexOf(tokens.buffer(), tokens.start(), tokens.end(), wanted) < tokens.end();
    }

    private InputException brokenStream(LineReader.Damage damage, String where) {
        String remedy = Remedies.orUseFirst("Copy or generate the file again", place);
        String warning = damage.mayLieEarlier() && place > 0 ? " They may be corrupt too." : "";
        return new InputException(file, tokens.line(), damage.cause() + " " + where, remedy + warning);
    }

    private InputException joinedUnreadably() {
        return fault(
                "gzip data starts " + afterEvents() + ", as if a plain and a gzip file were joined with cat",
                "Give them as separate files");
    }

    private InputException eventGroup() {
        return new InputException(
                file,
                tokens.line(),
                "event groups (<eventgroup>) are not supported",
                "They hold the correlated events of a fixed-order NLO calculation. Use leading-order events.");
    }

    private String afterEvents() {
        return place == 0 ? "before the first event" : "after event " + place;
    }

    private InputException fault(String cause, String advice) {
        return new InputException(file, tokens.line(), cause, Remedies.orUseFirst(advice, place));
    }
}
