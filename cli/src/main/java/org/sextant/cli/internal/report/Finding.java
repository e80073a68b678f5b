package org.sextant.cli.internal.report;

/** The outcome of one check of a run, in plain words. */
record Finding(Status status, String headline, String detail) {
    /** In the order in which the page lists them. */
    enum Status {
        PROBLEM("Problem"),
        /** A small fault, or one in a variation alone. */
        CAUTION("Caution"),
        UNKNOWN("Not checked"),
        FINE("Fine");

        final String label;

        Status(String label) {
            this.label = label;
        }
    }
}
