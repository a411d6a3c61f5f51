package io.ryry.cli.setup;

import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import java.util.ArrayList;
import java.util.List;

/**
 * RY, in which every bit changes from one letter to the next, and the quick brown fox. The RY fills the line, to show
 * whether the carriage gets back in time.
 */
record TestPattern(LineFormat format, KeyerProfile profile) {
    private static final String FOX = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 1234567890";

    /** The text has no line end, and its air time counts one. */
    record PatternLine(String text, double seconds) {}

    List<PatternLine> once() {
        int pairs =
                format.page().alphabet() == Alphabet.MORSE ? 4 : format.page().width() / 2;
        return lines("RY".repeat(pairs) + "\n" + FOX);
    }

    /** The pattern over and over, with its last line cut short to fit. */
    List<PatternLine> lasting(double seconds) {
        List<PatternLine> pattern = once();
        List<PatternLine> lines = new ArrayList<>();
        double left = seconds;
        while (true) {
            PatternLine whole = pattern.get(lines.size() % pattern.size());
            PatternLine line = whole;
            while (line.seconds() > left && !line.text().isEmpty()) {
                line = line(line.text().substring(0, line.text().length() - 1));
            }
            if (!line.text().isEmpty()) {
                lines.add(line);
                left -= line.seconds();
            }
            if (line.text().length() < whole.text().length()) {
                return lines;
            }
        }
    }

    List<PatternLine> lines(String text) {
        return new Typesetter(format.page(), format.signal())
                .typesetOperatorText(text)
                .text()
                .lines()
                .map(this::line)
                .toList();
    }

    PatternLine line(String text) {
        return new PatternLine(text, profile.seconds(format, codes(text)));
    }

    byte[] codes(String text) {
        return LineFormat.join(new Encoder(format.page()).encodeOperatorText(new Page(text + "\n")));
    }

    static double seconds(List<PatternLine> lines) {
        return lines.stream().mapToDouble(PatternLine::seconds).sum();
    }
}
