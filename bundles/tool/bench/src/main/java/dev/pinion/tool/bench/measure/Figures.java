package dev.pinion.tool.bench.measure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;

/** The results, in the order in which they were measured. */
final class Figures {
    private static final Map<String, Double> TARGETS = Map.ofEntries(
            Map.entry("boot_ratio", 1.5),
            Map.entry("busy_input_p99_ratio", 2.0),
            Map.entry("busy_output_p99_ratio", 2.0),
            Map.entry("busy_input_p999_ratio", 3.0),
            Map.entry("bus_output_p99_ratio", 1.2),
            Map.entry("idle_wake_ups_per_second", 800.0),
            Map.entry("tenfold_edit_ratio", 3.0),
            Map.entry("input_p50_ratio", 1.3),
            Map.entry("output_p50_ratio", 1.3),
            Map.entry("input_p99_ratio", 1.5),
            Map.entry("output_p99_ratio", 1.5),
            Map.entry("drop_in_ms", 150.0),
            Map.entry("steady_bytes_per_second", 0.0),
            Map.entry("rss_mb", 150.0));

    private static final Map<String, Double> PERCENTILES =
            new TreeMap<>(Map.of("_p50", 50.0, "_p99", 99.0, "_p999", 99.9));

    private final Map<String, BigDecimal> values = new LinkedHashMap<>();

    void put(String key, double value) {
        if (Double.isFinite(value)) {
            values.put(
                    key,
                    BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).stripTrailingZeros());
        }
    }

    void putDelays(String prefix, Subject subject) {
        putPercentiles(prefix + "input", subject.inputs);
        putPercentiles(prefix + "output", subject.outputs);
    }

    void putRatios(String prefix, Histogram ours, Histogram floor) {
        PERCENTILES.forEach((name, percent) -> put(
                prefix + name + "_ratio",
                (double) ours.getValueAtPercentile(percent) / floor.getValueAtPercentile(percent)));
    }

    String json() {
        return values.entrySet().stream()
                .map(figure ->
                        "  \"" + figure.getKey() + "\": " + figure.getValue().toPlainString())
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    String table() {
        StringBuilder text = new StringBuilder("The buttons' filters, which wait on purpose, were off.\n");
        values.forEach((key, value) -> {
            Double target = TARGETS.get(key);
            text.append("%-28s %10s%s%n"
                    .formatted(
                            key,
                            value.toPlainString(),
                            target == null
                                    ? ""
                                    : "  " + (value.doubleValue() <= target ? "met" : "MISSED") + ": at most "
                                            + target));
        });
        return text.toString();
    }

    void putPercentiles(String prefix, Histogram nanos) {
        PERCENTILES.forEach((name, percent) -> put(prefix + name + "_us", nanos.getValueAtPercentile(percent) / 1e3));
        put(prefix + "_max_us", nanos.getMaxValue() / 1e3);
    }
}
