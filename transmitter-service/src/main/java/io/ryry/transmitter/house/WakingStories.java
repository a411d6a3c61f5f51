package io.ryry.transmitter.house;

import io.ryry.transmitter.journal.Journal;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stories that have lately woken the machine. Whoever got up for a warning is waiting to hear how it ends. */
record WakingStories(Journal journal) {
    private static final String NOTE = "woke-for";
    private static final Duration FOLLOWED_FOR = Duration.ofHours(6);
    private static final int MOST = 50;

    void add(Heading story, Instant now) {
        journal.note(
                NOTE,
                Stream.concat(Stream.of(now + " " + Ids.of(story.id())), recent(now))
                        .limit(MOST)
                        .collect(Collectors.joining("\n")));
    }

    /** Whether this is an update or a cancellation of one of them. */
    boolean isFollowedBy(Heading story, Instant now) {
        return !story.replaces().isEmpty()
                && recent(now).anyMatch(row -> story.replaces().stream().anyMatch(id -> row.endsWith(Ids.of(id))));
    }

    private Stream<String> recent(Instant now) {
        Instant since = now.minus(FOLLOWED_FOR);
        return journal.note(NOTE)
                .lines()
                .filter(row -> Instant.parse(row.substring(0, row.indexOf(' '))).isAfter(since));
    }
}
