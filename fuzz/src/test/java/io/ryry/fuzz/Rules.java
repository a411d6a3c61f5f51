package io.ryry.fuzz;

import io.ryry.input.BadInputException;
import java.util.Optional;
import java.util.function.Supplier;

/** What every target asks. Plain checks, since an assertion library would take most of the fuzzer's time. */
final class Rules {
    private Rules() {}

    /** The result, or nothing if the input was refused with a reason. Any other exception is a finding. */
    static <T> Optional<T> unlessRefused(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (BadInputException e) {
            require(!e.reason().isBlank(), "a refusal gives its reason");
            return Optional.empty();
        }
    }

    static void require(boolean holds, String rule) {
        if (!holds) {
            throw new AssertionError("broken: " + rule);
        }
    }

    /** Whether text has no control that a terminal or a machine would obey, beyond those that are allowed. */
    static boolean hasNoControls(String text, String allowed) {
        return text.chars().noneMatch(c -> Character.isISOControl(c) && allowed.indexOf(c) < 0);
    }

    /** The choice that one byte of the input stands for. */
    @SafeVarargs
    static <T> T pick(byte selector, T... choices) {
        return choices[(selector & 0xFF) % choices.length];
    }
}
