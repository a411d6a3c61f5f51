package io.ryry.transmitter.menu;

import io.ryry.order.NewsOutlet;
import io.ryry.order.RunningOrder;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Frame;
import io.ryry.wire.config.NewsOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stories, warnings and forecasts that the menu offers on each channel, printed already or not. Thread-safe. */
public final class RecentNews implements NewsOutlet {
    /** For each channel: so many stories, and as many warnings and forecasts again. */
    static final int MOST = 60;

    /** An older story no longer leads the list for its priority, or for being its source's latest. */
    private static final Duration TOPICAL = Duration.ofHours(6);

    private static final Comparator<HeldStory> STALEST_FIRST = Comparator.comparing(HeldStory::date)
            .thenComparing(story -> story.article().received())
            .thenComparing(HeldStory::id);

    private final Predicate<String> channels;
    private final InstantSource time;
    private final RecentNewsFiles files;
    private final EndedStories ended;
    private final StoryVersions versions;
    private final Map<String, Map<String, HeldStory>> byChannel = new HashMap<>();

    /** Reads what the folder holds. Only the frames of {@code channels} are kept. */
    public RecentNews(Path folder, Predicate<String> channels, InstantSource time) {
        this.channels = channels;
        this.time = time;
        files = new RecentNewsFiles(folder);
        ended = new EndedStories(files.readEndings());
        versions = new StoryVersions(ended);
        files.readStories().forEach(this::hold);
    }

    @Override
    public StoryVersions versions() {
        return versions;
    }

    @Override
    public synchronized void offer(Frame frame) {
        if (channels.test(frame.channel())
                && !frame.article().cancellation()
                && !frame.text().isBlank()) {
            hold(HeldStory.of(frame, time.instant()));
        }
    }

    /** Stores what has changed. A disk that refuses holds up no news, and is tried again at the next call. */
    public void save() {
        List<HeldStory> stories;
        List<String> endings;
        synchronized (this) {
            byChannel.values().forEach(held -> held.values().removeIf(this::isOver));
            stories = byChannel.values().stream()
                    .map(Map::values)
                    .flatMap(Collection::stream)
                    .toList();
            endings = ended.keys();
        }
        files.write(stories, endings);
    }

    /** The last hours' stories in the running order, and then the older ones, freshest first. */
    synchronized List<HeldStory> stories(String channel) {
        Instant since = time.instant().minus(TOPICAL);
        List<HeldStory> all = current(channel, story -> story.weather() == null);
        Predicate<HeldStory> topical = story -> story.article().received().isAfter(since);
        var order = new RunningOrder<>(NewsOrder.FRESHEST, HeldStory::article, STALEST_FIRST);
        return Stream.concat(
                        order.arrange(all.stream().filter(topical).toList()).stream(),
                        all.stream().filter(topical.negate()))
                .toList();
    }

    /** Those in force, the most urgent first. */
    synchronized List<HeldStory> warnings(String channel) {
        return current(channel, HeldStory::warns).stream()
                .sorted(Comparator.comparing(story -> story.article().priority(), Comparator.reverseOrder()))
                .toList();
    }

    /** The latest of each source. */
    synchronized List<HeldStory> forecasts(String channel) {
        Map<String, HeldStory> latest = new LinkedHashMap<>();
        current(channel, HeldStory::forecasts).forEach(story -> latest.putIfAbsent(story.source(), story));
        return List.copyOf(latest.values());
    }

    Optional<StoryVersions.Fact> ending(HeldStory story) {
        return versions.ending(story.article().id());
    }

    /** What has taken the story's place, if that is held. */
    synchronized Optional<HeldStory> replacement(HeldStory old) {
        return current(
                        old.channel(),
                        story -> story.article()
                                .replaces()
                                .contains(old.article().id()))
                .stream()
                .findFirst();
    }

    private List<HeldStory> current(String channel, Predicate<HeldStory> kind) {
        return byChannel.getOrDefault(channel, Map.of()).values().stream()
                .filter(story -> kind.test(story) && !isOver(story))
                .sorted(STALEST_FIRST.reversed())
                .toList();
    }

    private boolean isOver(HeldStory story) {
        return story.staleAt(time.instant()) || ending(story).isPresent();
    }

    private void hold(HeldStory story) {
        Map<String, HeldStory> held = byChannel.computeIfAbsent(story.channel(), none -> new HashMap<>());
        held.putIfAbsent(story.id(), story);
        held.values().removeIf(this::isOver);
        List<HeldStory> rivals = held.values().stream()
                .filter(other -> isWeather(other) == isWeather(story))
                .toList();
        if (rivals.size() > MOST) {
            held.remove(surplus(rivals).id());
        }
    }

    private static boolean isWeather(HeldStory story) {
        return story.warns() || story.forecasts();
    }

    /** The busiest source gives up its stalest, or it would push out a quiet one. Of warnings, the mildest goes. */
    private static HeldStory surplus(List<HeldStory> rivals) {
        Map<String, Long> counts =
                rivals.stream().collect(Collectors.groupingBy(HeldStory::source, Collectors.counting()));
        return rivals.stream()
                .min(Comparator.comparingLong((HeldStory story) -> -counts.getOrDefault(story.source(), 0L))
                        .thenComparingInt(story ->
                                story.warns() ? story.article().priority().bells() : 0)
                        .thenComparing(STALEST_FIRST))
                .orElseThrow();
    }
}
