package io.ryry.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds every fault among options, with readers that stop at the first. After each fault the key is mended and its group
 * is read again. Of several mends, the one that leaves the fewest faults is taken, so that a misspelt {@code mode: cw} does
 * not make a fault of {@code wpm} too.
 */
public final class OptionFaults {
    /** Lets the first fault through as an exception. */
    static final OptionFaults FIRST = new OptionFaults(0, Map.of());

    private static final int LOOK_AHEAD = 12;
    private static final Mend LEFT_OUT = new Mend(null, null);

    private final int limit;
    private final Map<String, List<String>> standIns;
    private final Map<String, BadOptionException> found = new LinkedHashMap<>();
    /** The keys whose faults stand whatever the other keys turn out to be. */
    private final Set<String> certain = new HashSet<>();

    private Map<String, Mend> mends = new HashMap<>();

    /** What is read in place of a key's value, and the misspelt key that this was written under, if any. */
    private record Mend(@Nullable Object value, @Nullable String written) {}

    /**
     * Collects up to so many faults.
     *
     * @param standIns by a key's own name, values with which to go on reading where the key cannot be left out
     */
    public OptionFaults(int limit, Map<String, List<String>> standIns) {
        this.limit = limit;
        this.standIns = standIns;
    }

    /** In the order in which they were found, one for each key. */
    public List<BadOptionException> all() {
        return List.copyOf(found.values());
    }

    /** Reads on without a key whose fault is known already. */
    public void leaveOut(String key) {
        mends.put(key, LEFT_OUT);
        certain.add(key);
    }

    /** Whether what was read for the key, or for a group around it, is something other than the user wrote. */
    public boolean isMended(String key) {
        for (String name = key; !name.isEmpty(); name = outer(name)) {
            Mend mend = mends.get(name);
            if (mend != null && mend.written() == null) {
                return true;
            }
        }
        return false;
    }

    /** A key's full name with the user's misspellings put back. */
    public String asWritten(String key) {
        Mend mend = mends.get(key);
        String own = mend == null || mend.written() == null ? key : mend.written();
        String outer = outer(key);
        return outer.isEmpty() ? own : asWritten(outer) + own.substring(outer.length());
    }

    /** The name of the group or list that a key or an entry is in; empty for the outermost. */
    public static String outer(String key) {
        return key.substring(0, Math.max(0, Math.max(key.lastIndexOf('.'), key.lastIndexOf('['))));
    }

    @Nullable
    Object valueOf(String key, @Nullable Object written) {
        Mend mend = mends.get(key);
        return mend == null ? written : mend.value();
    }

    boolean isLeftOut(String key) {
        Mend mend = mends.get(key);
        return mend != null && mend.value() == null;
    }

    void add(BadOptionException fault) {
        if (limit == 0) {
            throw fault;
        }
        Mend earlier = mends.get(fault.key());
        if (found.size() < limit && (earlier == null || earlier.written() != null)) {
            found.putIfAbsent(fault.key(), new BadOptionException(asWritten(fault.key()), fault.problem()));
        }
    }

    /** Only a key that was meant for another makes it worth reading its group again. */
    void addUnknown(BadOptionException fault) {
        if (fault.unknown() != null && fault.unknown().meant() != null) {
            throw fault;
        }
        add(fault);
    }

    /** Empty if no mend lets the reader come to its end. The group is then left out. */
    <T> Optional<T> read(String group, Supplier<T> reader) {
        while (true) {
            try {
                return Optional.of(reader.get());
            } catch (BadOptionException fault) {
                add(fault);
                List<Map<String, Mend>> choices = found.size() < limit ? mendsFor(fault, group) : List.of();
                if (choices.isEmpty()) {
                    mends.put(group, LEFT_OUT);
                    return Optional.empty();
                }
                mends.putAll(choices.size() == 1 ? choices.get(0) : best(choices, group, reader));
                if (fault.unknown() != null) {
                    reconsider(fault.key(), choices.get(0).keySet(), group);
                }
            }
        }
    }

    /** A misspelt key comes to light last, and the faults before it may have been due to its absence. */
    private void reconsider(String unknown, Set<String> mended, String group) {
        certain.add(unknown);
        certain.addAll(mended);
        if (mended.size() > 1) {
            Predicate<String> doubtful =
                    key -> !certain.contains(key) && (group.isEmpty() || key.startsWith(group + "."));
            found.keySet().removeIf(doubtful);
            mends.keySet().removeIf(doubtful);
        }
    }

    private Map<String, Mend> best(List<Map<String, Mend>> choices, String group, Supplier<?> reader) {
        return choices.stream()
                .map(choice -> Map.entry(choice, faultsAfter(choice, group, reader)))
                .min(Comparator.comparingInt(Map.Entry::getValue))
                .orElseThrow()
                .getKey();
    }

    private int faultsAfter(Map<String, Mend> choice, String group, Supplier<?> reader) {
        Map<String, Mend> kept = mends;
        Set<String> known = Set.copyOf(found.keySet());
        mends = new HashMap<>(kept);
        mends.putAll(choice);
        try {
            for (int count = 0; count < LOOK_AHEAD; count++) {
                try {
                    var unused = reader.get();
                    return count + found.size() - known.size();
                } catch (BadOptionException fault) {
                    List<Map<String, Mend>> next = mendsFor(fault, group);
                    if (next.isEmpty()) {
                        break;
                    }
                    mends.putAll(next.get(0));
                }
            }
            return Integer.MAX_VALUE;
        } finally {
            mends = kept;
            found.keySet().retainAll(known);
        }
    }

    /** A key goes from what was written to a guess, to nothing, to a stand-in. After that the group around it must go. */
    private List<Map<String, Mend>> mendsFor(BadOptionException fault, String group) {
        BadOptionException.UnknownKey unknown = fault.unknown();
        if (unknown != null) {
            return List.of(
                    unknown.meant() == null || mends.containsKey(unknown.meant())
                            ? Map.of(unknown.written(), LEFT_OUT)
                            : Map.of(
                                    unknown.written(),
                                    LEFT_OUT,
                                    unknown.meant(),
                                    new Mend(unknown.value(), unknown.written())));
        }
        String key = fault.key();
        Mend earlier = mends.get(key);
        List<String> spare = standIns.getOrDefault(key.substring(key.lastIndexOf('.') + 1), List.of());
        List<Map<String, Mend>> choices = new ArrayList<>();
        if (earlier == null || earlier.written() != null) {
            // A lone guess is the word that was nearly written.
            if (fault.guesses().size() != 1
                    && (spare.isEmpty() || fault.guesses().isEmpty())) {
                choices.add(Map.of(key, LEFT_OUT));
            }
            fault.guesses().forEach(guess -> choices.add(Map.of(key, new Mend(guess, null))));
        } else if (earlier.value() == null && !spare.isEmpty()) {
            spare.forEach(standIn -> choices.add(Map.of(key, new Mend(standIn, null))));
        } else if (earlier.value() != null && !spare.contains(earlier.value())) {
            choices.add(Map.of(key, LEFT_OUT));
        } else if (outer(key).length() > group.length() && !isLeftOut(outer(key))) {
            choices.add(Map.of(outer(key), LEFT_OUT));
        }
        return choices;
    }
}
