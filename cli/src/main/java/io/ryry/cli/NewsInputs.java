package io.ryry.cli;

import io.ryry.fetch.FetchException;
import io.ryry.fetch.Pages;
import io.ryry.fetch.Urls;
import io.ryry.fetch.Validators;
import io.ryry.fetch.Visit;
import io.ryry.fetch.Web;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.news.Faults;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.time.Clock;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The {@code FILE|URL} arguments of {@code feed} and {@code extract}, fetched as the fetcher would. */
final class NewsInputs implements AutoCloseable {
    /** What JSON leaves as it is, but a terminal would obey. */
    private static final Pattern TERMINAL_CONTROL = Pattern.compile("[\\x7F-\\x9F\\u2028-\\u202E\\u2066-\\u2069]");

    private final int limitBytes;
    private @Nullable Web web;
    private @Nullable Pages pages;

    interface Reader<T> {
        T read(byte[] bytes, @Nullable String contentType, @Nullable String url);
    }

    NewsInputs(int limitBytes) {
        this.limitBytes = limitBytes;
    }

    <T> T document(String input, Reader<T> reader) throws IOException {
        if (!Urls.isWeb(input)) {
            return file(input, reader);
        }
        URI url = Urls.parse(input);
        try {
            return web().get(
                            new Web.Request(url, Visit.of(url), "*/*", limitBytes, Validators.NONE),
                            (bytes, reply) -> reader.read(
                                    bytes, reply.contentType(), reply.url().toString()))
                    .orElseThrow();
        } catch (FetchException e) {
            throw Faults.describe(e.reply())
                    .map(fault -> e.saying(e.reason() + "; " + fault))
                    .orElse(e);
        }
    }

    /** Unlike a feed, a page is fetched only if robots.txt allows it. */
    <T> T page(String input, Reader<T> reader) throws IOException {
        if (!Urls.isWeb(input)) {
            return file(input, reader);
        }
        if (pages == null) {
            pages = new Pages(web(), Clock.systemUTC());
        }
        URI url = Urls.parse(input);
        return pages.get(
                url, Visit.of(url), limitBytes, (bytes, reply) -> reader.read(bytes, reply.contentType(), input));
    }

    static void print(PrintWriter out, Article article) {
        out.println(TERMINAL_CONTROL
                .matcher(Json.text(article))
                .replaceAll(
                        control -> "\\\\u%04x".formatted((int) control.group().charAt(0))));
    }

    /** An address is named without its password and query, which may hold a key. */
    static void report(PrintWriter err, String input, String message) {
        String name = Urls.isWeb(input) ? input.replaceFirst("(?s)[?#].*", "").replaceFirst("//[^/]*@", "//") : input;
        err.println(Printable.line("ryry: " + (message.startsWith(name) ? message : name + ": " + message)));
    }

    private <T> T file(String input, Reader<T> reader) throws IOException {
        if (input.matches("(?s)[a-zA-Z][a-zA-Z0-9+]+://.*")) {
            throw new BadInputException("only http and https addresses are fetched");
        }
        return reader.read(Inputs.bytes(input, limitBytes), null, null);
    }

    /** Made on first use, since it costs start-up time. */
    private Web web() {
        if (web == null) {
            web = new Web(
                    Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "dev"),
                    false,
                    Clock.systemUTC(),
                    System.getenv());
        }
        return web;
    }

    @Override
    public void close() {
        if (web != null) {
            web.close();
        }
    }
}
