package io.ryry.cli;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Page;
import io.ryry.teletype.Story;
import io.ryry.wire.Priority;

/** Sets the text of {@code ryry format} and {@code ryry render}: bare, or as an article if a flag asks for one. */
record TextSetter(LineFormat format, boolean asArticle, String id, String title, int bells) {
    static TextSetter from(Options flags) {
        boolean asArticle = flags.has("title")
                || flags.has("id")
                || flags.has("priority")
                || flags.text("style", "").strip().equalsIgnoreCase("headlines");
        return new TextSetter(
                LineFormat.from(flags),
                asArticle,
                flags.text("id", ""),
                flags.text("title", ""),
                asArticle ? flags.choice("priority", Priority.ROUTINE).bells() : 0);
    }

    Page set(String text, boolean preformatted) {
        return asArticle
                ? format.typeset(new Story(id, title, text, null, null, null, bells, preformatted))
                : format.typeset(text, preformatted);
    }
}
