package io.ryry.cli.station;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A page of Prometheus text, as values by series, such as {@code ryry_live_listeners{channel="60wpm"}}. */
record Metrics(Map<String, Double> series) {
    private static final Pattern SAMPLE = Pattern.compile("(?m)^(ryry_\\S+) (-?\\d[\\d.eE+-]*)$");

    static Metrics parse(String text) {
        Map<String, Double> series = new LinkedHashMap<>();
        for (Matcher sample = SAMPLE.matcher(text); sample.find(); ) {
            series.put(sample.group(1), Double.valueOf(sample.group(2)));
        }
        return new Metrics(series);
    }

    OptionalDouble value(String name) {
        Double value = series.get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    OptionalDouble value(String name, String label, String labelValue) {
        return value(name + "{" + label + "=\"" + labelValue + "\"}");
    }
}
