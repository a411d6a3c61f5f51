package io.ryry.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The page flags. Values stay text, so that the library gives the defaults and the errors, as for station.yaml. */
final class PageOptions {
    @Option(
            names = "--alphabet",
            paramLabel = "A",
            description = "us, ita2, weather, fractions, tdd, ascii or morse (default: us, or the mode's own).")
    private @Nullable String alphabet;

    @Option(names = "--width", paramLabel = "N", description = "Columns, 10 to 250 (default: 69).")
    private @Nullable String width;

    @Option(
            names = "--line-end",
            paramLabel = "CODES",
            description = "Such as cr-lf, cr-cr-cr-lf or cr-cr-lf-ltrs (default: cr-cr-lf).")
    private @Nullable String lineEnd;

    @Option(
            names = "--figures",
            paramLabel = "KEY=SIGN",
            description = "What one key prints in the figures case: a character, bell or none. Repeatable.")
    private @Nullable Map<String, String> figures;

    @Option(
            names = "--shift-policy",
            paramLabel = "POLICY",
            description = "safe (default: right on every receiver), unshift-on-space or no-unshift.")
    private @Nullable String shiftPolicy;

    @Option(names = "--capitals", description = "For ASCII machines without lower case.")
    private @Nullable Boolean capitals;

    @Option(names = "--framing", description = "Put ZCZC before the page and NNNN after it.")
    private @Nullable Boolean framing;

    @Option(
            names = "--max-air-time",
            paramLabel = "TIME",
            description = "Cut longer text at a paragraph or sentence end, such as 5m (default: off).")
    private @Nullable String maxAirTime;

    /** Only the flags that were given, under their names without the dashes. */
    Map<String, Object> toMap() {
        Map<String, Object> given = new LinkedHashMap<>();
        put(given, "alphabet", alphabet);
        put(given, "width", width);
        put(given, "line-end", lineEnd);
        put(given, "figures", figures);
        put(given, "shift-policy", shiftPolicy);
        put(given, "capitals", capitals);
        put(given, "framing", framing);
        put(given, "max-air-time", maxAirTime);
        return given;
    }

    private static void put(Map<String, Object> given, String key, @Nullable Object value) {
        if (value != null) {
            given.put(key, value);
        }
    }
}
