package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.edition.Edition;
import io.ryry.audio.live.ChannelPaper;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Arrivals, replacements, withdrawals, duplicates and restarts in any order, on two instances and a real bucket. */
class StoryPropertiesTest extends ChannelFixture {
    private static final Map<String, ?> OPTIONS =
            Map.of("baud", 100, "editions", Map.of("budget", "50s", "lead", "1s"));
    private static final Pattern STORY = Pattern.compile("^SAMPLE (S\\d+)");
    private static final int STORIES = 12;

    private final Set<String> arrived = new HashSet<>();
    private final Set<String> ended = new HashSet<>();
    private final Set<String> onPaper = new HashSet<>();
    private final Set<String> inEditions = new HashSet<>();
    private final Set<String> newsOfRegulars = new HashSet<>();
    private Instance audio;
    private ChannelPaper paper;
    private long lastEdition;
    private boolean rung;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void nothingGoesOutAfterItsEndOrTwiceAsNewsAndNothingElseIsLost(long seed) {
        Random random = new Random(seed);
        Instance other = start(OPTIONS);
        restart();
        for (Frame frame : frames(random, audio.config)) {
            (random.nextBoolean() ? audio : other).receive(frame);
            other.announced.forEach(audio.channel::heard);
            arrived.add(frame.channel().equals("test") ? frame.article().id() : "");
            ended.addAll(frame.article().replaces());
            if (random.nextInt(8) == 0) {
                restart();
            }
            pass(Duration.ofSeconds(random.nextInt(5) == 0 ? 1800 : 3));
            read(random.nextInt(9));
            audio.channel.tidy();
            audio.channel.savePlayed();
        }
        read(STORIES * 10);
        for (int hour = 0; hour < STORIES; hour++) {
            pass(Duration.ofHours(1));
        }

        arrived.remove("");
        arrived.removeAll(ended);
        assertThat(audio.onOffer()).isNotEmpty().containsExactlyInAnyOrderElementsOf(arrived);
        assertThat(audio.channel.played().ids()).containsAll(arrived).containsAll(onPaper);
        assertThat(inEditions).containsAll(arrived);
    }

    private List<Frame> frames(Random random, ChannelConfig channel) {
        List<Frame> frames = new ArrayList<>();
        for (int i = 0; i < STORIES; i++) {
            String[] replaces =
                    i > 0 && random.nextInt(3) == 0 ? new String[] {"S" + random.nextInt(i)} : new String[0];
            Priority priority = random.nextInt(3) == 0 ? Priority.FLASH : Priority.ROUTINE;
            frames.add(Samples.story(channel, Samples.heading("S" + i, priority, clock.instant(), replaces), 2));
            if (random.nextInt(4) == 0) {
                frames.add(Samples.withdrawal("S" + i, clock.instant()));
            }
            if (random.nextInt(3) == 0) {
                frames.add(frames.get(random.nextInt(frames.size())));
            }
        }
        Collections.shuffle(frames, random);
        return frames;
    }

    private void restart() {
        audio = start(OPTIONS);
        paper = new ChannelPaper(audio.channel, clock);
        rung = false;
    }

    private void pass(Duration time) {
        audio.after(time);
        if (audio.editions().isEmpty()) {
            return;
        }
        Edition latest = audio.latest();
        assertThat(audio.inLatest()).doesNotHaveDuplicates().noneMatch(ended::contains);
        assertThat(latest.seconds()).isLessThanOrEqualTo(50);
        if (latest.number() > lastEdition) {
            lastEdition = latest.number();
            if (latest.revises() != null) {
                // What an extra edition pushes out is news again.
                newsOfRegulars.removeIf(id -> !audio.inLatest().contains(id));
            } else {
                latest.items().stream()
                        .filter(item -> !item.rerun())
                        .forEach(item -> assertThat(
                                        newsOfRegulars.add(item.article().id()))
                                .as("%s is news once", item.article().id())
                                .isTrue());
            }
            inEditions.addAll(audio.inLatest());
        }
    }

    private void read(int lines) {
        for (int i = 0; i < lines; i++) {
            String line = paper.line();
            Matcher story = STORY.matcher(line);
            if (story.find()) {
                assertThat(ended).doesNotContain(story.group(1));
                assertThat(!onPaper.add(story.group(1)) && rung)
                        .as("%s rings a second time", story.group(1))
                        .isFalse();
                rung = false;
            } else if (line.contains("\007") || line.startsWith("(WITHDRAWN") || line.startsWith("(REPLACED")) {
                rung = line.contains("\007");
            }
        }
    }
}
