package io.ryry.fetcher.adding;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Urls;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.wire.Fields;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A feed that is to be added. Only the id and the address reach station.yaml, and neither can hold a character that
 * means anything to YAML within double quotes, nor the brace of {@code ${NAME}}.
 *
 * @param channels those that list their sources, and are to list this one too
 */
public record NewSource(String id, String url, boolean fullText, List<String> channels) {
    public NewSource {
        Fields.require(id, "id");
        Fields.require(url, "url");
        id = id.strip();
        if (!Fields.isName(id)) {
            throw new BadInputException(
                    "id: " + Printable.quote(id) + " must be up to 64 letters, digits, dots, hyphens and underscores");
        }
        // A URI admits no space, quote, backslash, brace or control character.
        url = FeedFinder.address(url).toASCIIString();
        channels = channels == null
                ? List.of()
                : channels.stream().filter(Objects::nonNull).distinct().toList();
    }

    /** The id, quoted where YAML would take it for a number, a truth value or nothing. */
    String idAsYaml() {
        return id.matches("(?i)\\d.*|null|true|false|yes|no|on|off|y|n") ? '"' + id + '"' : id;
    }

    /** Each as {@code key: value}. */
    List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("id: " + idAsYaml(), "type: feed", "url: \"" + url + '"'));
        if (fullText) {
            keys.add("full-text: true");
        }
        return keys;
    }

    String asOneLine() {
        return "{" + String.join(", ", keys()) + "}";
    }

    /** What the parser must make of {@link #keys}. */
    SourceConfig config() {
        return SourceConfig.from(
                id, Options.of(Map.of("type", "feed", "url", url, "full-text", String.valueOf(fullText))), Path.of(""));
    }

    /** A source with every default, whose stories' pages can be fetched too. */
    static SourceConfig trial(URI url) {
        return new NewSource("preview", url.toString(), true, List.of()).config();
    }

    static boolean isTaken(String id, Station station) {
        return station.sources().stream().anyMatch(source -> source.id().equalsIgnoreCase(id));
    }

    /** The id of the source that reads the address. */
    static Optional<String> readerOf(URI url, Station station) {
        return station.sources().stream()
                .filter(source -> source.details() instanceof SourceConfig.OnWeb onWeb && isAt(onWeb, url))
                .map(SourceConfig::id)
                .findFirst();
    }

    private static boolean isAt(SourceConfig.OnWeb source, URI url) {
        try {
            return Urls.parse(source.http().url()).toASCIIString().equals(url.toASCIIString());
        } catch (FetchException malformed) {
            return false;
        }
    }
}
