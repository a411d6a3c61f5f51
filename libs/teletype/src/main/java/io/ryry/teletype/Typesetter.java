package io.ryry.teletype;

import java.util.Locale;

/** Sets text as a page that one kind of receiver can print. Thread-safe. */
public final class Typesetter {
    private final PageSettings settings;

    public Typesetter(PageSettings settings, AirTime airTime) {
        this.settings = settings;
    }

    public Page typeset(Story story) {
        String bells =
                settings.type().has(Page.BELL) ? String.valueOf(Page.BELL).repeat(story.bells()) : "";
        String text = "-".repeat(settings.width()) + "\n" + story.title() + "\n\n" + story.body();
        return new Page(bells + typeset(text, story.preformatted()).text());
    }

    public Page typeset(String text, boolean preformatted) {
        StringBuilder page = new StringBuilder();
        text.lines().forEach(line -> {
            SwitchWatch watch = new SwitchWatch(settings.type());
            StringBuilder rest = new StringBuilder();
            for (char c : (settings.type().has('a') ? line : line.toUpperCase(Locale.ROOT)).toCharArray()) {
                if (watch.wouldSwitch(c)) {
                    watch.sent(' ');
                    rest.append(' ');
                }
                char printed = c != Page.BELL && settings.type().has(c) ? c : ' ';
                watch.sent(printed);
                rest.append(printed);
            }
            while (rest.length() > settings.width()) {
                int space = rest.lastIndexOf(" ", settings.width());
                page.append(rest, 0, space > 0 ? space : settings.width()).append('\n');
                rest.delete(0, space > 0 ? space + 1 : settings.width());
            }
            page.append(rest).append('\n');
        });
        return new Page(page.toString());
    }
}
