package dev.pinion.core.loop;

import dev.pinion.libc.Scheduling;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Real-time priority for the lanes that a press or a message passes through. They share one processor, because handing
 * over to a thread there costs a few microseconds, and waking an idle processor costs tens.
 */
final class RealTime implements Priorities {
    private static final Logger LOG = LoggerFactory.getLogger(RealTime.class);

    /** Below the 50 of the kernel's interrupt threads, which feed them. */
    private static final int CHAIN_PRIORITY = 40;

    private static final int BUS_PRIORITY = 30;
    private static final int PAUSE_PRIORITY = 20;

    private final BitSet all = Scheduling.processors();
    private final BitSet last = new BitSet();

    RealTime() {
        last.set(Math.max(0, all.length() - 1));
        hurryPauses();
    }

    /**
     * Returns the processors for the infrared lane. An emitter without PWM keeps its caller's interrupts off for a
     * whole frame, so it is kept from the chain's processor, and if possible from the first, which serves the pins.
     */
    static BitSet asideFrom(BitSet processors) {
        BitSet aside = (BitSet) processors.clone();
        if (aside.cardinality() > 1) {
            aside.clear(aside.length() - 1);
        }
        if (aside.cardinality() > 1) {
            aside.clear(aside.nextSetBit(0));
        }
        return aside;
    }

    @Override
    public Runnable raise(String lane) {
        int thread = Scheduling.currentThread();
        boolean inChain = Role.of(lane).isInChain();
        boolean raised = (inChain || Role.of(lane) == Role.BUS)
                && Scheduling.setPriority(thread, inChain ? CHAIN_PRIORITY : BUS_PRIORITY);
        Scheduling.setProcessors(thread, inChain && raised ? last : lane.equals("ir") ? asideFrom(all) : all);
        if (lane.equals("loop")) {
            LOG.info("Real-time priority is {}", raised ? "in use" : "not permitted");
        }
        return () -> {
            Scheduling.setPriority(thread, 0);
            Scheduling.setProcessors(thread, all);
        };
    }

    /** While the JVM's own thread has all others stopped, no ordinary process may keep it from ending that. */
    private static void hurryPauses() {
        try (DirectoryStream<Path> threads = Files.newDirectoryStream(Path.of("/proc/self/task"))) {
            for (Path thread : threads) {
                if (Files.readString(thread.resolve("comm")).strip().equals("VM Thread")) {
                    Scheduling.setPriority(Integer.parseInt(String.valueOf(thread.getFileName())), PAUSE_PRIORITY);
                    return;
                }
            }
        } catch (IOException e) {
            LOG.debug("The JVM's thread was not found", e);
        }
    }
}
