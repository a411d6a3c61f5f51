package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.cli.station.Endpoints;
import io.ryry.cli.station.ServiceReply;
import io.ryry.input.Options;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.util.Map;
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

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() throws IOException {
        Priority chosen = priority == null
                ? Priority.ROUTINE
                : Options.of(Map.of("priority", priority)).choice("priority", Priority.ROUTINE);
        String text = Inputs.text(file, Article.MAX_BYTES);
        ServiceReply reply;
        if (JSON_OBJECT.matcher(text).lookingAt()) {
            Article article = Json.read(text.getBytes(UTF_8), Article.class);
            Article.Builder changed = article.toBuilder()
                    .priority(priority == null ? article.priority() : chosen)
                    .preformatted(preformatted || article.preformatted());
            reply = post("", "application/json", Json.bytes(changed.build()));
        } else {
            reply = post(
                    "?priority=" + chosen + "&preformatted=" + preformatted,
                    "text/plain; charset=utf-8",
                    text.getBytes(UTF_8));
        }
        if (reply.status() != HttpURLConnection.HTTP_ACCEPTED) {
            throw new IOException("not sent: " + reply.json().path("detail").asText("status " + reply.status()));
        }
        out().println(reply.json().path("id").asText());
        return ExitCode.OK;
    }

    private ServiceReply post(String query, String contentType, byte[] body) throws IOException {
        Endpoints station = Endpoints.read(data.folder);
        try {
            return ServiceReply.post(
                    station.url("fetcher") + "/api/articles" + query, station.token(), contentType, body);
        } catch (ConnectException e) {
            throw new IOException("not sent: the fetcher does not answer at " + station.url("fetcher"), e);
        }
    }
}
