package dev.pinion.libc;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;

/**
 * A function of the C library that returns an {@code int}. Every argument here travels in a 64-bit register, and a
 * function ignores those that it does not have, so one shape of call serves for all.
 */
record CFunction(MemorySegment address) {
    private static final Linker LINKER = Linker.nativeLinker();
    private static final FunctionDescriptor SHAPE =
            FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG);
    private static final MethodHandle PLAIN = LINKER.downcallHandle(SHAPE, Linker.Option.firstVariadicArg(2));
    private static final MethodHandle CAPTURING =
            LINKER.downcallHandle(SHAPE, Linker.Option.firstVariadicArg(2), Linker.Option.captureCallState("errno"));
    private static final MethodHandle ERRNO_ADDRESS = LINKER.downcallHandle(
            named("__errno_location").address, FunctionDescriptor.of(JAVA_LONG), Linker.Option.critical(false));
    private static final MemorySegment ALL_MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
    private static final MemoryLayout STATE = Linker.Option.captureStateLayout();
    private static final long ERRNO = STATE.byteOffset(MemoryLayout.PathElement.groupElement("errno"));

    static CFunction named(String name) {
        return new CFunction(LINKER.defaultLookup().findOrThrow(name));
    }

    /** Returns the result, or minus the error number. */
    int call(long a, long b, long c) {
        return call(a, b, c, 0, 0);
    }

    int call(long a, long b, long c, long d, long e) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment state = arena.allocate(STATE);
            int result = (int) CAPTURING.invokeExact(address, state, a, b, c, d, e);
            return result >= 0 ? result : -state.get(JAVA_INT, ERRNO);
        } catch (Throwable cause) {
            throw new IllegalStateException("a system call could not be made", cause);
        }
    }

    /**
     * Like {@link #call}, without the allocation that Java makes to capture the error number. That is read afterwards,
     * and a pause of the JVM in between may have left its own {@code EAGAIN} or {@code EINTR} there. A failure is never
     * lost by that, and a success never spoilt.
     */
    int callLightly(long a, long b, long c, long d) {
        try {
            long errno = (long) ERRNO_ADDRESS.invokeExact();
            int result = (int) PLAIN.invokeExact(address, a, b, c, d, 0L);
            // Read on success too, so that no first failure has anything to link here.
            int error = ALL_MEMORY.get(JAVA_INT, errno);
            return result >= 0 ? result : -Math.max(1, error);
        } catch (Throwable cause) {
            throw new IllegalStateException("a system call could not be made", cause);
        }
    }

    /** Like {@link #callLightly}, for a call that can be made again, as it is to be sure of an {@code EAGAIN}. */
    int callRepeatably(long a, long b, long c, long d) {
        int result = callLightly(a, b, c, d);
        return result == -Errno.EAGAIN ? call(a, b, c, d, 0) : result;
    }
}
