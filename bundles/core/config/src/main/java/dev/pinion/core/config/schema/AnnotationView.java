package dev.pinion.core.config.schema;

import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads properties through an annotation type, as Declarative Services does. OSGi's Converter can too, but took most
 * of the time of checking a large cabinet, and a Pinscape tool gives a save only three seconds.
 */
public record AnnotationView(Map<String, Object> properties) implements InvocationHandler {
    private static final Pattern DIGITS = Pattern.compile("-?\\d{1,18}");

    /** Returns a view of some properties. */
    public static <A extends Annotation> A of(Map<String, Object> properties, Class<A> type) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, new AnnotationView(properties)));
    }

    /** Tells whether properties have a value of the right type for each element that has no default. */
    public static boolean isWhole(Map<String, Object> properties, Class<? extends Annotation> type) {
        return Stream.of(type.getDeclaredMethods())
                .filter(method -> method.getDefaultValue() == null)
                .allMatch(method -> valueOf(properties, method) != null);
    }

    private static @Nullable Object valueOf(Map<String, Object> properties, Method method) {
        Object value = properties.get(method.getName().replace('_', '.'));
        return value == null ? null : convert(value, method.getReturnType());
    }

    @Override
    public Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
            throws ReflectiveOperationException {
        if (method.getDeclaringClass() == Object.class) {
            return method.invoke(this, arguments);
        }
        Object converted = valueOf(properties, method);
        Object result = converted != null ? converted : method.getDefaultValue();
        if (result == null) {
            throw new IllegalArgumentException(
                    "the table has no setting for " + method.getName() + ", which has no default");
        }
        return result;
    }

    /** Returns null for a value of another type, as a table whose driver is absent may hold. */
    private static @Nullable Object convert(Object value, Class<?> type) {
        if (type.isArray()) {
            List<?> items = value instanceof List<?> list ? list : List.of(value);
            Object array = Array.newInstance(type.componentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, convert(items.get(i), type.componentType()));
            }
            return array;
        }
        if (type.isEnum()) {
            for (Object constant : type.getEnumConstants()) {
                if (((Enum<?>) constant).name().equals(value)) {
                    return constant;
                }
            }
            return null;
        }
        if (type == String.class) {
            return value.toString();
        }
        if (type == boolean.class) {
            return value instanceof Boolean ? value : Boolean.valueOf(value.toString());
        }
        Object number = value instanceof String text && DIGITS.matcher(text).matches() ? Long.valueOf(text) : value;
        return number instanceof Number known ? narrow(known, type) : null;
    }

    private static Object narrow(Number number, Class<?> type) {
        return switch (type.getName()) {
            case "byte" -> number.byteValue();
            case "short" -> number.shortValue();
            case "int" -> number.intValue();
            case "float" -> number.floatValue();
            case "double" -> number.doubleValue();
            default -> number.longValue();
        };
    }
}
