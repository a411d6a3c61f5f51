package io.ryry.input;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The keys of one group that its reader has asked for, and what is wrong with those that the user wrote instead. */
final class OptionKeys {
    record Fault(String key, String problem) {}

    private final Map<?, ?> values;
    private final Set<String> asked = new TreeSet<>();

    OptionKeys(Map<?, ?> values) {
        this.values = values;
    }

    void ask(String key) {
        asked.add(key);
    }

    boolean knows(String key) {
        return asked.contains(key);
    }

    Optional<String> firstUnknown() {
        return values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !knows(key))
                .findFirst();
    }

    /** The fault in a key that was probably meant for one that is absent. */
    Optional<Fault> writtenFor(String absent) {
        return values.keySet().stream()
                .map(String::valueOf)
                .filter(key -> !values.containsKey(absent) && !knows(key))
                .filter(key -> Misspellings.meant(name(key), Set.of(absent)).isPresent())
                .findFirst()
                .map(key -> fault(key, ""));
    }

    /** @param elsewhere how to move the key to a group that knows it, or empty */
    Fault fault(String key, String elsewhere) {
        String name = name(key);
        if (knows(name)) {
            return new Fault(name, "needs a colon and a space before its value");
        }
        String hint = elsewhere.isEmpty() ? Misspellings.hint(name, asked) : elsewhere;
        if (hint.isEmpty() && values.get(key) == null) {
            hint = "; if it is part of the value before it, put that value in quotes";
        }
        String known = (hint.endsWith("?") ? " Known here: " : "; known here: ") + String.join(", ", asked);
        return new Fault(name, "unknown key" + hint + known);
    }

    /** With its separator mistyped, a value becomes part of the key, and it may be a secret. */
    private String name(String key) {
        String first = key.split("[:= ]", 2)[0];
        boolean words = key.matches("[a-z]+ [a-z]+") && !knows(first);
        return words || first.isEmpty() ? key : first;
    }
}
