package org.sextant.io.internal.source;

/**
 * Where a document starts in a file.
 *
 * @param storedOffset the byte of the file at which to start reading: in a gzip file, the start of a member
 * @param bytesToSkip the text from there to the document
 * @param textOffset the text before the document, in the whole file
 * @param linesBefore the lines of the file before the document's first
 * @param eventsBefore the events of the file before the document's first
 */
public record Bookmark(long storedOffset, long bytesToSkip, long textOffset, long linesBefore, long eventsBefore) {
    static final Bookmark START = new Bookmark(0, 0, 0, 0, 0);
}
