package dev.pinion.libc;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.MemorySegment;
import java.util.BitSet;

/** How the kernel schedules threads, which it knows by IDs of its own. */
public final class Scheduling {
    private static final int ROUND_ROBIN = 2;
    private static final int RESET_ON_FORK = 0x4000_0000;
    private static final int LOCK_ALL_ON_FAULT = 1 | 2 | 4;
    private static final int MASK_BYTES = 128;

    private static final CFunction GETTID = CFunction.named("gettid");
    private static final CFunction SET_SCHEDULER = CFunction.named("sched_setscheduler");
    private static final CFunction GET_AFFINITY = CFunction.named("sched_getaffinity");
    private static final CFunction SET_AFFINITY = CFunction.named("sched_setaffinity");
    private static final CFunction MALLOC_TRIM = CFunction.named("malloc_trim");
    private static final CFunction CLOCK_GETTIME = CFunction.named("clock_gettime");
    private static final CFunction MLOCKALL = CFunction.named("mlockall");

    private Scheduling() {}

    public static int currentThread() {
        return GETTID.call(0, 0, 0);
    }

    /** Gives a thread a real-time priority, which its children do not get, or with 0 none. Tells whether it may. */
    public static boolean setPriority(int thread, int priority) {
        MemorySegment parameter = Libc.memory(Integer.BYTES);
        parameter.set(JAVA_INT, 0, priority);
        int policy = (priority > 0 ? ROUND_ROBIN : 0) | RESET_ON_FORK;
        return Libc.keeping(parameter, SET_SCHEDULER.call(thread, policy, parameter.address())) == 0;
    }

    /** Returns the processors that this thread may run on. */
    public static BitSet processors() {
        MemorySegment mask = Libc.memory(MASK_BYTES);
        GET_AFFINITY.call(0, MASK_BYTES, mask.address());
        return BitSet.valueOf(mask.toArray(JAVA_BYTE));
    }

    public static void setProcessors(int thread, BitSet processors) {
        MemorySegment mask = Libc.memory(MASK_BYTES).copyFrom(MemorySegment.ofArray(processors.toByteArray()));
        Libc.keeping(mask, SET_AFFINITY.call(thread, MASK_BYTES, mask.address()));
    }

    /** Gives back what the C heap no longer needs, and keeps every page from its first use on. Tells whether it may. */
    public static boolean lockMemory() {
        MALLOC_TRIM.call(0, 0, 0);
        return MLOCKALL.call(LOCK_ALL_ON_FAULT, 0, 0) == 0;
    }

    /** Returns the processor time that a process has had, or minus the error number. */
    public static long processorNanos(long process) {
        MemorySegment time = Libc.memory(2 * Long.BYTES);
        // This is how the kernel numbers a process's clock of scheduled time.
        int result = CLOCK_GETTIME.call(~process << 3 | 2, time.address(), 0);
        return result < 0 ? result : time.get(JAVA_LONG, 0) * 1_000_000_000 + time.get(JAVA_LONG, Long.BYTES);
    }
}
