package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import io.ryry.cli.station.Endpoints;
import io.ryry.testkit.LoopbackSite;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StationCommandsTest {
    @AutoClose
    private final LoopbackSite fetcher = new LoopbackSite();

    private final List<String> bodies = new CopyOnWriteArrayList<>();
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path data;

    @BeforeEach
    void station() throws IOException {
        fetcher.on("/api/articles", exchange -> {
            bodies.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            LoopbackSite.reply(202, "{\"id\": \"new\"}").handle(exchange);
        });
        Endpoints.Http http = new Endpoints.Http(fetcher.url(""), null);
        String token = Files.writeString(data.resolve("token"), "sample").toString();
        Files.write(
                data.resolve(Endpoints.FILE),
                Json.bytes(new Endpoints(
                        1, Map.of("fetcher", http), new Endpoints.Broker("", null), http, Map.of(), token)));
    }

    @Test
    void sendNamesWhatItReplacesAndItsLanguage() throws IOException {
        String text = Files.writeString(data.resolve("a.txt"), "Sample").toString();

        assertThat(ryry("send", text, "--replaces", "a&b+c", "--replaces", "d", "--language", "de"))
                .isZero();
        assertThat(fetcher.requests().get(0).uri().getRawQuery())
                .startsWith("language=de&replaces=a%26b%2Bc&replaces=d&");
        assertThat(out.toString().strip()).isEqualTo("new");
        assertThat(ryry("send", text, "--language", "German")).isEqualTo(2);
        assertThat(err.toString()).contains("--language", "German");
    }

    @Test
    void sendSaysWhenATextIsARepeat() throws IOException {
        String text = Files.writeString(data.resolve("a.txt"), "Sample").toString();

        assertThat(ryry("send", text, "--again")).isZero();
        assertThat(fetcher.requests().get(0).uri().getRawQuery()).contains("again=true");
        assertThat(err.toString()).isEmpty();

        fetcher.on("/api/articles", LoopbackSite.reply(202, "{\"id\": \"old\", \"repeat\": true}"));
        assertThat(ryry("send", text)).isZero();
        assertThat(out.toString().lines()).containsExactly("new", "old");
        assertThat(err.toString()).contains("repeat", "--again");
    }

    @Test
    void withdrawPostsAWithdrawalAndSaysWhyItFailed() {
        assertThat(ryry("withdraw", "../odd id")).isZero();
        assertThat(Json.read(bodies.get(0).getBytes(UTF_8), Article.class))
                .isEqualTo(Article.withdrawalOf("../odd id"));

        fetcher.on("/api/articles", LoopbackSite.reply(401, "{\"detail\": \"wrong token\"}"));
        assertThat(ryry("withdraw", "old")).isOne();
        assertThat(err.toString()).contains("not withdrawn: wrong token");
    }

    @Test
    void anIdThatTheStationDoesNotKnowIsWarnedOf() throws IOException {
        assertThat(ryry("withdraw", "known")).isZero();
        assertThat(err.toString()).isEmpty();

        fetcher.on("/api/articles", LoopbackSite.reply(202, "{\"id\": \"new\", \"unknown\": [\"tpyo\"]}"));
        String text = Files.writeString(data.resolve("a.txt"), "Sample").toString();
        assertThat(ryry("withdraw", "tpyo")).isZero();
        assertThat(ryry("send", text, "--replaces", "tpyo")).isZero();
        assertThat(err.toString().lines()).hasSize(2).allMatch(line -> line.contains("knows no article \"tpyo\""));
    }

    @Test
    void whatMayStillGoOutIsNeverCalledNotSent() throws IOException {
        String text = Files.writeString(data.resolve("a.txt"), "Sample").toString();

        fetcher.on("/api/articles", LoopbackSite.reply(503, "{\"detail\": \"not confirmed: Kafka is slow\"}"));
        assertThat(ryry("send", text)).isOne();
        fetcher.on("/api/articles", HttpExchange::close);
        assertThat(ryry("send", text)).isOne();

        assertThat(err.toString())
                .contains("not confirmed: Kafka is slow", "the fetcher gave no answer", "again is safe")
                .doesNotContain("not sent", "Exception");
    }

    @Test
    void statusShowsANearlyFullDiskAndStillCallsTheServiceReady() {
        fetcher.on("/q/health", """
                {"checks": [{"name": "disk", "status": "UP", "data": {"warning": "the disk is nearly full"}}]}""");
        fetcher.on("/api/sources", "[]");

        assertThat(ryry("status")).isZero();
        assertThat(out.toString()).containsPattern("fetcher +ready .*the disk is nearly full");
    }

    private int ryry(String... args) {
        return Main.run(
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                Stream.concat(Stream.of(args), Stream.of("--data", data.toString()))
                        .toArray(String[]::new));
    }
}
