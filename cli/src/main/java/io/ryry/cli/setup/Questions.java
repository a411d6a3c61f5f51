package io.ryry.cli.setup;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes each answer from its flag, or else from the keyboard if there is one, or else takes the default. */
public record Questions(Map<String, Object> flags, @Nullable BufferedReader keyboard, PrintWriter screen) {
    boolean isGiven(String key) {
        return flags.containsKey(key);
    }

    /**
     * A typed answer that the reader refuses is asked for again.
     *
     * @param question null for what only a flag can change
     */
    <T> T ask(String key, @Nullable String question, String usual, Function<Options, T> reader) throws IOException {
        if (isGiven(key) || keyboard == null || question == null) {
            return reader.apply(Options.of(
                    Map.of(key, String.valueOf(flags.getOrDefault(key, usual)).strip())));
        }
        while (true) {
            String typed = line(keyboard, question + (usual.isEmpty() ? "" : " [" + usual + "]") + ": ");
            try {
                return reader.apply(Options.of(Map.of(key, typed.isEmpty() ? usual : typed)));
            } catch (BadOptionException e) {
                tell("  " + e.reason());
            }
        }
    }

    /** No, unless somebody says yes. */
    public boolean confirm(String question) throws IOException {
        return keyboard != null
                && line(keyboard, question + " (yes, no) [no]: ").matches("(?i)y|yes");
    }

    public void tell(String text) {
        if (keyboard != null) {
            screen.println(Printable.line(text).stripTrailing());
        }
    }

    private String line(BufferedReader in, String prompt) throws IOException {
        screen.print(Printable.line(prompt));
        screen.flush();
        String line = in.readLine();
        if (line == null) {
            screen.println();
            throw new BadInputException("the questions were broken off, and nothing was written");
        }
        return line.strip();
    }
}
