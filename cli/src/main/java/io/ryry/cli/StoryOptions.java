package io.ryry.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a text as an article. */
final class StoryOptions extends GivenFlags {
    @Option(names = "--title", paramLabel = "TEXT", description = "Set the text as an article under this headline.")
    @Nullable
    String title;

    @Option(names = "--id", paramLabel = "ID", description = "The article's id or serial, printed after ZCZC.")
    @Nullable
    String id;

    @Option(
            names = "--priority",
            paramLabel = "P",
            description = "The article's bells: routine (default), urgent, bulletin or flash.")
    @Nullable
    String priority;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "The article's page: full (default), compact, or headlines, which leaves out its text.")
    @Nullable
    String style;
}
