package io.ryry.modem;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * International Morse code (ITU-R M.1677-1), with the signs {@code ! $ & ; _} that amateurs add. Letters in angle
 * brackets, such as {@code <SK>}, are run together as a prosign.
 */
public final class Morse {
    private static final String TABLE = """
            A.- B-... C-.-. D-.. E. F..-. G--. H.... I.. J.--- K-.- L.-.. M-- \
            N-. O--- P.--. Q--.- R.-. S... T- U..- V...- W.-- X-..- Y-.-- Z--.. É..-.. \
            1.---- 2..--- 3...-- 4....- 5..... 6-.... 7--... 8---.. 9----. 0----- \
            ..-.-.- ,--..-- :---... ?..--.. '.----. --....- /-..-. (-.--. )-.--.- ".-..-. \
            =-...- +.-.-. @.--.-. !-.-.-- $...-..- &.-... ;-.-.-. _..--.-\
            """;
    private static final String[] PATTERNS = new String[256];

    static {
        for (String entry : TABLE.split(" ", -1)) {
            PATTERNS[entry.charAt(0)] = entry.substring(1);
            PATTERNS[Character.toLowerCase(entry.charAt(0))] = entry.substring(1);
        }
    }

    private Morse() {}

    /** A stretch of time with the key down or up. */
    public record Element(boolean down, double seconds) {}

    /** Dots and dashes, for a character in either case. */
    public static Optional<String> pattern(char character) {
        return character < PATTERNS.length ? Optional.ofNullable(PATTERNS[character]) : Optional.empty();
    }

    /**
     * Key-down and key-up in turn, ending with the gap after the last character. A character that Morse lacks is
     * refused.
     *
     * @param wpm the overall speed
     * @param characterWpm the speed within a character; above {@code wpm}, the gaps stretch to make up for it
     */
    public static List<Element> keying(String text, double wpm, double characterWpm) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= PATTERNS.length) {
                throw missing(text.codePointAt(i));
            }
        }
        List<Element> elements = new ArrayList<>();
        MorseTiming.Walk walk = new MorseTiming(wpm, characterWpm).walk(text.getBytes(ISO_8859_1));
        double keyUp = 0;
        while (walk.next()) {
            if (walk.start() > keyUp) {
                elements.add(new Element(false, walk.start() - keyUp));
            }
            elements.add(new Element(true, walk.length()));
            keyUp = walk.start() + walk.length();
        }
        if (walk.start() > keyUp) {
            elements.add(new Element(false, walk.start() - keyUp));
        }
        return List.copyOf(elements);
    }

    static BadInputException missing(int character) {
        return new BadInputException("Morse has no sign for " + Printable.quote(Character.toString(character)));
    }
}
