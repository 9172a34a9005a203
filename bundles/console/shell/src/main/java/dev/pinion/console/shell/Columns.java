package dev.pinion.console.shell;

import dev.pinion.api.status.PartStatus;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lines of aligned columns. */
final class Columns {
    private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");

    private final List<List<String>> rows = new ArrayList<>();

    Columns row(Object... cells) {
        rows.add(Stream.of(cells).map(Columns::oneLine).toList());
        return this;
    }

    void print(PrintWriter out) {
        out.print(this);
        out.flush();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, row.get(i).length(), Math::max);
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i))
                        .repeat(' ', widths.getOrDefault(i, 0) - row.get(i).length() + 2);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Says how a button or port is doing, or nothing if it is online. */
    static String trouble(PartStatus status) {
        return switch (status.state()) {
            case ONLINE -> "";
            case WAITING -> "waiting " + status.reason();
            case FAILED -> "failed: " + status.reason();
        };
    }

    static String oneLine(Object cell) {
        return CONTROLS.matcher(String.valueOf(cell)).replaceAll(" ");
    }
}
