package dev.pinion.api.cabinet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The names of keys. Keyboard names are those of the US layout, because a usage is a place and not a letter. */
final class KeyNames {
    private static final Map<Key, String> USUAL = new LinkedHashMap<>();
    private static final Map<String, Key> BY_NAME = new HashMap<>();
    private static final Pattern SEPARATORS = Pattern.compile("(?<=\\w)[ _-](?=\\w)");

    static {
        run(Key.Kind.KEYBOARD, 0x04, """
                A B C D E F G H I J K L M N O P Q R S T U V W X Y Z 1 2 3 4 5 6 7 8 9 0 Enter|Return Escape|Esc
                Backspace Tab Space Minus|- Equals|= LeftBracket|[ RightBracket|] Backslash|\\ NonUsHash Semicolon|;
                Quote|' Backquote|` Comma|, Period|. Slash|/ CapsLock F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12
                PrintScreen ScrollLock Pause Insert Home PageUp Delete End PageDown Right Left Down Up NumLock
                KeypadSlash KeypadStar KeypadMinus KeypadPlus KeypadEnter Keypad1 Keypad2 Keypad3 Keypad4 Keypad5
                Keypad6 Keypad7 Keypad8 Keypad9 Keypad0 KeypadPeriod NonUsBackslash Application Power KeypadEquals
                F13 F14 F15 F16 F17 F18 F19 F20 F21 F22 F23 F24""");
        run(Key.Kind.KEYBOARD, 0xE0, """
                LeftControl|LeftCtrl LeftShift LeftAlt LeftWindows|LeftGui
                RightControl|RightCtrl RightShift RightAlt RightWindows|RightGui""");
        run(Key.Kind.MEDIA, 0xB5, "NextTrack PreviousTrack Stop");
        run(Key.Kind.MEDIA, 0xCD, "PlayPause");
        run(Key.Kind.MEDIA, 0xE2, "Mute");
        run(Key.Kind.MEDIA, 0xE9, "VolumeUp VolumeDown");
        run(Key.Kind.PINBALL, 1, """
            Start Exit ExtraBall Coin1 Coin2 Coin3 Coin4 Launch Fire LeftFlipper RightFlipper LeftFlipper2 RightFlipper2
            LeftMagnaSave RightMagnaSave TiltBob SlamTilt CoinDoor ServiceCancel ServiceDown ServiceUp ServiceEnter
            NudgeLeft NudgeForward NudgeRight VolumeUp VolumeDown""".replaceAll("\\w+", "Pinball$0"));
        run(
                Key.Kind.GAMEPAD,
                1,
                "Up Down Left Right Start Back LeftStick RightStick LeftBumper RightBumper Guide"
                        .replaceAll("\\w+", "Pad$0"));
        run(Key.Kind.GAMEPAD, 13, "PadA PadB PadX PadY PadLeftTrigger PadRightTrigger");
        for (int button = 1; button <= 32; button++) {
            run(Key.Kind.JOYSTICK, button, "Joystick" + button + "|Button" + button);
        }
    }

    private KeyNames() {}

    static Optional<Key> find(String name) {
        Key known = BY_NAME.get(name.toLowerCase(Locale.ROOT));
        if (known != null || name.isEmpty()) {
            return Optional.ofNullable(known);
        }
        String plain = SEPARATORS.matcher(name.strip()).replaceAll("").toLowerCase(Locale.ROOT);
        if (plain.matches("0x(?!00)[0-9a-f]{2}")) {
            return Optional.of(new Key(Key.Kind.KEYBOARD, Integer.decode(plain)));
        }
        return Optional.ofNullable(BY_NAME.get(plain));
    }

    static String of(Key key) {
        String name = USUAL.get(key);
        return name != null ? name : "0x%02X".formatted(key.code());
    }

    static List<String> all() {
        return List.copyOf(USUAL.values());
    }

    /** Names consecutive codes. Other names for a key follow its usual one, after a bar. */
    private static void run(Key.Kind kind, int firstCode, String names) {
        int code = firstCode;
        for (String word : names.split("\\s+", -1)) {
            Key key = new Key(kind, code++);
            for (String name : word.split("\\|", -1)) {
                USUAL.putIfAbsent(key, name);
                BY_NAME.put(name.toLowerCase(Locale.ROOT), key);
            }
        }
    }
}
