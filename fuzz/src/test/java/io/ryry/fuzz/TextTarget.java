package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.pick;
import static io.ryry.fuzz.Rules.require;

import io.ryry.input.Options;
import io.ryry.input.TextEncoding;
import io.ryry.teletype.AirTime;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.PageSettings;
import io.ryry.teletype.Story;
import io.ryry.teletype.Typesetter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Five bytes choose alphabet, width, figures, air time and the kind of page; the rest is a text file. */
public final class TextTarget {
    private static final int SELECTORS = 5;
    private static final AirTime AIR_TIME = codes -> codes.length / 8.0;
    private static final int AIR_SECONDS = 25;
    private static final Pattern SWITCH_CODES = Pattern.compile("0c 0c 0c 0c|11 0e 11 0e");

    private enum Kind {
        ARTICLE,
        PREFORMATTED_ARTICLE,
        TEXT,
        PREFORMATTED_TEXT,
        OPERATOR_TEXT
    }

    private TextTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length < SELECTORS) {
            return;
        }
        Kind kind = pick(input[4], Kind.values());
        boolean limited = pick(input[3], false, true) && kind != Kind.OPERATOR_TEXT;
        PageSettings settings = settings(input, limited);
        String text = TextEncoding.of(Arrays.copyOfRange(input, SELECTORS, input.length), null)
                .text();

        // No short text may be refused, neither here nor by the encoder.
        Page page = typeset(new Typesetter(settings, AIR_TIME), kind, text);
        Encoder encoder = new Encoder(settings);
        List<byte[]> lines = kind == Kind.OPERATOR_TEXT ? encoder.encodeOperatorText(page) : encoder.encode(page);

        for (String pass : page.text().replace("\7", "").split("[\r\n]", -1)) {
            require(pass.length() <= settings.width(), "no line passes the width");
        }
        require(print(settings, lines, true).equals(page.text()), "a receiver that unshifts prints the page");
        require(print(settings, lines, false).equals(page.text()), "one that does not unshift prints the page");
        require(
                !limited || lines.stream().mapToDouble(AIR_TIME::seconds).sum() <= AIR_SECONDS,
                "the page keeps to its air time");
        lines.forEach(line -> checkCodes(settings.alphabet(), line, kind == Kind.OPERATOR_TEXT));
        require(Rules.hasNoControls(page.text(), kind == Kind.OPERATOR_TEXT ? "\7\r\n" : "\r\n"), "no stray control");
    }

    private static PageSettings settings(byte[] input, boolean limited) {
        Alphabet alphabet = pick(input[0], Alphabet.values());
        Map<String, String> figures = pick(
                input[2],
                Map.of(),
                Map.of("M", "none", "X", "none", "A", "none"),
                Map.of("N", "%", "Z", "Ä", "C", "_", "K", "<"));
        return PageSettings.from(
                Options.of(Map.of(
                        "width", pick(input[1], 69, 10, 11, 32, 250),
                        "figures", alphabet.isBaudot() ? figures : Map.of(),
                        "max-air-time", limited ? AIR_SECONDS + "s" : "off")),
                alphabet);
    }

    private static Page typeset(Typesetter typesetter, Kind kind, String text) {
        String title = text.lines().findFirst().orElse("");
        return switch (kind) {
            case ARTICLE, PREFORMATTED_ARTICLE ->
                typesetter.typeset(new Story("1", title, text, null, null, null, 0, kind != Kind.ARTICLE));
            case TEXT, PREFORMATTED_TEXT -> typesetter.typeset(text, kind != Kind.TEXT);
            case OPERATOR_TEXT -> typesetter.typesetOperatorText(text);
        };
    }

    private static void checkCodes(Alphabet alphabet, byte[] line, boolean maySwitch) {
        for (byte code : line) {
            require(code >= 0 && (code < 32 || !alphabet.isBaudot()), "every code is in the alphabet");
        }
        require(
                maySwitch
                        || !alphabet.isBaudot()
                        || !SWITCH_CODES
                                .matcher(HexFormat.ofDelimiter(" ").formatHex(line))
                                .find(),
                "the codes of NNNN and ZCZC are never sent");
    }

    private static String print(PageSettings settings, List<byte[]> lines, boolean unshiftOnSpace) {
        Decoder decoder = new Decoder(settings, unshiftOnSpace);
        StringBuilder paper = new StringBuilder();
        lines.forEach(line -> decoder.decodeEach(line).forEach(paper::append));
        return paper.toString().replace("\r\r\n", "\n");
    }
}
