package io.ryry.audio.live;

import static io.ryry.wire.Priority.BULLETIN;
import static io.ryry.wire.Priority.FLASH;
import static io.ryry.wire.Priority.ROUTINE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.Samples;
import io.ryry.wire.Article;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The paper of a listener, without the rules, the blank lines and the foxes. A ring of bells is one star. */
class LiveLinesTest {
    private ChannelConfig channel = Samples.channel(Map.of());
    private LiveDay day = new LiveDay(channel, Instant.EPOCH);

    @Test
    void theFreshestGoesFirstAndPostedPartsKeepTheirOrder() {
        List.of("OLD", "NEW").forEach(id -> add(id, ROUTINE, 1));
        until("OLD LINE 1");
        List.of("PART1", "PART2", "PART3").forEach(id -> add(Samples.article(id), 1));
        until("PART3 LINE 1");
        assertThat(day.began.keySet()).containsExactly("NEW", "OLD", "PART1", "PART2", "PART3");
    }

    @Test
    void byArrivalTheLastHalfHourGoesAsItCameAndThenOlderNewsNewestFirst() {
        open(Map.of("order", "arrival"));
        List.of("A", "B").forEach(id -> add(id, ROUTINE, 1));
        day.clock.advance(Duration.ofHours(1));
        List.of("C", "D").forEach(id -> add(id, ROUTINE, 1));
        until("A LINE 1");
        assertThat(day.began.keySet()).containsExactly("C", "D", "B", "A");
    }

    @Test
    void anInterruptedStoryIsMarkedAndNamedAndOnAFramedChannelClosedAndOpened() {
        open(Map.of("framing", true));
        add("A", ROUTINE, 2);
        until("A LINE 1");
        add("F", FLASH, 1);
        assertThat(until("A LINE 2"))
                .isEqualTo("(MORE LATER)|NNNN|ZCZC F|*|F|F LINE 1|NNNN|ZCZC|(CONTINUED: A)|A LINE 2|");
    }

    @Test
    void aStoryOnTheAirEndsAtItsLineAndSaysWhy() {
        add("A", ROUTINE, 3);
        until("A LINE 1");
        add("B", ROUTINE, 3, "A");
        assertThat(until("B LINE 1")).isEqualTo("(REPLACED BY LATER NEWS)|(UPDATE)|B|B LINE 1|");
        withdraw("B");
        assertThat(until("RYRY") + until("RYRY")).isEqualTo("(WITHDRAWN)|RYRY|RYRY|");
    }

    @Test
    void aStoryThatIsWithdrawnWhileInterruptedIsNamedAndDoesNotGoOn() {
        add("A", ROUTINE, 3);
        until("A LINE 1");
        add("F", FLASH, 1);
        until("F LINE 1");
        withdraw("A");
        assertThat(until("F LINE 1")).isEqualTo("(WITHDRAWN: A)|(REPEAT)|F|F LINE 1|");
    }

    @Test
    void aFlashThatIsWithdrawnDuringTheMarkNeverStarts() {
        add("A", ROUTINE, 2);
        until("A LINE 1");
        add("F", FLASH, 1);
        until("(MORE LATER)");
        withdraw("F");
        assertThat(until("A LINE 2")).isEqualTo("(CONTINUED: A)|A LINE 2|");
    }

    @Test
    void whatReplacesATextThatNeverWentOutIsNoUpdateButAChainOfVersionsIsFollowed() {
        add("B", ROUTINE, 1, "A");
        add("A", ROUTINE, 1);
        assertThat(until("LINE 1")).isEqualTo("B|B LINE 1|");
        add("D", ROUTINE, 1, "C");
        add("C", ROUTINE, 1, "B");
        assertThat(until("LINE 1")).isEqualTo("(UPDATE)|D|D LINE 1|");
    }

