package io.ryry.teletype;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * One file of {@code languages/}, laid over the table that it is based on. The head of en.txt describes the format.
 *
 * @param letters by their small forms
 */
record LanguageTable(Map<String, String> entries, Map<Character, String> letters, List<Rule> rules) {
    static final String ENGLISH = "en";

    private static final String SEPARATOR = " = ";
    /** Bounded, since a code has at most three letters. */
    private static final Map<String, LanguageTable> READ = new ConcurrentHashMap<>();

    /** A rewriting of lines that have one of some signs, where the machine lacks it. */
    record Rule(String signs, Pattern pattern, String replacement) {
        String apply(String line, CharacterTable type) {
            boolean needed = signs.chars().anyMatch(sign -> !type.has(sign) && line.indexOf(sign) >= 0);
            return needed ? pattern.matcher(line).replaceAll(replacement) : line;
        }
    }

    static LanguageTable of(String code) {
        LanguageTable table = READ.get(code);
        if (table == null) {
            table = read(code);
            READ.put(code, table);
        }
        return table;
    }

    /** The lines of one file as keys and values, in their order; none if there is no such file. */
    static Map<String, String> lines(String code) {
        Map<String, String> lines = new LinkedHashMap<>();
        try (InputStream in = LanguageTable.class.getResourceAsStream("languages/" + code + ".txt")) {
            String text = in == null ? "" : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            for (String line : text.split("\n", -1)) {
                if (line.isBlank() || line.startsWith("#")) {
                    continue;
                }
                String entry = line.strip() + " ";
                int at = entry.indexOf(SEPARATOR);
                if (at < 0
                        || lines.put(
                                        entry.substring(0, at),
                                        entry.substring(at + 2).strip())
                                != null) {
                    throw new IllegalStateException(code + ".txt: not a new \"key = value\": " + line);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines;
    }

    private static LanguageTable read(String code) {
        Map<String, String> lines = lines(code);
        LanguageTable base = code.equals(ENGLISH)
                ? new LanguageTable(Map.of(), Map.of(), List.of())
                : of(lines.getOrDefault("based-on", ENGLISH));
        if (lines.isEmpty()) {
            return base;
        }
        LanguageTable table = new LanguageTable(
                new HashMap<>(base.entries), new HashMap<>(base.letters), new ArrayList<>(base.rules));
        for (Map.Entry<String, String> line : lines.entrySet()) {
            table.add(line.getKey(), line.getValue());
        }
        return table;
    }

    private void add(String key, String value) {
        if (key.startsWith("rule ")) {
            String[] parts = key.split(" ", 3);
            rules.add(new Rule(parts[1], Pattern.compile(parts[2]), value));
        } else if (key.equals("letters")) {
            for (String pair : value.split(" ", -1)) {
                letters.put(pair.charAt(0), pair.substring(2));
            }
        } else {
            entries.put(key, value);
        }
    }
}
