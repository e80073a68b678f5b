package org.sextant.core.internal.record;

/** A fault in one event. The caller, who knows the file and the line, turns it into a message for the user. */
public final class EventException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    /** The fault reads on from "event 12 ", as in "has no incoming particles". */
    public EventException(String fault, String remedy) {
        super(fault);
        this.remedy = remedy;
    }

    public String remedy() {
        return remedy;
    }
}
