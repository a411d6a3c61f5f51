package io.ryry.audio.edition;

import static io.ryry.wire.Priority.FLASH;
import static io.ryry.wire.Priority.ROUTINE;
import static io.ryry.wire.Priority.URGENT;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.Samples;
import io.ryry.audio.chunk.ChannelRenderer;
import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.ChunkRecord.Piece;
import io.ryry.audio.story.KnownChanges;
import io.ryry.modem.Wav;
import io.ryry.wire.Article;
import io.ryry.wire.Chunk;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.NewsOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class EditionPlannerTest {
    private static final ChannelRenderer RENDERER =
            new ChannelRenderer(Samples.channel(Map.of()).format());
    private static final int SECOND = 8000;
    private static final int BUDGET = 90 * SECOND;
    private static final int PIECE = 10 * SECOND;

    private final List<Chunk> chunks = new ArrayList<>();
    private NewsOrder order = NewsOrder.FRESHEST;

    @Test
    void priorityComesFirstThenUnairedThenNew() {
        add("old", ROUTINE, 10);
        add("new", ROUTINE, 10);
        add("aired", ROUTINE, 10);
        add("flash", FLASH, 10);
        add("aired-urgent", URGENT, 10);
        assertThat(choose("aired", "aired-urgent")).containsExactly("flash", "aired-urgent", "new", "old", "aired");
    }

    @Test
    void whatDoesNotFitIsPassedOverForSomethingShorter() {
        add("short", ROUTINE, 20);
        add("long", ROUTINE, 50);
        add("newest", ROUTINE, 60);
        assertThat(choose()).containsExactly("newest", "short");
    }

    @Test
    void aRerunNeverKeepsAllFreshNewsOut() {
        add("flash", FLASH, 80);
        add("fresh", ROUTINE, 20);
        assertThat(choose("flash")).containsExactly("fresh");
        assertThat(choose("flash", "fresh")).isEmpty();
    }

    @Test
    void aSerialKeepsItsShareInAFloodOfNews() {
        add("serial", ROUTINE, 500);
        for (int i = 0; i < 20; i++) {
            add("flood" + i, URGENT, 10);
        }
        assertThat(editor(AiredChunks.NOTHING).choose(chunks))
                .hasSize(7)
                .last()
                .as("a third, less the mark that ends it")
                .isEqualTo(new ChunkExcerpt(chunks.get(0), 0, 20 * SECOND));
    }

    @Test
    void anyMixOfNewsGoesOutWholeAndWithinTheBudget() {
        Random random = new Random(1);
        for (int i = 0; i < 60; i++) {
            add(
                    "n" + i,
                    List.of(ROUTINE, ROUTINE, URGENT, FLASH).get(random.nextInt(4)),
                    10 * (1 + random.nextInt(i % 5 == 0 ? 40 : 9)));
        }
        Map<Chunk, Long> sent = new HashMap<>();
        AiredChunks aired = AiredChunks.NOTHING;
        for (int editions = 0; aired.ids().size() < chunks.size(); editions++) {
            List<ChunkExcerpt> edition = editor(aired).choose(chunks);
            assertThat(editions).isLessThan(500);
            assertThat(edition.stream().mapToLong(editor(aired).marks()::bytes).sum())
                    .isBetween(1L, (long) BUDGET);
            assertThat(edition).extracting(ChunkExcerpt::chunk).doesNotHaveDuplicates();
            for (ChunkExcerpt excerpt : edition) {
                if (!aired.has(excerpt.chunk())) {
                    assertThat(excerpt.from()).isEqualTo(sent.getOrDefault(excerpt.chunk(), 0L));
                    sent.put(excerpt.chunk(), excerpt.to());
                }
            }
            aired = aired.after(edition, chunks, Set.of());
        }
        assertThat(chunks).allSatisfy(chunk -> assertThat(sent).containsEntry(chunk, ChunkExcerpt.pcmBytes(chunk)));
    }

    @Test
    void aQuietSourceGetsItsTurnUnlessTheOrderIsArrival() {
        add(Samples.article("quiet").source("club").published(Instant.EPOCH), 30);
        List.of("busy1", "busy2", "busy3").forEach(id -> add(id, ROUTINE, 30));
        assertThat(choose()).containsExactly("busy3", "quiet", "busy2");
        order = NewsOrder.ARRIVAL;
        assertThat(choose()).containsExactly("busy3", "busy2", "busy1");
    }

    @Test
    void postedPartsKeepTheirOrderAlsoWhenOneDoesNotFitAndAsReruns() {
        add(Samples.article("part1"), 40);
        add(Samples.article("part2"), 60);
        add(Samples.article("part3"), 10);
        assertThat(choose()).containsExactly("part1");
        assertThat(choose("part1")).containsExactly("part2", "part3");
        add("news", ROUTINE, 10);
        assertThat(choose("part1", "part2", "part3")).containsExactly("news", "part2", "part3");
    }

    private void add(String id, Priority priority, int seconds) {
        add(Samples.article(id).priority(priority).published(Instant.EPOCH.plusSeconds(chunks.size())), seconds);
    }

    private void add(Article.Builder sample, int seconds) {
        Instant time = Instant.EPOCH.plusSeconds(chunks.size());
        Heading article = Heading.of(sample.build(), time);
        String id = article.id();
        chunks.add(new Chunk(
                Chunk.VERSION,
                id,
                "test",
                article,
                Map.of(),
                id,
                id,
                Wav.HEADER_BYTES + (long) seconds * SECOND,
                seconds,
                time));
    }

    private List<String> choose(String... aired) {
        return editor(new AiredChunks(Set.of(aired), Map.of(), List.of(), List.of())).choose(chunks).stream()
                .map(excerpt -> excerpt.chunk().id())
                .toList();
    }

    private EditionPlanner editor(AiredChunks aired) {
        return new EditionPlanner(
                BUDGET,
                aired,
                new ChunkOrder(order),
                new EditionMarks(RENDERER, aired, new KnownChanges().at(Set.of()), BUDGET),
                chunk -> Collections.nCopies((int) ChunkExcerpt.pcmBytes(chunk) / PIECE, new Piece(1, PIECE)));
    }
}
