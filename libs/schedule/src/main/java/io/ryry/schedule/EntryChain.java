package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Durations;
import io.ryry.modem.LineFormat;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entry with a time, or the first of the file, and the bare entries that follow it. */
record EntryChain(List<Link> links) {
    private static final Duration SHORTEST_SLOT = Duration.ofSeconds(10);

    /**
     * An entry with the state that the commands above it have set.
     *
     * @param content null for a file, which is read only when it is needed
     */
    record Link(
            ScheduleEntry entry,
            Item.Kind kind,
            CommandState state,
            @Nullable EntryContent content) {
        EntryContent content(ScheduleTexts texts) {
            return content != null ? content : texts.content(entry, state.format());
        }
    }

    static List<EntryChain> of(List<ScheduleEntry> entries, LineFormat base) {
        List<EntryChain> chains = new ArrayList<>();
        CommandState state = CommandState.initial(base);
        for (ScheduleEntry entry : entries) {
            if (chains.isEmpty() || !(entry.when() instanceof EntryTime.Next)) {
                chains.add(new EntryChain(new ArrayList<>()));
            }
            EntryChain chain = chains.get(chains.size() - 1);
            Link link = link(entry, state, chain.links.isEmpty() ? entry : chain.head());
            chain.links.add(link);
            state = link.state();
        }
        return chains;
    }

    ScheduleEntry head() {
        return links.get(0).entry();
    }

    private static Link link(ScheduleEntry entry, CommandState state, ScheduleEntry head) {
        Item.Kind kind = entry.name().equalsIgnoreCase("$NEWS")
                ? Item.Kind.NEWS
                : entry.isCommand() ? Item.Kind.COMMAND : Item.Kind.FILE;
        try {
            if (entry.problem() != null) {
                throw new BadInputException(entry.problem());
            }
            if (kind != Item.Kind.COMMAND && head.when() instanceof EntryTime.Unreadable) {
                throw new BadInputException("follows line " + head.line() + ", whose time cannot be read");
            }
            return switch (kind) {
                case FILE -> new Link(entry, kind, state, null);
                case NEWS -> new Link(entry, kind, state, EntryContent.silence(slotSeconds(entry.rest())));
                case COMMAND -> new Link(entry, kind, state.after(entry.name()), EntryContent.silence(0));
            };
        } catch (BadInputException e) {
            return new Link(entry, kind, state, EntryContent.failed(Item.Status.INVALID, e.reason()));
        }
    }

    private static double slotSeconds(List<String> words) {
        return Durations.parse(words.isEmpty() ? "" : words.get(0))
                .or(() -> Durations.parse(String.join(" ", words.subList(0, Math.min(2, words.size())))))
                .filter(slot -> slot.compareTo(SHORTEST_SLOT) >= 0 && slot.compareTo(Duration.ofDays(1)) <= 0)
                .map(slot -> slot.toMillis() / 1000.0)
                .orElseThrow(() -> new BadInputException("$NEWS needs a length from 10s to 1d, as in $NEWS 15m"));
    }
}
