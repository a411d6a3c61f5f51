package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.cli.station.ArticlePost;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "send", description = "Puts an article on the wire of a running station, and prints its id.")
final class SendCommand extends Subcommand implements Callable<Integer> {
    private static final Pattern JSON_OBJECT = Pattern.compile("\\s*+\\{\\s*+\"");

    @Parameters(paramLabel = "FILE|-", description = "Text whose first line is the headline, or an article as JSON.")
    String file = "-";

    @Option(names = "--priority", paramLabel = "P", description = "routine (default), urgent, bulletin or flash.")
    @Nullable
    String priority;

    @Option(names = "--preformatted", description = "Keep the text's own lines and spacing.")
    boolean preformatted;

    @Option(
            names = "--replaces",
            paramLabel = "ID",
            description = "An article that this one supersedes; may be repeated.")
    List<String> replaces = new ArrayList<>();

    @Option(names = "--language", paramLabel = "TAG", description = "The text's language, such as de or en-GB.")
    @Nullable
    String language;

    @Option(names = "--again", description = "Send it even if the same text has gone out before.")
    boolean again;

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        if (priority != null) {
            query.add("priority=" + Options.of(Map.of("priority", priority)).choice("priority", Priority.ROUTINE));
        }
        if (language != null) {
            if (!Article.isLanguage(language.replace('_', '-'))) {
                throw Options.of(Map.of())
                        .refuse("language", Printable.quote(language) + " is not a tag such as de or en-GB");
            }
            query.add("language=" + language);
        }
        replaces.forEach(id -> query.add("replaces=" + URLEncoder.encode(id, UTF_8)));
        if (again) {
            query.add("again=true");
        }
        String text = Inputs.text(file, Article.MAX_BYTES);
        boolean json = JSON_OBJECT.matcher(text).lookingAt();
        byte[] body = text.getBytes(UTF_8);
        if (json) {
            body = Json.bytes(Json.read(body, Article.class));
        } else if (priority == null) {
            query.add("priority=" + Priority.ROUTINE);
        }
        if (preformatted || !json) {
            query.add("preformatted=" + preformatted);
        }
        String type = json ? "application/json" : "text/plain; charset=utf-8";
        ArticlePost.Accepted accepted = ArticlePost.send(data.folder, query.toString(), type, body, "not sent");
        out().println(accepted.id());
        accepted.warnOfUnknownIds(err());
        if (accepted.repeat()) {
            err().println(
                            "ryry: this is a repeat of an article that the station already has, so it will not go out again; to send it all the same, add --again");
        }
        return ExitCode.OK;
    }
}
