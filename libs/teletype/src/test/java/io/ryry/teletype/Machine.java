package io.ryry.teletype;

import io.ryry.input.Options;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A receiver at 45.45 baud, and the sender that feeds it. */
record Machine(PageSettings settings) {
    static final AirTime SIXTY_WPM = codes -> codes.length * 7.5 / 45.45;

    static Machine with(Object... keysAndValues) {
        Map<String, Object> options = new HashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            options.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return new Machine(PageSettings.from(Options.of(options), Alphabet.US));
    }

    static Story story(String title, String body) {
        return new Story("a1", title, body, null, null, null, 0, false);
    }

    Typesetter typesetter() {
        return new Typesetter(settings, SIXTY_WPM);
    }

    String prose(String text) {
        return typesetter().typeset(text, false).text();
    }

    String preformatted(String text) {
        return typesetter().typeset(text, true).text();
    }

    List<byte[]> encode(String page) {
        return new Encoder(settings).encode(new Page(page));
    }

    double seconds(Page page) {
        return encode(page.text()).stream().mapToDouble(SIXTY_WPM::seconds).sum();
    }

    /** What the codes print, with each line end as LF. */
    String print(List<byte[]> lines, boolean unshiftOnSpace) {
        Decoder decoder = new Decoder(settings, unshiftOnSpace);
        StringBuilder paper = new StringBuilder();
        lines.forEach(line -> decoder.decodeEach(line).forEach(paper::append));
        return paper.toString().replaceAll("\r+\n", "\n");
    }
}
