package dev.pinion.core.host;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Key;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Registration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows the keys of a service that may come and go, and tells of each change that leaves one down. */
final class KeyWatch {
    private final Lane loop;
    private final Runnable pressed;
    private final Map<Buttons, List<Registration>> watched = new HashMap<>();

    /** Creates one. {@code pressed} is run on the loop. */
    KeyWatch(Lane loop, Runnable pressed) {
        this.loop = loop;
        this.pressed = pressed;
    }

    void add(Buttons buttons) {
        loop.execute(() -> watched.put(
                buttons,
                Stream.of(Key.Kind.values())
                        .map(kind -> buttons.onChange(kind, () -> {
                            if (buttons.nextDown(kind, 0) >= 0) {
                                pressed.run();
                            }
                        }))
                        .toList()));
    }

    void remove(Buttons buttons) {
        loop.execute(() ->
                Optional.ofNullable(watched.remove(buttons)).orElse(List.of()).forEach(Registration::close));
    }
}
