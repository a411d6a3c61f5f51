package io.ryry.cli;

import io.ryry.input.Options;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Typesetter;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", description = "Print text as the paper will show it.")
final class FormatCommand extends Subcommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE|-", description = "Text, or - for standard input.")
    private String file = "-";

    @Mixin
    private PageOptions page = new PageOptions();

    @Option(names = "--preformatted", description = "Keep the layout, even if the text shows no columns or indents.")
    private boolean preformatted;

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description =
                    "A mode of ryry render, such as sitor-b, for its alphabet and speed (default: by the alphabet).")
    private @Nullable String mode;

    @Option(names = "--baud", paramLabel = "N", description = "The speed by which --max-air-time is judged.")
    private @Nullable String baud;

    @Mixin
    private StoryOptions story = new StoryOptions();

    @Override
    public Integer call() throws IOException {
        TextSetter setter = TextSetter.from(options());
        out().print(setter.set(Inputs.text(file, Typesetter.MAX_CHARACTERS), preformatted)
                .text());
        return ExitCode.OK;
    }

    /** Unless it is given, the alphabet chooses the mode, since only its speed matters here. */
    private Options options() {
        Map<String, Object> options = new HashMap<>(page.toMap());
        options.putAll(story.toMap());
        options.put(
                "mode",
                switch (Options.of(options).choice("alphabet", Alphabet.US)) {
                    case TDD -> "tdd";
                    case ASCII -> "ascii";
                    case MORSE -> "cw";
                    default -> "rtty";
                });
        if (mode != null) {
            options.put("mode", mode);
        }
        if (baud != null) {
            options.put("baud", baud);
        }
        return Options.of(options);
    }
}
