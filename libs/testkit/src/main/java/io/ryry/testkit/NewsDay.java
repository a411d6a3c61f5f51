package io.ryry.testkit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/**
 * A day with three times more news than air time, in the words of the corpus's Newswire reply. Three busy feeds publish
 * at random moments and a quiet one every hour; each is polled every quarter of an hour.
 *
 * @param stories in the order of their arrival
 */
public record NewsDay(List<Report> stories) {
    public static final Instant START = Instant.parse("2027-03-10T00:00:00Z");
    public static final Instant END = START.plus(Duration.ofDays(1));

    /** Whether benchmarks/order is running, which also wants the figures of {@code order: arrival}. */
    public static final boolean COMPARING = Boolean.getBoolean("ryry.order.compare");

    private static final int DAY = 86_400;
    private static final int POLL = 900;
    private static final String QUIET = "quiet";

    public record Report(
            String id, String source, String title, String body, String byline, Instant published, Instant received) {}

    /** The age at air of the stories that went out, and how many of the quiet feed's 24 did. */
    public record Outcome(int aired, Duration medianAge, long quietAired) {}

    public static NewsDay of(ToDoubleFunction<Report> airSeconds) throws IOException {
        JsonNode items = new ObjectMapper()
                .readTree(
                        Checkout.corpus("nyt-api/newswire-2023-01-all-500.json").toFile())
                .path("results");
        Random random = new Random(1);
        List<Report> stories = new ArrayList<>();
        for (double seconds = 0; seconds < 3 * DAY; ) {
            int n = stories.size();
            JsonNode item = items.get(n % items.size());
            int feed = n < 24 ? 3 : random.nextInt(3);
            int published = n < 24 ? n * 3600 + random.nextInt(1800) : random.nextInt(DAY);
            int phase = feed * POLL / 4;
            Report story = new Report(
                    "story" + n,
                    n < 24 ? QUIET : "busy" + feed,
                    item.path("title").asText(),
                    item.path("abstract").asText(),
                    item.path("byline").asText(),
                    START.plusSeconds(published),
                    START.plusSeconds((Math.floorDiv(published - phase, POLL) + 1L) * POLL + phase));
            stories.add(story);
            seconds += airSeconds.applyAsDouble(story);
        }
        stories.sort(Comparator.comparing(Report::received).thenComparing(Report::published));
        return new NewsDay(stories);
    }

    /** Judges when each story first began to go out, and prints the figures for benchmarks/order. */
    public Outcome judge(String what, Map<String, Instant> airTimes) {
        List<Report> aired = stories.stream()
                .filter(story -> airTimes.containsKey(story.id()))
                .toList();
        Duration median = aired.stream()
                .map(story -> Duration.between(story.published(), airTimes.get(story.id())))
                .sorted()
                .toList()
                .get(aired.size() / 2);
        long quiet =
                aired.stream().filter(story -> story.source().equals(QUIET)).count();
        System.out.printf(
                Locale.ROOT,
                "news day: %-22s median age %6.1f min, %d of %d stories, %d of the quiet feed's 24%n",
                what,
                median.toSeconds() / 60.0,
                aired.size(),
                stories.size(),
                quiet);
        return new Outcome(aired.size(), median, quiet);
    }
}
