package dev.pinion.tool.setup.rehearsal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the chips say when they are read. A driver hands its pins over only to a chip with the right identity, which
 * only it knows. So it is given one answer after another: first the numbers in its complaint, and then every byte.
 */
final class Answers {
    private static final Pattern NUMBER = Pattern.compile("0[xX]((?:\\p{XDigit}{2}){1,4})\\b");

    /** A complaint may have other numbers each time. */
    private static final int MOST_HINTS = 16;

    private final Deque<List<Byte>> waiting = new ArrayDeque<>();
    private final Set<List<Byte>> tried = new HashSet<>();
    private List<Byte> present = List.of((byte) 0);
    private int hints;
    private int nextByte;
    private boolean asked;
    private boolean read;

    /** Turns to another driver. It first gets the answer that the last one took, as chips come in rows. */
    void begin() {
        waiting.clear();
        tried.clear();
        hints = 0;
        nextByte = 0;
        asked = false;
        read = false;
    }

    /** Returns one byte of a read. An answer of several bytes runs on through the registers if they are read singly. */
    byte give(int register, int index, int length) {
        asked = true;
        read = true;
        return present.get(Math.floorMod(length == 1 ? register : index, present.size()));
    }

    void noteAsked() {
        asked = true;
    }

    /** Tells whether the driver has looked at the world, so that a failure need not lie in its settings. */
    boolean wereAsked() {
        return asked;
    }

    /** Moves on to another answer, and tells whether there is one that might help. */
    boolean next(String complaint) {
        boolean matters = read;
        tried.add(present);
        NUMBER.matcher(complaint).results().forEach(number -> {
            byte[] bytes = HexFormat.of().parseHex(number.group(1));
            List<Byte> hint =
                    IntStream.range(0, bytes.length).mapToObj(i -> bytes[i]).toList();
            if (!tried.contains(hint) && !waiting.contains(hint) && hints++ < MOST_HINTS) {
                waiting.addAll(List.of(hint, hint.reversed()));
            }
        });
        waiting.removeIf(tried::contains);
        if (!matters || (waiting.isEmpty() && nextByte > 0xFF)) {
            return false;
        }
        present = waiting.isEmpty() ? List.of((byte) nextByte++) : waiting.remove();
        read = false;
        return true;
    }
}
