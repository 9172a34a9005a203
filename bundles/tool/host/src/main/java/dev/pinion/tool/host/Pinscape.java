package dev.pinion.tool.host;

import dev.pinion.compat.pinscape.Backup;
import dev.pinion.compat.pinscape.Value;
import dev.pinion.compat.pinscape.Variable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The messages of a Pinscape-compatible device, over any link. */
final class Pinscape {
    /** A way to exchange reports. */
    interface Link {
        /** Returns the length of the report, or 0 if none came in time. */
        int read(byte[] report, int timeoutMillis) throws IOException;

        void write(byte[] message) throws IOException;
    }

    static final int CONTROL = 65;

    private static final int SET_VARIABLE = 66;

    private static final int SAVED = 0x40;
    private static final int WAIT_MILLIS = 20_000;

    /** Another program's pixels may be queued ahead of an answer. */
    private static final int REPORTS_BEFORE_ANSWER = 400;

    private static final int TRIES = 3;

    private final Link link;

    Pinscape(Link link) {
        this.link = link;
    }

    void send(int... bytes) throws IOException {
        byte[] message = new byte[8];
        for (int i = 0; i < bytes.length; i++) {
            message[i] = (byte) bytes[i];
        }
        link.write(message);
    }

    /** Returns the next report that is no answer. */
    ByteBuffer state() throws IOException {
        return next(report -> report.get(1) == 0);
    }

    int ports() throws IOException {
        return ask(report -> report.getChar(0) == 0x8800, CONTROL, 4).getChar(2);
    }

    /** Sets some ports. Each message sets seven, so the others among those go off. */
    void setPorts(Map<Integer, Integer> levels) throws IOException {
        for (int group : new TreeSet<>(
                levels.keySet().stream().map(port -> (port - 1) / 7).toList())) {
            send(IntStream.rangeClosed(0, 7)
                    .map(i -> i == 0 ? 200 + group : levels.getOrDefault(7 * group + i, 0))
                    .toArray());
        }
    }

    /** Reads every variable that the device and the backup format both have. */
    List<Backup.Line> readAll() throws IOException {
        Value counts = read(new Variable(0, 0));
        List<Backup.Line> lines = new ArrayList<>();
        int slots = 0;
        for (Variable variable : Variable.all()) {
            if (variable.slot() == 1) {
                slots = variable.id() > 255 - counts.u8(1)
                        ? read(new Variable(variable.id(), 0)).u8(0)
                        : 0;
            }
            if (variable.slot() == 0 ? variable.id() <= counts.u8(0) : variable.slot() <= slots) {
                lines.add(new Backup.Line(variable, read(variable)));
            }
        }
        return lines;
    }

    /** Writes variables, and has the device save them and restart. */
    void restore(List<Backup.Line> lines) throws IOException {
        for (Backup.Line line : lines) {
            Variable variable = line.variable();
            IntStream head = variable.slot() == 0
                    ? IntStream.of(SET_VARIABLE, variable.id())
                    : IntStream.of(SET_VARIABLE, variable.id(), variable.slot());
            send(IntStream.concat(head, IntStream.range(0, variable.width()).map(line.value()::u8))
                    .toArray());
        }
        send(CONTROL, 6, 3);
        for (long start = System.nanoTime(); (state().get(0) & SAVED) == 0; ) {
            if (System.nanoTime() - start > TimeUnit.MILLISECONDS.toNanos(WAIT_MILLIS)) {
                throw new IOException("the device has not saved the settings");
            }
        }
    }

    private Value read(Variable variable) throws IOException {

        byte[] answer = new byte[9];
        ask(
                        report -> report.getChar(0) == 0x9800 && (report.get(2) & 0xFF) == variable.id(),
                        CONTROL,
                        9,
                        variable.id(),
                        variable.slot())
                .get(0, answer);
        return Value.read(answer, answer.length - variable.width(), variable.width());
    }

    /** Linux drops an answer that comes while 64 reports are unread, as after any pause of this program. */
    private ByteBuffer ask(Predicate<ByteBuffer> wanted, int... question) throws IOException {
        for (int tries = 0; tries < TRIES; tries++) {
            send(question);
            Optional<ByteBuffer> answer = find(wanted);
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        throw silence();
    }

    private ByteBuffer next(Predicate<ByteBuffer> wanted) throws IOException {
        return find(wanted).orElseThrow(Pinscape::silence);
    }

    private Optional<ByteBuffer> find(Predicate<ByteBuffer> wanted) throws IOException {
        ByteBuffer report = ByteBuffer.allocate(64).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < REPORTS_BEFORE_ANSWER; i++) {
            if (link.read(report.array(), WAIT_MILLIS) <= 0) {
                throw silence();
            }
            if (wanted.test(report)) {
                return Optional.of(report);
            }
        }
        return Optional.empty();
    }

    private static IOException silence() {
        return new IOException("the device does not answer");
    }
}
