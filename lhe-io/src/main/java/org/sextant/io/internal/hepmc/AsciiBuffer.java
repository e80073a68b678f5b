package org.sextant.io.internal.hepmc;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of ASCII text. */
final class AsciiBuffer {
    private byte[] bytes;
    private int length;

    AsciiBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    static byte[] encode(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** The text is the first {@link #length()} of these, until more is added. */
    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    AsciiBuffer add(char c) {
        reserve(1);
        bytes[length++] = (byte) c;
        return this;
    }

    AsciiBuffer add(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
        return this;
    }

    /** Adds a short word made by {@link Digits#pack}. */
    AsciiBuffer addPacked(long word) {
        reserve(Digits.ROOM);
        length = Digits.putPacked(bytes, length, word);
        return this;
    }

    /** Adds a space and an integer. */
    AsciiBuffer integer(long value) {
        reserve(1 + Digits.ROOM);
        bytes[length] = ' ';
        length = Digits.putInteger(bytes, length + 1, value);
        return this;
    }

    /** Adds a space and a finite number. */
    AsciiBuffer real(double value) {
        reserve(1 + Digits.ROOM);
        bytes[length] = ' ';
        length = Digits.putReal(bytes, length + 1, value);
        return this;
    }

    private void reserve(int count) {
        if (bytes.length - length < count) {
            bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, length + count));
        }
    }
}
