package io.ryry.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of one group that its reader has asked for, and what is wrong with those that the user wrote instead. */
final class OptionKeys {
    private static final int MOST_UNKNOWN = 100;

    private final String prefix;
    private final Map<?, ?> values;
    private final OptionFaults faults;
    private final @Nullable OptionKeys parent;
    private final List<OptionKeys> children = new ArrayList<>();
    private final Set<String> asked = new TreeSet<>();

    OptionKeys(String prefix, Map<?, ?> values, OptionFaults faults, @Nullable OptionKeys parent) {
        this.prefix = prefix;
        this.values = values;
        this.faults = faults;
        this.parent = parent;
    }

    OptionKeys child(String key, Map<?, ?> inner) {
        OptionKeys child = new OptionKeys(fullName(key) + ".", inner, faults, this);
        children.add(child);
        return child;
    }

    /** Such as {@code channels[1]}; empty for the outermost group. */
    String groupName() {
        return prefix.isEmpty() ? "" : prefix.substring(0, prefix.length() - 1);
    }

    String fullName(String key) {
        return prefix.concat(key);
    }

    @Nullable
    Object ask(String key) {
        asked.add(key);
        return faults.valueOf(fullName(key), values.get(key));
    }

    void forget() {
        asked.clear();
        children.clear();
    }

    void refuseUnknown() {
        if (faults.isLeftOut(groupName())) {
            return;
        }
        for (String key : unknown().limit(MOST_UNKNOWN).toList()) {
            String elsewhere = children.stream()
                    .filter(child -> child.asked.contains(key))
                    .map(child -> "; indent it under " + child.groupName().replaceAll("\\[\\d+]$", ""))
                    .findFirst()
                    .orElse(parent != null && parent.asked.contains(key) ? "; it belongs one level further out" : "");
            faults.addUnknown(refusal(key, elsewhere));
        }
        children.forEach(OptionKeys::refuseUnknown);
    }

    /** The fault in a key that was probably meant for one that is absent. */
    Optional<BadOptionException> writtenFor(String absent) {
        return unknown()
                .filter(key -> !values.containsKey(absent))
                .filter(key -> Misspellings.meant(name(key), Set.of(absent)).isPresent())
                .findFirst()
                .map(key -> refusal(key, ""));
    }

    private Stream<String> unknown() {
        return values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !asked.contains(key) && !faults.isLeftOut(fullName(key)));
    }

    /** @param elsewhere how to move the key to a group that knows it, or empty */
    private BadOptionException refusal(String key, String elsewhere) {
        String name = name(key);
        String shown = fullName(Printable.line(name));
        if (asked.contains(name)) {
            return new BadOptionException(shown, "needs a colon and a space before its value")
                    .writtenAs(fullName(key), null, null);
        }
        Object value = values.get(key);
        String hint = elsewhere.isEmpty() ? Misspellings.hint(name, asked) : elsewhere;
        if (hint.isEmpty() && value == null) {
            hint = "; if it is part of the value before it, put that value in quotes";
        }
        // A misspelt key can stop the reader before it has asked for the rest.
        String known = hint.endsWith("?") ? "" : "; known here: " + String.join(", ", asked);
        String meant = Misspellings.meant(name, asked)
                .filter(absent -> elsewhere.isEmpty() && !values.containsKey(absent))
                .map(this::fullName)
                .orElse(null);
        return new BadOptionException(shown, "unknown key" + hint + known).writtenAs(fullName(key), meant, value);
    }

    /** With its separator mistyped, a value becomes part of the key, and it may be a secret. */
    private String name(String key) {
        String first = key.split("[:= ]", 2)[0];
        boolean words = key.matches("[a-z]+ [a-z]+") && !asked.contains(first);
        return words || first.isEmpty() ? key : first;
    }
}
