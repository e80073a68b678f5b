package org.sextant.io.internal.source;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inflating in stretches gives what zlib gives: the same text, the same members and the same faults. */
class StretchInflaterTest {
    private static final int GZIP_HEAD = 10;
    private static final byte[] TEXT = numbers(7 << 20);

    /** Without this, the other tests would pass if everything were handed over to zlib. */
    @Test
    void textIsCutAtEveryBitOfAByteAndNeedsNoZlib() throws IOException {
        Set<Integer> firstBits = new HashSet<>();
        try (StretchInflater stretches = StretchInflater.create()) {
            assumeTrue(stretches != null, "libdeflate has no build for this machine");
            SplittableRandom random = new SplittableRandom(1);
            for (int n = 0; n < 100 && firstBits.size() < Byte.SIZE; n++) {
                int from = random.nextInt(TEXT.length / 2);
                byte[] text = Arrays.copyOfRange(TEXT, from, from + (n == 0 ? TEXT.length / 2 : 1_000_000));
                byte[] stored = gzip(text, 1);
                firstBits.add(new BlockFinder(stored).find(GZIP_HEAD + (1 << 17), stored.length) % Byte.SIZE);

                assertArrayEquals(text, inStretches(Objects.requireNonNull(stretches), stored));
            }
        }
        assertEquals(Set.of(0, 1, 2, 3, 4, 5, 6, 7), firstBits);
    }

    /** Level 0 has no block that can be found, and the line feeds swell beyond a stretch's room. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6})
    void membersOfAnyKindAreRead(int level) throws IOException {
        byte[] swelling = Arrays.copyOf(TEXT, 12 << 20);
        Arrays.fill(swelling, 2 << 20, swelling.length, (byte) '\n');
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] text : List.of(Arrays.copyOf(TEXT, 3 << 20), swelling, new byte[0], numbers(99))) {
            joined.write(gzip(text, level));
        }

        List<Object> found = read(joined.toByteArray(), true);

        assertEquals(read(joined.toByteArray(), false), found);
        assertEquals("", found.get(0));
    }

    @Test
    void damageIsMetWhereZlibMeetsIt() throws IOException {
        byte[] sound = gzip(Arrays.copyOf(TEXT, 2 << 20), 1);
        BlockFinder finder = new BlockFinder(sound);
        SplittableRandom random = new SplittableRandom(2);
        for (int n = 0; n < 36; n++) {
            int anywhere = GZIP_HEAD + random.nextInt(sound.length - 100_000);
            // Anywhere, in the head of a block, and in the trailer.
            int[] places = {anywhere, finder.find(anywhere, sound.length) / 8 + 3, sound.length - 1 - n / 4};
            byte[] damaged = sound.clone();
            damaged[places[n % 3]] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            byte[] stored = n % 2 == 0 ? damaged : Arrays.copyOf(sound, places[n % 3]);

            assertEquals(read(stored, false), read(stored, true));
        }
    }

    private static byte[] inStretches(StretchInflater stretches, byte[] stored) {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        byte[] block = new byte[1 << 16];
        stretches.startMember();
        for (int at = GZIP_HEAD; !stretches.isFinished(); ) {
            int count = Math.min(stored.length - at, StretchInflater.LAST - StretchInflater.FIRST);
            System.arraycopy(stored, at, stretches.stored, StretchInflater.FIRST, count);
            int reached = stretches.inflate(StretchInflater.FIRST + count, text.size());
            assertTrue(reached > StretchInflater.FIRST);
            at += reached - StretchInflater.FIRST;
            while (stretches.hasText()) {
                text.write(block, 0, stretches.take(block, 0, block.length));
            }
        }
        return text.toByteArray();
    }

    /** The fault, the text's length and checksum, and the last member. */
    private static List<Object> read(byte[] stored, boolean readsAhead) throws IOException {
        CRC32 checksum = new CRC32();
        long length = 0;
        String fault = "";
        try (GzipStream text = new GzipStream(new ByteArrayInputStream(stored), readsAhead)) {
            byte[] block = new byte[1 << 16];
            try {
                for (int count = text.read(block); count >= 0; count = text.read(block)) {
                    checksum.update(block, 0, count);
                    length += count;
                }
            } catch (IOException e) {
                fault = e.toString();
            }
            return List.of(fault, length, checksum.getValue(), text.memberAt(length));
        }
    }

    private static byte[] gzip(byte[] text, int level) throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(stored) {
            {
                def.setLevel(level);
            }
        }) {
            out.write(text);
        }
        return stored.toByteArray();
    }

    private static byte[] numbers(int bytes) {
        SplittableRandom random = new SplittableRandom(3);
        StringBuilder text = new StringBuilder();
        while (text.length() < bytes) {
            text.append("  21 1 1 2 +1.").append(random.nextInt(1 << 30)).append("e+01 0.0000e+00\n");
        }
        return text.substring(0, bytes).getBytes(StandardCharsets.UTF_8);
    }
}