    @Test
    void aCancellationGoesOutOnlyIfItsWarningDid() {
        add("HEARD", FLASH, 1);
        until("HEARD LINE 1");
        add("UNHEARD", FLASH, 1);
        for (String id : List.of("HEARD", "UNHEARD")) {
            add(
                    Samples.article("NO-" + id)
                            .priority(FLASH)
                            .replaces(List.of(id))
                            .cancellation(true),
                    1);
        }
        assertThat(until("LINE 1") + until("LINE 1"))
                .isEqualTo("*|(UPDATE)|NO-HEARD|NO-HEARD LINE 1|(REPEAT)|NO-HEARD|NO-HEARD LINE 1|");
    }

    @Test
    void theFirstListenerInHoursGetsTheWarningInForceWithoutBellsThenNewsAndThenTheOldFlash() {
        add("OLD", FLASH, 1);
        add(Samples.article("WARNING").priority(FLASH).expires(Instant.EPOCH.plus(Duration.ofDays(1))), 1);
        day.clock.advance(Duration.ofHours(3));
        add("NEWS", ROUTINE, 1);
        day.restart();
        assertThat(until("OLD LINE 1"))
                .isEqualTo("(REPEAT)|WARNING|WARNING LINE 1|NEWS|NEWS LINE 1|(REPEAT)|OLD|OLD LINE 1|");
    }

    @Test
    void aFlashBreaksIntoTheRerunOfAFlash() {
        add("OLD", FLASH, 2);
        until("OLD LINE 2");
        until("OLD LINE 1");
        add("NEW", FLASH, 1);
        assertThat(until("NEW LINE 1")).isEqualTo("(MORE LATER)|*|NEW|NEW LINE 1|");
    }

    @Test
    void newsBreaksIntoAVeryLongStoryWhichThenGetsFiveMinutes() {
        add("WAITING", ROUTINE, 1);
        add("LONG", ROUTINE, 100);
        until("LONG LINE 1");
        add("NEWS", ROUTINE, 1);
        assertThat(until("NEWS LINE 1")).isEqualTo("(MORE LATER)|NEWS|NEWS LINE 1|");
        Instant resumed = day.clock.instant();
        add("MORE", ROUTINE, 1);
        assertThat(until("MORE LINE 1")).startsWith("(CONTINUED: LONG)|LONG LINE 2|");
        assertThat(Duration.between(resumed, day.began.get("MORE")).toSeconds()).isBetween(300L, 320L);
    }

    @Test
    void aBulletinDoesNotWaitForALongStoryThatHasItselfBrokenIn() {
        add("LONG", ROUTINE, 100);
        until("LONG LINE 1");
        add("LONGER", ROUTINE, 100);
        until("LONGER LINE 1");
        add("B", BULLETIN, 1);
        assertThat(until("B LINE 1")).isEqualTo("(MORE LATER)|*|B|B LINE 1|");
    }

    @Test
    void aLaterPartDoesNotBreakIntoALongOne() {
        add(Samples.article("PART1"), 60);
        until("PART1 LINE 1");
        add(Samples.article("PART2"), 1);
        assertThat(until("PART2 LINE 1")).endsWith("PART1 LINE 60|PART2|PART2 LINE 1|");
    }

    private void open(Map<String, ?> options) {
        channel = Samples.channel(options);
        day = new LiveDay(channel, Instant.EPOCH);
    }

    private void add(String id, Priority priority, int lines, String... replaces) {
        add(
                Samples.article(id)
                        .priority(priority)
                        .published(day.clock.instant())
                        .replaces(List.of(replaces)),
                lines);
    }

    private void add(Article.Builder article, int lines) {
        day.clock.advance(Duration.ofMillis(1));
        day.arrive(Samples.story(channel, Heading.of(article.build(), day.clock.instant()), lines));
    }

    private void withdraw(String id) {
        day.arrive(Samples.withdrawal(id, day.clock.instant()));
    }

    private String until(String end) {
        StringBuilder paper = new StringBuilder();
        for (int i = 0; i < 500 && !paper.toString().endsWith(end + "|"); i++) {
            String line = day.line().replaceAll("\\a+", "*").replaceAll("SAMPLE |: THE QUICK BROWN FOX|-{3,}|\n", "");
            paper.append(line).append(line.isEmpty() ? "" : "|");
        }
        assertThat(paper).endsWith(end + "|");
        return paper.toString();
    }
}
