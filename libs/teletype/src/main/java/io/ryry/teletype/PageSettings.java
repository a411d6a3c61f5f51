package io.ryry.teletype;

import io.ryry.input.Durations;
import io.ryry.input.OptionBacked;
import io.ryry.input.Options;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How pages are set and coded for one kind of receiver. Immutable. */
public final class PageSettings extends OptionBacked {
    private final CharacterTable type;
    private final int width;
    private final LineEnd lineEnd;
    private final ShiftPolicy shiftPolicy;
    private final boolean capitals;
    private final boolean framing;
    private final @Nullable Duration maxAirTime;
    private final Language language;
    private final PageStyle style;

    private PageSettings(Options options, Alphabet fallback) {
        capitals = options.flag("capitals", false);
        type = CharacterTable.from(options, options.choice("alphabet", fallback), capitals);
        width = options.integer("width", 69, 10, 250);
        lineEnd = LineEnd.from(options);
        shiftPolicy = options.choice("shift-policy", ShiftPolicy.SAFE);
        framing = options.flag("framing", false);
        maxAirTime = options.durationOrOff("max-air-time", null, Duration.ofSeconds(10), Duration.ofDays(1));
        language = Language.from(options);
        style = options.choice("style", PageStyle.FULL);
    }

    /** Reads alphabet, width, line-end, figures, shift-policy, capitals, framing, max-air-time, language and style. */
    public static PageSettings from(Options options, Alphabet fallback) {
        return new PageSettings(options, fallback);
    }

    public Alphabet alphabet() {
        return type.alphabet();
    }

    public int width() {
        return width;
    }

    /** The language of a text that names none of its own. */
    public Language language() {
        return language;
    }

    /** JSON-friendly values that {@link #from} reads back. */
    @Override
    public Map<String, Object> toOptions() {
        Map<String, Object> options = new LinkedHashMap<>();
        options.put("alphabet", Options.name(alphabet()));
        options.put("width", width);
        options.put("line-end", lineEnd.name());
        if (!type.overrides().isEmpty()) {
            options.put("figures", type.overrides());
        }
        options.put("shift-policy", Options.name(shiftPolicy));
        options.put("capitals", capitals);
        options.put("framing", framing);
        options.put("max-air-time", maxAirTime == null ? "off" : Durations.format(maxAirTime));
        // Stored audio is compared by these options, so a channel that sets neither must not gain a key.
        if (language.tag() != null) {
            options.put("language", language.tag());
        }
        if (style != PageStyle.FULL) {
            options.put("style", Options.name(style));
        }
        return options;
    }

    CharacterTable type() {
        return type;
    }

    PageStyle style() {
        return style;
    }

    LineEnd lineEnd() {
        return lineEnd;
    }

    ShiftPolicy shiftPolicy() {
        return shiftPolicy;
    }

    /** Whether each page stands between ZCZC and NNNN. */
    public boolean framing() {
        return framing;
    }

    @Nullable
    Duration maxAirTime() {
        return maxAirTime;
    }
}
