package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Tools;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OvertakingIT extends SharedStation {
    private static final int BACKLOG = 250;

    /** One key puts all in one partition, where nothing but the lookahead can bring the last ones forward. */
    @Test
    void aProducersFlashAndWithdrawalOvertakeItsBacklog() throws Exception {
        String input = Stream.concat(
                        IntStream.range(0, BACKLOG)
                                .mapToObj(
                                        n -> Map.of("id", "backlog-" + n, "title", "Sample " + n, "source", "backlog")),
                        Stream.of(
                                Article.withdrawalOf("backlog-" + (BACKLOG - 1)),
                                Map.of(
                                        "id",
                                        "backlog-flash",
                                        "title",
                                        "Sample flash",
                                        "source",
                                        "backlog",
                                        "priority",
                                        "flash")))
                .map(article -> Json.text(article) + "\n")
                .collect(Collectors.joining());
        assertThat(Tools.run(input, "kcat", "-b", station.kafka(), "-P", "-t", "articles.raw", "-k", "backlog")
                        .status())
                .isZero();

        eventually()
                .until(() -> station.rendered("backlog").size() == BACKLOG
                        && station.log("audio").contains("backlog-" + (BACKLOG - 1) + " is not rendered"));
        assertThat(station.log("audio"))
                .containsSubsequence("backlog-flash rendered", "backlog-" + (BACKLOG - 2) + " rendered");
        assertThat(wire.records("frames.baudot").stream().filter(frame -> frame.contains("\"channel\":\"backlog\"")))
                .hasSize(BACKLOG + 1)
                .doesNotHaveDuplicates();
    }
}
