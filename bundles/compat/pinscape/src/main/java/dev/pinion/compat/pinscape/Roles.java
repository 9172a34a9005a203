package dev.pinion.compat.pinscape;

import dev.pinion.api.cabinet.Numbering;
import dev.pinion.api.part.Parts;
import dev.pinion.api.part.PinscapeType;
import dev.pinion.api.settings.Table;
import java.lang.annotation.Annotation;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Which table of a cabinet plays each role that variables know. A role is called what its table would be if it had to
 * be created: {@code port.5} is the port with the number 5, and {@code output.pwm} the first part with PWM pins.
 */
public final class Roles {
    /** The driver of the personality whose variables these are. */
    public static final String DRIVER = "pinscape";

    /** The role of its table. */
    public static final String USB = "usb." + DRIVER;

    private static final Pattern NUMBERED = Pattern.compile(".*[._](\\d+)");

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, String> byName = new HashMap<>();
    private final Map<String, String> wishes;
    private final Set<String> takenNames;
    private final PinMap pins;
    private final TypedParts parts;

    /** Casts some tables. {@code wishes} names the tables for roles that none of them plays. */
    public Roles(List<Table> all, Map<String, String> wishes, Parts declared) {
        this.wishes = wishes;
        this.parts = new TypedParts(declared);
        this.takenNames = all.stream().map(Table::name).collect(Collectors.toSet());
        all.forEach(table -> roleOf(table).ifPresent(role -> tables.putIfAbsent(role, table)));
        for (String kind : List.of("port", "button", "remote")) {
            List<Table> ofKind = all.stream()
                    .filter(t -> t.kind().equals(kind))
                    .sorted(Comparator.comparing(Table::name))
                    .toList();
            Numbering.of(ofKind, t -> t.as(Views.Numbered.class).number())
                    .forEach((number, table) -> tables.put(kind + "." + number, table));
        }
        tables.forEach((role, table) -> byName.putIfAbsent(table.name(), role));
        boolean kl25z = view("board", Views.Board.class)
                .filter(b -> b.layout().equalsIgnoreCase("kl25z"))
                .isPresent();
        pins = kl25z
                ? PinMap.SAME
                : PinMap.pi(view(USB, Views.Usb.class)
                        .map(usb -> List.of(usb.pinMap()))
                        .orElse(List.of()));
    }

    private Roles(Roles other, UnaryOperator<String> recast) {
        other.tables.forEach((role, table) -> tables.put(recast.apply(role), table));
        tables.forEach((role, table) -> byName.putIfAbsent(table.name(), role));
        wishes = other.wishes;
        takenNames = other.takenNames;
        pins = other.pins;
        parts = other.parts;
    }

    /** Returns these tables in other roles. */
    Roles recast(UnaryOperator<String> newRole) {
        return new Roles(this, newRole);
    }

    public static Roles of(List<Table> tables, Parts parts) {
        return new Roles(tables, Map.of(), parts);
    }

    public Optional<Table> table(String role) {
        return Optional.ofNullable(tables.get(role));
    }

    /** Returns the name of a role's table, or a free one for it. */
    public String nameOf(String role) {
        return table(role).map(Table::name).orElseGet(() -> {
            String name = wishes.getOrDefault(role, role);
            while (takenNames.contains(name)) {
                name += "_";
            }
            return name;
        });
    }

    boolean hasKind(String kind) {
        return takenNames.stream().anyMatch(name -> name.startsWith(kind + "."));
    }

    public PinMap pins() {
        return pins;
    }

    <A extends Annotation> Optional<A> view(String role, Class<A> type) {
        return table(role).map(table -> table.as(type));
    }

    /** Returns the role of the table with a name, or nothing if it plays none. */
    public String roleNamed(String name) {
        return byName.getOrDefault(name, "");
    }

    /** Returns the number in the role of the table with a name; 0 if there is none. */
    int numberNamed(String name) {
        Matcher number = NUMBERED.matcher(roleNamed(name));
        return number.matches() ? Integer.parseInt(number.group(1)) : 0;
    }

    /** Returns each role's table. */
    public Map<String, Table> all() {
        return Collections.unmodifiableMap(tables);
    }

    TypedParts parts() {
        return parts;
    }

    /** Returns the role of the part that stands for a Pinscape's own button pins or keyboard. */
    String own(String kind) {
        return parts.tableOf(kind, PinscapeType.OWN);
    }

    /** Returns the role of the output with a port type. Only chips on I2C have numbers. */
    String output(int type, int chip) {
        return type == PortTopic.GPIO_PWM
                ? "output.pwm"
                : parts.tableOf("output", type) + (type == PortTopic.TLC59116 ? "_" + chip : "");
    }

    /** Returns the port type of an output; 0 if it has none. */
    int portTypeOf(Table output) {
        List<Integer> types = parts.typesOf(output);
        return types.contains(PortTopic.GPIO_PWM)
                        && output.as(Views.Output.class).pwm()
                ? PortTopic.GPIO_PWM
                : types.stream().findFirst().orElse(0);
    }

    private Optional<String> roleOf(Table table) {
        return switch (table.kind()) {
            case "board", "nudge", "plunger", "ir", "tv" -> Optional.of(table.kind());
            case "usb", "input" ->
                Optional.of(
                        parts.typesOf(table).contains(PinscapeType.OWN)
                                ? own(table.kind())
                                : table.kind() + "." + table.driver().orElse(""));
            case "output" ->
                Optional.of(portTypeOf(table))
                        .filter(type -> type != 0)
                        .map(type -> output(type, table.as(Views.Output.class).address() & 0x0F));
            default -> Optional.empty();
        };
    }
}
