package io.ryry.input;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Named values from a command line, a station.yaml section, a message or a request. All of them are read through this
 * class, so that they accept the same values and give the same errors. A value is a scalar, a list or a map.
 */
public final class Options {
    /** Parsing a number takes time that grows with the square of its length. */
    private static final int LONGEST_NUMBER = 400;

    private static final String COMMA_HINT = "; write it with a decimal point and no commas";

    private final Map<String, Object> defaults = new LinkedHashMap<>();
    private final OptionKeys keys;
    private final OptionFaults faults;
    private final List<Warning> warnings;

    /** A value that is accepted but is probably not what was meant. The key is the option's full name. */
    public record Warning(String key, String problem) {}

    private Options(OptionKeys keys, OptionFaults faults, List<Warning> warnings) {
        this.keys = keys;
        this.faults = faults;
        this.warnings = warnings;
    }

    public static Options of(Map<String, ?> values) {
        return of(values, OptionFaults.FIRST);
    }

    /** Options whose faults are collected, wherever a group is taken with {@link #read}. */
    public static Options of(Map<String, ?> values, OptionFaults faults) {
        return new Options(new OptionKeys("", values, faults, null), faults, new ArrayList<>());
    }

    public static Options none() {
        return of(Map.of());
    }

    /** Gives a key a value when the user has not, for a caller whose default differs from the reader's. */
    public Options byDefault(String key, Object value) {
        defaults.put(key, value);
        return this;
    }

    /** Applies the reader. While faults are collected it is applied anew after each, and may give nothing in the end. */
    public <T> Optional<T> read(Function<Options, T> reader) {
        int earlier = warnings.size();
        return faults.read(keys.groupName(), () -> {
            keys.forget();
            warnings.subList(earlier, warnings.size()).clear();
            return reader.apply(this);
        });
    }

    public boolean has(String key) {
        return value(key) != null;
    }

    public Optional<String> text(String key) {
        Object value = value(key);
        return value == null ? Optional.empty() : Optional.of(scalar(key, value));
    }

    public String text(String key, String fallback) {
        return text(key).orElse(fallback);
    }

    public String required(String key) {
        return text(key).filter(text -> !text.isBlank()).orElseThrow(() -> missing(key, "is required"));
    }

    /** Refuses an absent key, or else the misspelt key that stands in its place. */
    public BadOptionException missing(String key, String problem) {
        return keys.writtenFor(key).orElseGet(() -> refuse(key, problem));
    }

    public double number(String key, double fallback, double min, double max) {
        String text = text(key).orElse(null);
        if (text == null) {
            return fallback;
        }
        if (text.length() > LONGEST_NUMBER) {
            throw refuse(key, Printable.quote(text) + " is too long for a number");
        }
        double number;
        try {
            number = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException e) {
            String hint = text.contains(",") ? COMMA_HINT : "; write it in digits, with no unit";
            throw refuse(key, Printable.quote(text) + " is not a number" + hint)
                    .guessing(List.of(plain(min), plain(max)));
        }
        if (number < min || number > max) {
            throw refuse(key, Printable.quote(text) + " is not between " + plain(min) + " and " + plain(max))
                    .guessing(List.of(plain(min), plain(max)));
        }
        return number;
    }

    public int integer(String key, int fallback, int min, int max) {
        double number = number(key, fallback, min, max);
        if (number != Math.rint(number)) {
            throw refuse(key, plain(number) + " is not a whole number");
        }
        return (int) number;
    }

