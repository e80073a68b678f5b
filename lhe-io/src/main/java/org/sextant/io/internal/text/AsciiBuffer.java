package org.sextant.io.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing run of text, which is ASCII but for the names that a user gave. */
public final class AsciiBuffer {
    private byte[] bytes;
    private int length;

    public AsciiBuffer(int capacity) {
        bytes = new byte[capacity];
    }

    public static byte[] encode(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Up to seven characters as one word, for {@link #addPacked}. */
    public static long pack(String word) {
        return Digits.pack(word);
    }

    /** The text is the first {@link #length()} of these, until more is added. */
    public byte[] bytes() {
        return bytes;
    }

    public int length() {
        return length;
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, length);
    }

    public AsciiBuffer clear() {
        length = 0;
        return this;
    }

    public AsciiBuffer add(char c) {
        reserve(1);
        bytes[length++] = (byte) c;
        return this;
    }

    public AsciiBuffer add(byte[] text) {
        reserve(text.length);
        System.arraycopy(text, 0, bytes, length, text.length);
        length += text.length;
        return this;
    }

    /** Adds a short word made by {@link #pack}. */
    public AsciiBuffer addPacked(long word) {
        reserve(Digits.ROOM);
        length = Digits.putPacked(bytes, length, word);
        return this;
    }

    /** Adds an integer with no space. */
    public AsciiBuffer bare(long value) {
        reserve(Digits.ROOM);
        length = Digits.putInteger(bytes, length, value);
        return this;
    }

    /** Adds a finite number with no space. */
    public AsciiBuffer bare(double value) {
        reserve(Digits.ROOM);
        length = Digits.putReal(bytes, length, value);
        return this;
    }

    /** Adds a space and an integer. */
    public AsciiBuffer integer(long value) {
        reserve(1 + Digits.ROOM);
        bytes[length] = ' ';
        length = Digits.putInteger(bytes, length + 1, value);
        return this;
    }

    /** Adds a space and a finite number. */
    public AsciiBuffer real(double value) {
        reserve(1 + Digits.ROOM);
        bytes[length] = ' ';
        length = Digits.putReal(bytes, length + 1, value);
        return this;
    }

    private void reserve(int count) {
        if (bytes.length - length < count) {
            bytes = Arrays.copyOf(bytes, Math.addExact(length + count, length / 2));
        }
    }
}
