package io.ryry.cli;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Recording;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of {@code ryry render}. */
record RenderJob(String input, String output, boolean preformatted, Map<String, Object> options) {
    private static final Set<String> SWITCHES = Set.of("reverse", "capitals", "framing", "preformatted");
    private static final Set<String> VALUED = Set.of(
            "output",
            "mode",
            "baud",
            "mark",
            "shift",
            "stop",
            "shaping",
            "rate",
            "bits",
            "level",
            "lead",
            "tail",
            "wpm",
            "farnsworth",
            "tone",
            "alphabet",
            "width",
            "line-end",
            "language",
            "style",
            "title");

    /**
     * Reads the everyday form of the command, {@code FILE -o OUT --flag value ...}, without picocli, which takes longer
     * to start than an hour of signal takes to render. Null leaves every other form, and every mistake, to picocli.
     */
    static @Nullable RenderJob ofPlainArguments(List<String> arguments) {
        Map<String, Object> given = new HashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            String word = arguments.get(i);
            String key = word.equals("-o") ? "output" : word.startsWith("--") ? word.substring(2) : "";
            Object earlier;
            if (isValue(word)) {
                earlier = given.put("input", word);
            } else if (SWITCHES.contains(key)) {
                earlier = given.put(key, true);
            } else if (VALUED.contains(key) && i + 1 < arguments.size() && isValue(arguments.get(i + 1))) {
                earlier = given.put(key, arguments.get(++i));
            } else {
                return null;
            }
            if (earlier != null) {
                return null;
            }
        }
        return given.remove("input") instanceof String input && given.remove("output") instanceof String output
                ? new RenderJob(input, output, given.remove("preformatted") != null, given)
                : null;
    }

    private static boolean isValue(String word) {
        return word.equals("-") || !word.startsWith("-");
    }

    void run(PrintWriter err) throws IOException {
        TextSetter setter = TextSetter.from(Options.of(options));
        LineFormat format = setter.format();
        String text = Inputs.text(input, Typesetter.MAX_CHARACTERS);
        if ((text.startsWith("RIFF") || text.startsWith("RF64")) && text.indexOf('\0') >= 0) {
            throw new BadInputException(input + " is a WAV file, not text; ryry decode reads those");
        }
        if (wouldOverwriteInput()) {
            throw new BadInputException(input + " is both the text and the WAV file; give another name to -o");
        }
        try (WavOutput wav = WavOutput.open(output)) {
            Page page = setter.set(text, preformatted);
            if (page.text().isBlank() && !options.containsKey("lead")) {
                throw new BadInputException("the text has nothing to send; for a bare tone, give --lead");
            }
            Recording recording = new Recording(format.signal(), LineFormat.join(format.encode(page)));
            if (recording.isRf64()) {
                err.println("ryry: the signal passes the 4 GiB limit of WAV, so it is written as RF64");
            }
            wav.write(recording);
        }
    }

    private boolean wouldOverwriteInput() throws IOException {
        return !input.equals("-")
                && !output.equals("-")
                && Path.of(output).toFile().isFile()
                && Files.isSameFile(Path.of(input), Path.of(output));
    }
}
