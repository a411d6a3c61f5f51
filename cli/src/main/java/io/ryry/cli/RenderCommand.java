package io.ryry.cli;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Format, encode and modulate text into a WAV file.", sortOptions = false)
final class RenderCommand extends Subcommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE|-", description = "The text; - is standard input.")
    private String input = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT.wav",
            description = "The WAV file; - is standard output.")
    private String output = "";

    @Option(names = "--preformatted", description = "Keep the layout of a bulletin, a table or teletype art.")
    private boolean preformatted;

    @Mixin
    private final SignalOptions signal = new SignalOptions();

    @Mixin
    private final PageOptions page = new PageOptions();

    @Mixin
    private final StoryOptions story = new StoryOptions();

    @Override
    public Integer call() throws IOException {
        job().run(err());
        return ExitCode.OK;
    }

    RenderJob job() {
        Map<String, Object> options = signal.toMap();
        options.putAll(page.toMap());
        options.putAll(story.toMap());
        return new RenderJob(input, output, preformatted, options);
    }
}
