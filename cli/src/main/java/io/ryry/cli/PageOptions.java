package io.ryry.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The page flags. */
final class PageOptions extends GivenFlags {
    @Option(
            names = "--alphabet",
            paramLabel = "A",
            description = "us, ita2, mtk2, weather, fractions, tdd, ascii or morse (default: us, or the mode's own).")
    @Nullable
    String alphabet;

    @Option(
            names = "--language",
            paramLabel = "TAG",
            description = "The text's language, such as de, by which letters and signs are spelled out.")
    @Nullable
    String language;

    @Option(names = "--width", paramLabel = "N", description = "Columns, 10 to 250 (default: 69).")
    @Nullable
    String width;

    @Option(
            names = "--line-end",
            paramLabel = "CODES",
            description = "Such as cr-lf, cr-cr-cr-lf or cr-cr-lf-ltrs (default: cr-cr-lf).")
    @Nullable
    String lineEnd;

    @Option(
            names = "--figures",
            paramLabel = "KEY=SIGN",
            description = "What one key prints in the figures case: a character, bell or none. Repeatable.")
    @Nullable
    Map<String, String> figures;

    @Option(
            names = "--shift-policy",
            paramLabel = "POLICY",
            description = "safe (default: right on every receiver), unshift-on-space or no-unshift.")
    @Nullable
    String shiftPolicy;

    @Option(names = "--capitals", description = "For ASCII machines without lower case.")
    @Nullable
    Boolean capitals;

    @Option(names = "--framing", description = "Put ZCZC before the page and NNNN after it.")
    @Nullable
    Boolean framing;

    @Option(
            names = "--max-air-time",
            paramLabel = "TIME",
            description = "Cut longer text at a paragraph or sentence end, such as 5m (default: off).")
    @Nullable
    String maxAirTime;
}
