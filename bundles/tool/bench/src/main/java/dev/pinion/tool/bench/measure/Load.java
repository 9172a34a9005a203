package dev.pinion.tool.bench.measure;

import java.io.IOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** Plays on subjects in turn, so that whatever else the machine does falls on all alike. */
final class Load {
    /** How many other messages go to each subject in each period between its probes: 250 a second. */
    private final int messages;

    private final Traffic traffic;
    private final SplittableRandom jitter = new SplittableRandom(4);

    Load(int scale) {
        this.messages = scale;
        this.traffic = new Traffic(MeasuredSettings.PORTS * scale);
    }

    /**
     * Forgets earlier delays, and makes the probes that a time has room for. Probes fall at random, so as not to keep
     * step with any timer.
     */
    void play(List<Subject> subjects, double seconds) throws IOException, InterruptedException {
        subjects.forEach(Subject::reset);
        long slotNanos = Subject.PROBE_NANOS / (3L * subjects.size());
        long slot = System.nanoTime();
        for (long probes = Math.round(seconds * 1e9 / Subject.PROBE_NANOS); probes > 0; probes--) {
            slot = Math.max(slot, System.nanoTime() - Subject.PROBE_NANOS / 2);
            List<byte[]> burst = Stream.generate(traffic::next).limit(messages).toList();
            for (Subject subject : subjects) {
                slot = waitFor(slot, slotNanos);
                subject.press();
                slot = waitFor(slot, slotNanos);
                subject.switchPort();
                slot = waitFor(slot, slotNanos);
                for (byte[] message : burst) {
                    subject.send(message);
                }
            }
        }
    }

    private long waitFor(long slot, long slotNanos) {
        LockSupport.parkNanos(slot + jitter.nextLong(slotNanos / 2) - System.nanoTime());
        return slot + slotNanos;
    }
}
