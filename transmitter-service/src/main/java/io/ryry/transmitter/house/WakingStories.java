package io.ryry.transmitter.house;

import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.wire.Heading;
import io.ryry.wire.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stories that have lately woken the machine. Whoever got up for a warning is waiting to hear how it ends. */
record WakingStories(Note<List<WakingStories.Waking>> note) {
    private static final Duration FOLLOWED_FOR = Duration.ofHours(6);
    private static final int MOST = 50;

    /** One line of the note. */
    record Waking(Instant at, String hashedId) {
        static Waking parse(String line) {
            String[] words = line.split(" ", 2);
            return new Waking(Instant.parse(words[0]), words[1]);
        }

        String line() {
            return at + " " + hashedId;
        }
    }

    WakingStories(JournalNotes notes) {
        this(notes.of(
                "woke-for",
                text -> text.lines().map(Waking::parse).toList(),
                all -> all.stream().map(Waking::line).collect(Collectors.joining("\n"))));
    }

    void add(Heading story, Instant now) {
        note.set(Stream.concat(Stream.of(new Waking(now, Ids.of(story.id()))), recent(now))
                .limit(MOST)
                .toList());
    }

    /** Whether this is an update or a cancellation of one of them. */
    boolean isFollowedBy(Heading story, Instant now) {
        return !story.replaces().isEmpty()
                && recent(now)
                        .anyMatch(woke -> story.replaces().stream().map(Ids::of).anyMatch(woke.hashedId()::equals));
    }

    private Stream<Waking> recent(Instant now) {
        Instant since = now.minus(FOLLOWED_FOR);
        return note.get().orElse(List.of()).stream().filter(woke -> woke.at().isAfter(since));
    }
}
