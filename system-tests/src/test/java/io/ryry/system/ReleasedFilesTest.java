package io.ryry.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.modem.LineFormat;
import io.ryry.wire.Article;
import io.ryry.wire.AsRun;
import io.ryry.wire.Chunk;
import io.ryry.wire.FormattedPage;
import io.ryry.wire.Frame;
import io.ryry.wire.Json;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each release's files that open without a station. */
class ReleasedFilesTest {
    interface AsOptions {
        @JsonValue
        Map<String, Object> toOptions();
    }

    @ParameterizedTest
    @EnumSource
    void everyKeyOfStationYamlMeansWhatItDid(Release release) throws IOException {
        Station station = new StationFile(Map.of("SAMPLE_KEY", "sample-key"))
                .parse(Files.readString(release.file("every-key.yaml")), "station.yaml", Path.of("/sample"));

        String json =
                Json.MAPPER.copy().addMixIn(LineFormat.class, AsOptions.class).writeValueAsString(station);
        Release.assertKept("station", release.documents("every-key.json").get(0), Json.MAPPER.readTree(json));
    }

    @ParameterizedTest
    @EnumSource
    void everyMessageOpensWhole(Release release) throws IOException {
        Map<String, Class<?>> types = Map.of(
                "articles.raw", Article.class,
                "articles.formatted", FormattedPage.class,
                "frames.baudot", Frame.class,
                "audio.chunks", Chunk.class,
                "transmitter.log", AsRun.class);
        for (String topic : types.keySet()) {
            List<byte[]> messages = release.documents("topics.jsonl").stream()
                    .filter(record -> record.path("topic").asText().equals(topic))
                    .map(record -> record.path("payload").asText())
                    .filter(payload -> !payload.equals("A sample that is not JSON"))
                    .map(payload -> payload.getBytes(UTF_8))
                    .toList();

            assertThat(messages).as(topic).isNotEmpty().allSatisfy(message -> {
                JsonNode rewritten = Json.MAPPER.readTree(Json.bytes(Json.read(message, types.get(topic))));
                Release.assertKept(topic, Json.MAPPER.readTree(message), rewritten);
            });
        }
    }
}
