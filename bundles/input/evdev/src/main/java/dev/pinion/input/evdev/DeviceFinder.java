package dev.pinion.input.evdev;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.input.InputDevices;
import dev.pinion.api.input.InputLink;
import dev.pinion.api.input.InputListener;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the device that a builder means, among those of every source. */
final class DeviceFinder {
    private final List<InputDevices> sources;

    DeviceFinder(List<InputDevices> sources) {
        this.sources = List.copyOf(sources);
    }

    /** Returns a path as it is, or the path of the one device that has this name or, failing that, this in its name. */
    String find(String wanted) {
        if (wanted.startsWith("/")) {
            return wanted;
        }
        SortedMap<String, String> names = new TreeMap<>();
        sources.forEach(source -> names.putAll(source.names()));
        List<String> found = pathsWhere(names, name -> name.equalsIgnoreCase(wanted));
        if (found.isEmpty()) {
            found = pathsWhere(names, name -> name.toLowerCase(Locale.ROOT).contains(wanted.toLowerCase(Locale.ROOT)));
        }
        if (found.size() != 1) {
            String all = names.entrySet().stream()
                    .map(entry -> entry.getKey() + " \"" + entry.getValue() + "\"")
                    .collect(Collectors.joining(", "));
            throw new HardwareException("%s named \"%s\"; there are: %s"
                    .formatted(
                            found.isEmpty() ? "no input device is" : "several input devices are",
                            wanted,
                            all.isEmpty() ? "none" : all));
        }
        return found.getFirst();
    }

    InputLink open(String path, InputListener listener) {
        for (InputDevices source : sources) {
            Optional<InputLink> link = source.open(path, listener);
            if (link.isPresent()) {
                return link.get();
            }
        }
        throw new HardwareException(path + ": it does not exist");
    }

    private static List<String> pathsWhere(SortedMap<String, String> names, Predicate<String> wanted) {
        return names.entrySet().stream()
                .filter(entry -> wanted.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }
}
