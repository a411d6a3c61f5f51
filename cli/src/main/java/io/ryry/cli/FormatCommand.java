package io.ryry.cli;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.teletype.Typesetter;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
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

    @Option(names = "--baud", paramLabel = "N", description = "The speed by which --max-air-time is judged.")
    private @Nullable String baud;

    @Option(names = "--title", paramLabel = "TEXT", description = "Set the text as an article under this headline.")
    private @Nullable String title;

    @Option(names = "--id", paramLabel = "ID", description = "The article's id or serial, printed after ZCZC.")
    private @Nullable String id;

    @Option(
            names = "--priority",
            paramLabel = "P",
            description = "The article's bells: routine (default), urgent, bulletin or flash.")
    private @Nullable String priority;

    @Override
    public Integer call() throws IOException {
        LineFormat format = format();
        int bells = Options.of(priority == null ? Map.of() : Map.of("priority", priority))
                .choice("priority", Priority.ROUTINE)
                .bells();
        String text = Inputs.text(file, Typesetter.MAX_CHARACTERS);
        Page set = title == null && id == null && priority == null
                ? format.typeset(text, preformatted)
                : format.typeset(new Story(
                        Objects.toString(id, ""),
                        Objects.toString(title, ""),
                        text,
                        null,
                        null,
                        null,
                        bells,
                        preformatted));
        out().print(set.text());
        return ExitCode.OK;
    }

    /** The alphabet chooses the mode, since only its speed matters here. */
    private LineFormat format() {
        Map<String, Object> options = new HashMap<>(page.toMap());
        options.put(
                "mode",
                switch (Options.of(options).choice("alphabet", Alphabet.US)) {
                    case TDD -> "tdd";
                    case ASCII -> "ascii";
                    case MORSE -> "cw";
                    default -> "rtty";
                });
        if (baud != null) {
            options.put("baud", baud);
        }
        return LineFormat.from(Options.of(options));
    }
}