    public boolean flag(String key, boolean fallback) {
        String text = text(key).orElse(null);
        if (text == null) {
            return fallback;
        }
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw refuse(key, Printable.quote(text) + " is neither true nor false");
        };
    }

    /** A constant of the fallback's enum, under its {@link #name}, in any letter case. */
    public <E extends Enum<E>> E choice(String key, E fallback) {
        String text = text(key).orElse(null);
        if (text == null) {
            return fallback;
        }
        List<String> names = new ArrayList<>();
        for (E constant : fallback.getDeclaringClass().getEnumConstants()) {
            if (name(constant).equalsIgnoreCase(text.strip())) {
                return constant;
            }
            names.add(name(constant));
        }
        throw refuse(
                        key,
                        Printable.quote(text) + " is not one of " + String.join(", ", names)
                                + Misspellings.hint(text, names))
                .guessing(Misspellings.meant(text, names).map(List::of).orElse(names));
    }

    public Duration duration(String key, Duration fallback, Duration min, Duration max) {
        String text = text(key).orElse(null);
        if (text == null) {
            return fallback;
        }
        Duration duration = Durations.parse(text)
                .orElseThrow(() -> refuse(
                        key,
                        Printable.quote(text) + " is not a time such as 30s, 15m or 24h"
                                + (text.contains(",") ? COMMA_HINT : "")));
        if (duration.compareTo(min) < 0 || duration.compareTo(max) > 0) {
            throw refuse(
                    key,
                    Printable.quote(text) + " is not between " + Durations.format(min) + " and "
                            + Durations.format(max));
        }
        return duration;
    }

    /** A duration that {@code off} turns into null. */
    public @Nullable Duration durationOrOff(String key, @Nullable Duration fallback, Duration min, Duration max) {
        if (!has(key)) {
            return fallback;
        }
        return text(key, "").strip().equalsIgnoreCase("off") ? null : duration(key, min, min, max);
    }

    /** A list of scalars; a lone scalar is a list of one. */
    public List<String> list(String key, List<String> fallback) {
        Object value = value(key);
        if (value == null) {
            return fallback;
        }
        if (value instanceof String text && text.matches("[^/]*[,;][^/]*")) {
            warn(key, Printable.quote(text) + " is one entry; for several, write [first, second]");
        }
        return scalars(key, value);
    }

    /** Phrases written as one scalar, as a list, or as a map, of which each entry reads as "key value". */
    public List<String> phrases(String key) {
        Object value = value(key);
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> entry.getKey() + " " + String.join(", ", scalars(key, entry.getValue())))
                    .toList();
        }
        return value == null ? List.of() : scalars(key, value);
    }

    private List<String> scalars(String key, @Nullable Object value) {
        return value instanceof List<?> items
                ? items.stream().map(item -> scalar(key, item)).toList()
                : List.of(scalar(key, value));
    }

    /** A map of scalars whose keys are the user's choice. */
    public Map<String, String> map(String key) {
        Map<String, String> entries = new LinkedHashMap<>();
        mapping(key, value(key))
                .forEach((name, item) -> entries.put(String.valueOf(name), scalar(key + "." + name, item)));
        return entries;
    }

    /** A nested group of options, empty when absent. Ask for it once. */
    public Options section(String key) {
        return child(key, value(key));
    }

    /** A list of nested groups, empty when absent. Ask for it once. */
    public List<Options> sections(String key) {
        Object value = value(key);
        List<Options> sections = new ArrayList<>();
        if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                String entry = key + "[" + i + "]";
                if (!faults.isLeftOut(keys.fullName(entry))) {
                    sections.add(child(entry, items.get(i)));
                }
            }
        } else if (value != null) {
            throw refuse(key, "must be a list, each entry starting with \"- \"");
        }
        return sections;
    }

    public BadOptionException refuse(String key, String problem) {
        return new BadOptionException(keys.fullName(Printable.line(key)), problem);
    }

    /** Refuses a value with which the reader could go on, and lets it do so while faults are collected. */
    public void report(String key, String problem) {
        faults.add(refuse(key, problem));
    }

    public void warn(String key, String problem) {
        warnings.add(new Warning(keys.fullName(Printable.line(key)), problem));
    }

    /** The warnings so far, of this group and of all that it is nested with. */
    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    /** Refuses the first key, here or in a nested group, that nothing has asked for. */
    public void refuseUnknown() {
        keys.refuseUnknown();
    }

    /** How users spell a constant: {@code NYT_NEWSWIRE} is {@code nyt-newswire}. */
    public static String name(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A number without an exponent or trailing zeros. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private @Nullable Object value(String key) {
        Object value = keys.ask(key);
        return value == null ? defaults.get(key) : value;
    }

    private Options child(String key, @Nullable Object value) {
        return new Options(keys.child(key, mapping(key, value)), faults, warnings);
    }

    private Map<?, ?> mapping(String key, @Nullable Object value) {
        if (value == null) {
            return Map.of();
        }
        if (value instanceof Map<?, ?> map) {
            return map;
        }
        throw refuse(key, "must hold keys and values, each written as key: value");
    }

    private String scalar(String key, @Nullable Object value) {
        if (value == null || value instanceof List || value instanceof Map) {
            throw refuse(key, "must be a single value; if it has brackets or a colon, put it in quotes");
        }
        return value.toString();
    }
}
