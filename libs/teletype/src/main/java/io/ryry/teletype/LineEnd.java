package io.ryry.teletype;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** The codes that end a line, each {@code cr}, {@code lf} or {@code ltrs}. */
record LineEnd(List<String> steps) {
    private static final Pattern SEPARATORS = Pattern.compile("[-\\s,_+]");
    private static final Pattern STEP = Pattern.compile("cr|lf|ltrs");
    private static final Pattern VALID = Pattern.compile("(?:cr){1,4}(?:ltrs){0,4}lf(?:ltrs){0,4}");

    static LineEnd from(Options options) {
        String text = String.join(" ", options.list("line-end", List.of("cr-cr-lf")));
        String joined = SEPARATORS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
        if (!VALID.matcher(joined).matches()) {
            throw options.refuse(
                    "line-end",
                    Printable.quote(text) + " is not 1 to 4 cr, one lf and up to 4 ltrs, as in cr-cr-lf-ltrs");
        }
        return new LineEnd(STEP.matcher(joined).results().map(m -> m.group()).toList());
    }

    String name() {
        return String.join("-", steps);
    }
}
