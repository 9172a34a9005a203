package dev.pinion.tool.setup.rehearsal;

import dev.pinion.api.driver.FrameSource;
import dev.pinion.api.input.InputDevices;
import dev.pinion.api.input.InputLink;
import dev.pinion.api.input.InputListener;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.settings.Table;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.ComponentContext;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/**
 * Makes a table's driver from its component's description. Declarative Services would also hand it to the core, which
 * would run it, and give it the real services that it asks for. Here each of those is inert.
 */
final class DriverMaker {
    /** What this needs of a table that names an input device. */
    @interface Named {
        String device() default "";
    }

    private final BundleContext context;
    private final Map<String, ComponentDescriptionDTO> components = new HashMap<>();
    private final Optional<Table> frames;

    DriverMaker(BundleContext context, Collection<ComponentDescriptionDTO> descriptions, List<Table> tables) {
        this.context = context;
        descriptions.forEach(description -> Stream.of(description.configurationPid)
                .filter(_ -> description.serviceInterfaces.length > 0)
                .forEach(pid -> components.put(pid, description)));
        this.frames =
                tables.stream().filter(table -> table.kind().equals("frames")).findFirst();
    }

    /**
     * Makes a new one.
     *
     * @param onAsking run whenever it calls a service
     * @throws ReflectiveOperationException if it is not installed, or cannot be made in this way
     */
    Object make(Table table, Runnable onAsking) throws ReflectiveOperationException {
        String pid = "pinion." + table.kind() + "." + table.driver().orElse("");
        ComponentDescriptionDTO component = components.get(pid);
        if (component == null) {
            throw new ClassNotFoundException(pid);
        }
        Class<?> type = context.getBundle(component.bundle.id).loadClass(component.implementationClass);
        Constructor<?> constructor = Stream.of(type.getConstructors())
                .filter(candidate -> candidate.getParameterCount() == component.init)
                .findFirst()
                .orElseThrow(() -> new NoSuchMethodException(pid));
        Object driver = constructor.newInstance(arguments(constructor, table, onAsking));
        List<String> fields = List.of(Objects.requireNonNullElse(component.activationFields, new String[0]));
        for (Field field : type.getDeclaredFields()) {
            if (fields.contains(field.getName())) {
                field.setAccessible(true);
                field.set(driver, argument(field.getType(), field.getGenericType(), table, onAsking));
            }
        }
        Optional<Method> activate = Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(ancestor -> Stream.of(ancestor.getDeclaredMethods()))
                .filter(method -> method.getName().equals(Objects.requireNonNullElse(component.activate, "activate")))
                .findFirst();
        if (activate.isPresent()) {
            activate.get().setAccessible(true);
            activate.get().invoke(driver, arguments(activate.get(), table, onAsking));
        }
        return driver;
    }

    private @Nullable Object[] arguments(Executable call, Table table, Runnable onAsking)
            throws ReflectiveOperationException {
        @Nullable Object[] values = new Object[call.getParameterCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = argument(call.getParameterTypes()[i], call.getGenericParameterTypes()[i], table, onAsking);
        }
        return values;
    }

    private @Nullable Object argument(Class<?> type, Type generic, Table table, Runnable onAsking)
            throws ReflectiveOperationException {
        if (type == PinionPart.class) {
            return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (_, _, _) -> table.name());
        }
        if (type.isAnnotation()) {
            return table.as(type.asSubclass(Annotation.class));
        }
        if (type == FrameSource.class) {
            return frames.isPresent() && !frames.get().equals(table) ? make(frames.get(), onAsking) : null;
        }
        if (type == InputDevices.class) {
            return devices(table.as(Named.class).device(), onAsking);
        }
        if (type.isAssignableFrom(List.class)
                && generic instanceof ParameterizedType list
                && list.getActualTypeArguments()[0] instanceof Class<?> item) {
            return Stream.ofNullable(argument(item, item, table, onAsking)).toList();
        }
        // Settings that came in these ways would all seem to be unset.
        if (type == Map.class || type == ComponentContext.class || !type.isInterface()) {
            throw new InstantiationException(type.getName());
        }
        return Inert.of(type, onAsking);
    }

    /** The device that is wanted is plugged in, and nothing on it is pressed. */
    private static InputDevices devices(String name, Runnable onAsking) {
        return new InputDevices() {
            @Override
            public SortedMap<String, String> names() {
                onAsking.run();
                return new TreeMap<>(Map.of("a device", name));
            }

            @Override
            public Optional<InputLink> open(String path, InputListener listener) {
                return Optional.of(Inert.of(InputLink.class, onAsking));
            }
        };
    }
}
