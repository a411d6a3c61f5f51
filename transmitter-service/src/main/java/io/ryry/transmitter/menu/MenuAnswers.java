package io.ryry.transmitter.menu;

import io.ryry.order.StoryVersions.Fact;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each command prints, a line at a time. A number means what it does in the last list, until the next is asked for. */
final class MenuAnswers {
    private static final int HEADLINES_AT_A_TIME = 10;

    private final RecentNews news;
    private final String channel;
    private final MenuText text;
    private final InstantSource time;
    private final MenuSession.Reader reader;
    private final Deque<byte[]> lines = new ArrayDeque<>();
    private final Deque<HeldStory> stories = new ArrayDeque<>();
    private @Nullable HeldStory printing;
    private List<HeldStory> numbered = List.of();
    private int listed;

    MenuAnswers(RecentNews news, String channel, MenuText text, InstantSource time, MenuSession.Reader reader) {
        this.news = news;
        this.channel = channel;
        this.text = text;
        this.time = time;
        this.reader = reader;
    }

    void begin(MenuKeys.Command command) {
        switch (command.kind()) {
            case HEADLINES -> headlines();
            case MORE -> more();
            case STORY -> story(command.number());
            case WEATHER -> weather();
            case HELP -> help();
            case UNKNOWN -> choices();
            case NOTHING, OFF -> {}
        }
    }

    /** Null at the end of the answer. */
    byte @Nullable [] nextLine() {
        if (printing != null && lines.isEmpty()) {
            if (!printing.cut()) {
                reader.hasRead(printing.id(), printing.article().id());
            }
            printing = null;
        }
        Optional<Fact> ending = printing == null ? Optional.empty() : news.ending(printing);
        if (ending.isPresent()) {
            printing = null;
            lines.clear();
            say(ending.get() == Fact.WITHDRAWN ? "withdrawn" : "replaced");
        }
        while (lines.isEmpty() && !stories.isEmpty()) {
            HeldStory next = stories.remove();
            if (news.ending(next).isEmpty()) {
                printing = next;
                lines.addAll(text.story(next));
            }
        }
        if (lines.isEmpty()) {
            printing = null;
        }
        return lines.poll();
    }

    void stop() {
        printing = null;
        lines.clear();
        stories.clear();
    }

    private void headlines() {
        numbered = news.stories(channel);
        listed = 0;
        int warnings = news.warnings(channel).size();
        if (warnings > 0) {
            lines.addAll(text.line(text.words("menu-warnings") + ": " + warnings + " (W)"));
        }
        list();
    }

    private void more() {
        if (listed == 0) {
            headlines();
        } else {
            list();
        }
    }

    private void list() {
        if (listed == numbered.size()) {
            say(listed == 0 ? "menu-no-news" : "menu-no-more");
            return;
        }
        int end = Math.min(numbered.size(), listed + HEADLINES_AT_A_TIME);
        while (listed < end) {
            HeldStory story = numbered.get(listed++);
            // A list may be taken up again hours later.
            today(story).ifPresent(version -> lines.addAll(text.headline(listed, version)));
        }
        String more = listed < numbered.size() ? ", " + text.choice("M", "menu-more") : "";
        lines.addAll(text.line("(" + text.words("menu-number") + more + ")"));
    }

    private void story(int number) {
        List<HeldStory> list = listed == 0 ? news.stories(channel) : numbered;
        if (number < 1 || number > list.size()) {
            say(list.isEmpty() ? "menu-no-news" : "menu-no-story");
            return;
        }
        HeldStory asked = list.get(number - 1);
        HeldStory version = today(asked).orElse(null);
        if (version == null) {
            say(news.ending(asked)
                    .map(ending -> ending == Fact.WITHDRAWN ? "withdrawn" : "replaced")
                    .orElse("menu-expired"));
            return;
        }
        if (!version.equals(asked)) {
            say("update");
        }
        stories.add(version);
    }

    /** The story itself, or the version that has replaced it; empty if it has been withdrawn or has expired. */
    private Optional<HeldStory> today(HeldStory story) {
        return news.ending(story).isPresent()
                ? news.replacement(story)
                : Optional.of(story).filter(same -> !same.article().expiredAt(time.instant()));
    }

    /** That no warning is held does not prove that none is in force, so the notice claims no more. */
    private void weather() {
        List<HeldStory> warnings = news.warnings(channel);
        List<HeldStory> forecasts = news.forecasts(channel);
        if (warnings.isEmpty()) {
            say(forecasts.isEmpty() ? "menu-no-weather" : "menu-no-warnings");
        }
        stories.addAll(warnings);
        stories.addAll(forecasts);
    }

    private void choices() {
        lines.addAll(text.line(String.join(
                ", ",
                text.choice("N", "menu-headlines"),
                text.choice("W", "menu-weather"),
                text.choice("?", "menu-help"),
                text.choice("O", "menu-off"))));
    }

    private void help() {
        Stream.of(
                        text.choice("N", "menu-headlines"),
                        text.choice("M", "menu-more"),
                        text.choice("1, 2, 3...", "menu-story"),
                        text.choice("W", "menu-weather"),
                        text.choice("?", "menu-help"),
                        text.choice("O", "menu-off"),
                        text.words("menu-how"))
                .forEach(line -> lines.addAll(text.line(line)));
    }

    private void say(String key) {
        lines.addAll(text.notice(key));
    }
}
