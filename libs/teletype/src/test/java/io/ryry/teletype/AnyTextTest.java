package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What holds for every page, whatever Unicode went in. */
class AnyTextTest {
    private static final Pattern SWITCH_CODES = Pattern.compile("0c 0c 0c 0c|11 0e 11 0e");
    private static final String[] AWKWARD = {
        " ", "  ", "     ", "\n", "\n\n", "\r", "\r\n", "\t", "\7", "\5", "N", "NN", "NNNN", "nnn", "Ñ", "Н", "ZC",
                "ZCZC", "zc",
        ",,", ",", "\":", "+:", "⅞⅞", "⦷⦷", "1", "23", ". ", "word", "<AR>", "<", ">", "&amp;", "&#7;", "&#13;",
                "\u200B", "½", "²",
        "---", "***", "$", "#", "|", "😀", "\u0301", "http://example.org/a/b"
    };

    @Provide
    Arbitrary<String> text() {
        return Arbitraries.oneOf(
                        Arbitraries.of(AWKWARD),
                        Arbitraries.of(AWKWARD),
                        Arbitraries.integers().between(0, 0x7F).map(Character::toString),
                        Arbitraries.randomValue(random -> Character.toString(random.nextInt(0x3100))),
                        Arbitraries.randomValue(random -> Character.toString(random.nextInt(0x20000))),
                        Arbitraries.integers().between(0, 0x10FFFF).map(Character::toString))
                .list()
                .ofMaxSize(120)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<Machine> machine() {
        return Combinators.combine(
                        Arbitraries.of(Alphabet.class),
                        Arbitraries.of(10, 11, 32, 69, 250),
                        Arbitraries.of("cr-cr-lf", "cr-lf", "cr-cr-cr-lf-ltrs"),
                        Arbitraries.of(
                                Map.<String, String>of(),
                                Map.<String, String>of(),
                                Map.of("M", "none", "X", "none", "A", "none"),
                                Map.of("N", "%", "Z", "Ä", "C", "_", "K", "<")),
                        Arbitraries.of("off", "off", "25s", "1m"),
                        Arbitraries.of(null, null, "de", "de", "da", "nn", "sv", "fr", "ru"),
                        Arbitraries.of("full", "full", "compact", "headlines"))
                .as((alphabet, width, lineEnd, figures, limit, language, style) -> Machine.with(
                        "language", language,
                        "style", style,
                        "alphabet", alphabet.name(),
                        "width", width,
                        "line-end", lineEnd,
                        "figures", alphabet.isBaudot() ? figures : Map.<String, String>of(),
                        "max-air-time", limit));
    }

    @Property(seed = "4545", tries = 1500)
    void anArticleIsSafeAndPrintsAsItsPage(
            @ForAll("machine") Machine machine,
            @ForAll("text") String title,
            @ForAll("text") String body,
            @ForAll boolean preformatted) {
        Page page = machine.typesetter().typeset(new Story("1", title, body, title, null, null, 0, preformatted));

        check(machine, page);
    }

    @Property(seed = "170", tries = 1500)
    void bareTextIsSafeAndPrintsAsItsPage(
            @ForAll("machine") Machine machine, @ForAll("text") String text, @ForAll boolean preformatted) {
        check(machine, machine.typesetter().typeset(text, preformatted));
    }

    @Property(seed = "2125", tries = 500)
    void aFramedPageSwitchesOnOnceAndOffOnce(@ForAll("text") String id, @ForAll("text") String body) {
        Machine machine = Machine.with("framing", true, "width", 20);
        Page page = machine.typesetter().typeset(new Story(id, body, body, null, null, null, 5, false));

        assertThat(SWITCH_CODES.matcher(hex(machine.encode(page.text()))).results())
                .hasSize(2);
        assertThat(page.text()).startsWith("ZCZC").endsWith("\nNNNN\n");
        assertThat(page.text().chars().filter(c -> c == '\7')).hasSize(5);
    }

    @Property(seed = "110", tries = 1000)
    void numbersNeitherFuseNorVanish(@ForAll Alphabet alphabet, @ForAll("sign") String sign) {
        String page = Machine.with("alphabet", alphabet.name(), "width", 250).prose("17" + sign + "49");

        assertThat(page).containsPattern("^17\\D(.*\\D)?49\n$");
    }

    @Property(seed = "75", tries = 500)
    void anyTypingStaysOnThePaper(@ForAll("machine") Machine machine, @ForAll("text") String keys) {
        List<byte[]> codes = keys.codePoints()
                .mapToObj(new Keyboard(machine.settings())::type)
                .toList();

        assertThat(machine.print(codes, true)).isEqualTo(machine.print(codes, false));
        assertFits(machine, machine.print(codes, true).replace("\7", ""));
    }

    /** Anything that can be seen and is not itself a digit. */
    @Provide
    Arbitrary<String> sign() {
        return Arbitraries.randomValue(random -> random.nextInt(random.nextBoolean() ? 0x3400 : 0x20000))
                .filter(c -> !Character.isDigit(c) && c > '~' && c != 0x2028 && c != 0x2029)
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .map(Character::toString);
    }

    private static void check(Machine machine, Page page) {
        Alphabet alphabet = machine.settings().alphabet();
        List<byte[]> lines = machine.encode(page.text());

        assertFits(machine, page.text());
        assertThat(page.text()).doesNotContain("\7").doesNotContainIgnoringCase("NNNN", "ZCZC");
        assertThat(machine.print(lines, true)).isEqualTo(page.text());
        assertThat(machine.print(lines, false)).isEqualTo(page.text());
        if (machine.settings().maxAirTime() != null) {
            assertThat(machine.seconds(page)).isLessThanOrEqualTo((double)
                    machine.settings().maxAirTime().toSeconds());
        }
        if (!alphabet.isBaudot()) {
            assertThat(hex(lines).replaceAll("0a|0d|[2-7].| ", "")).isEmpty();
            return;
        }
        assertThat(hex(lines).replaceAll("[01].| ", "")).isEmpty();
        assertThat(hex(lines)).doesNotContainPattern(SWITCH_CODES);
        for (int i = 0; i < lines.size(); i++) {
            assertNoControls(alphabet, lines.get(i));
            // A hit that leaves the receiver in the wrong case spoils no later line.
            assertThat(machine.print(List.of(new byte[] {Baudot.FIGS}, lines.get(i)), false))
                    .isEqualTo(page.lines().get(i) + "\n");
        }
    }

    private static void assertNoControls(Alphabet alphabet, byte[] line) {
        List<Integer> controls = switch (alphabet) {
            case ITA2 -> List.of(0x09, 0x0B, 0x14);
            case MTK2 -> List.of(0x09);
            case US, FRACTIONS -> List.of(0x05, 0x14);
            case WEATHER -> List.of(0x05);
            default -> List.of();
        };
        boolean figures = true;
        for (int code : line) {
            figures = code == Baudot.FIGS || (figures && code != Baudot.LTRS && code != Baudot.RUS);
            assertThat(figures && controls.contains(code)).as("FIGS %x", code).isFalse();
        }
    }

    private static void assertFits(Machine machine, String paper) {
        assertThat(paper.split("[\r\n]", -1))
                .allMatch(pass -> pass.length() <= machine.settings().width());
    }

    private static String hex(List<byte[]> lines) {
        return String.join(
                " ", lines.stream().map(HexFormat.ofDelimiter(" ")::formatHex).toList());
    }
}
