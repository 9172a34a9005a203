package dev.pinion.tool.setup.rehearsal;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes objects that do nothing, in the place of hardware and services. */
final class Inert {
    private Inert() {}

    /** Returns one whose methods run {@code onCall}, and give zero, nothing or another such object. */
    static <T> T of(Class<T> type, Runnable onCall) {
        InvocationHandler handler = (proxy, method, arguments) -> switch (method.getName()) {
            case "hashCode" -> System.identityHashCode(proxy);
            case "toString" -> type.getSimpleName();
            default -> {
                onCall.run();
                yield nothing(method.getReturnType(), onCall);
            }
        };
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object nothing(Class<?> type, Runnable onCall) {
        if (type.isPrimitive()) {
            return type == void.class ? null : Array.get(Array.newInstance(type, 1), 0);
        }
        return Stream.of(List.of(), Set.of(), new TreeMap<>(), Optional.empty(), new BitSet(), "")
                .filter(type::isInstance)
                .<Object>map(empty -> empty)
                .findFirst()
                .orElseGet(() -> {
                    if (!type.isInterface()) {
                        throw new UnsupportedOperationException(type.getName());
                    }
                    return of(type, onCall);
                });
    }
}
