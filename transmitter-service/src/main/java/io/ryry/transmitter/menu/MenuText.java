package io.ryry.transmitter.menu;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Keyboard;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import io.ryry.transmitter.text.TextCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The menu's words and stories as lines of codes. All is set as news is, so nothing can ring, ask WRU or stop a motor. */
final class MenuText {
    private static final int INDENT = 3;
    private static final int NARROWEST = 10;

    private final LineFormat bare;
    private final boolean framed;

    MenuText(LineFormat format) {
        bare = format.with(Map.of("framing", false, "max-air-time", "off"));
        framed = Options.of(format.toOptions()).flag("framing", false);
    }

    String words(String key) {
        return bare.page().language().words(key);
    }

    /** A key of the menu, and what it does. */
    String choice(String typed, String key) {
        return typed + " " + words(key);
    }

    List<byte[]> line(String text) {
        return bare.encode(bare.typeset(text, false));
    }

    List<byte[]> notice(String key) {
        return line("(" + words(key) + ")");
    }

    byte[] lineEnd() {
        return TextCodes.lineEnd(bare);
    }

    /** On a framed channel the machine prints nothing until it has had ZCZC, and runs on until NNNN. */
    List<byte[]> framing(String word) {
        return framed ? List.of(TextCodes.encode(bare, word + "\n")) : List.of();
    }

    /** It leaves the carriage after it, and the machine in the letters case. */
    byte[] prompt() {
        Keyboard keyboard = new Keyboard(bare.page());
        List<byte[]> codes = new ArrayList<>();
        (words("menu-prompt") + ": ").codePoints().forEach(c -> codes.add(keyboard.type(c)));
        if (bare.page().alphabet().isBaudot()) {
            codes.add(new byte[] {Baudot.LTRS});
        }
        return LineFormat.join(codes);
    }

    /** The number stands alone in the margin. */
    List<byte[]> headline(int number, HeldStory story) {
        int width = bare.page().width() - INDENT;
        if (width < NARROWEST) {
            return line(number + " " + story.article().title());
        }
        List<String> lines = new Typesetter(bare.with(Map.of("width", width)).page(), bare.signal())
                .in(story.article().language())
                .typeset(story.article().title(), false)
                .lines();
        String margin = (number + " ".repeat(INDENT)).substring(0, INDENT);
        return bare.encode(new Page(margin + String.join("\n" + " ".repeat(INDENT), lines) + "\n"));
    }

    List<byte[]> story(HeldStory story) {
        List<byte[]> lines = new ArrayList<>();
        try {
            lines.addAll(bare.encode(new Page(story.text())));
        } catch (BadInputException setForAnotherMachine) {
            lines.addAll(bare.encode(bare.typeset(story.text(), true)));
        }
        if (story.cut()) {
            lines.addAll(notice("cut"));
        }
        return lines;
    }
}
