package dev.pinion.libc;

import java.lang.foreign.Arena;

/** Whom the process runs as. */
public final class Users {
    private static final CFunction GETEUID = CFunction.named("geteuid");
    private static final CFunction INITGROUPS = CFunction.named("initgroups");
    private static final CFunction SETGID = CFunction.named("setgid");
    private static final CFunction SETUID = CFunction.named("setuid");

    private Users() {}

    public static int current() {
        return GETEUID.call(0, 0, 0);
    }

    /** Gives up root for good, in every thread, for a user and its groups. Returns 0, or minus the error number. */
    public static int become(String name, int user, int group) {
        try (Arena arena = Arena.ofConfined()) {
            int result = INITGROUPS.call(arena.allocateFrom(name).address(), group, 0);
            result = result < 0 ? result : SETGID.call(group, 0, 0);
            return result < 0 ? result : SETUID.call(user, 0, 0);
        }
    }
}
