package io.ryry.transmitter.menu;

import static io.ryry.teletype.Baudot.CR;
import static io.ryry.teletype.Baudot.FIGS;
import static io.ryry.teletype.Baudot.LF;
import static io.ryry.teletype.Baudot.LTRS;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MenuSessionTest {
    private static final int D = 0x09;
    private static final int H = 0x14;
    private static final int N = 0x0C;
    private static final int Q = 0x17;
    private static final int W = 0x13;
    private static final String PROMPT = "COMMAND: ";
    private static final String CHOICES = "N HEADLINES, W WEATHER, ? HELP, O OFF\n";

    @TempDir
    Path folder;

    private Typist typist;

    @BeforeEach
    void sitDown() {
        typist = new Typist(folder, Map.of("alphabet", "ita2"));
        typist.post("c", "b", "a");
    }

    @Test
    void aLineEndBringsThePromptAndEachCommandItsAnswer() {
        assertThat(typist.ask("")).isEqualTo(CHOICES + PROMPT);
        assertThat(typist.ask("N"))
                .isEqualTo("1  SAMPLE A\n2  SAMPLE B\n3  SAMPLE C\n(TYPE A NUMBER FOR ITS STORY)\n" + PROMPT);
        assertThat(typist.ask("2")).endsWith("SAMPLE B\n\nSAMPLE TEXT OF B.\n" + PROMPT);
        assertThat(typist.ask("4")).isEqualTo("(NO STORY HAS THAT NUMBER)\n" + PROMPT);
        assertThat(typist.ask("W")).isEqualTo("(NO WARNINGS OR FORECAST ON HAND)\n" + PROMPT);
        assertThat(typist.ask("?")).contains("1, 2, 3... THAT STORY\n", "O OFF\n");
        assertThat(typist.ask("SEND")).isEqualTo(CHOICES + PROMPT);
        assertThat(typist.ask("O")).isEmpty();
        assertThat(typist.session.isOpen()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Q       | TEXT OF A
            E       | TEXT OF C
            PW      | TEXT OF B
            1.      | TEXT OF A
            ' 0 3 ' | TEXT OF C
            ,       | 1  SAMPLE A
            NN      | 1  SAMPLE A
            VN      | 1  SAMPLE A
            NEWS    | 1  SAMPLE A
            B       | THAT STORY
            HELP    | THAT STORY
            WETTER  | FORECAST
            9       | NO STORY HAS THAT NUMBER
            """)
    void wrongShiftsAndStrayKeysAreForgiven(String typed, String printed) {
        typist.ask("");

        assertThat(typist.ask(typed)).contains(printed);
    }

    @Test
    void thePromptLeavesTheMachineInLettersSoABareWIsTheWeather() {
        typist.ask("1");
        typist.press(W, CR, LF);
        assertThat(typist.read(99)).contains("FORECAST");

        typist.press(0, FIGS, FIGS, W, 0, LTRS, CR, 0, CR, LF, LTRS);
        assertThat(typist.read(99)).contains("TEXT OF B").containsOnlyOnce(PROMPT);
    }

    @Test
    void anAnswerWaitsForTheLineFeedAndALateOneBringsNoSecondPrompt() {
        typist.press(N, CR);
        typist.time.pause(1);
        assertThat(typist.session.nextLine()).isNull();
        assertThat(typist.read(99)).endsWith(PROMPT);

        typist.type("O");
        typist.press(CR);
        assertThat(typist.read(99)).isEqualTo("\n");
        typist.press(LF);
        assertThat(typist.read(99)).isEmpty();
    }

    @Test
    void numbersHoldUntilTheNextListEvenAfterATimeOut() {
        typist.ask("N");
        IntStream.range(0, 2 * RecentNews.MOST).forEach(i -> typist.post("later" + i));
        assertThat(typist.read(99)).isEqualTo("\n");
        assertThat(typist.session.isOpen()).isFalse();

        assertThat(typist.ask("1")).contains("TEXT OF A");
        assertThat(typist.ask("N")).startsWith("1  SAMPLE LATER119\n").contains("10 SAMPLE LATER110\n", "M MORE");
        assertThat(typist.ask("M")).startsWith("11 SAMPLE LATER109\n");
        assertThat(typist.ask("12")).contains("TEXT OF LATER108");
    }

    @Test
    void aNumberFollowsWhatHasBecomeOfItsStory() {
        typist.post(typist.story("brief").expires(typist.time.now().plusSeconds(20)), null);
        typist.ask("N");
        typist.withdraw("a");
        typist.post(typist.story("b2").replaces(List.of("b")), null);
        typist.time.pause(20);

        assertThat(typist.ask("1")).isEqualTo("(EXPIRED)\n" + PROMPT);
        assertThat(typist.ask("2")).isEqualTo("(WITHDRAWN)\n" + PROMPT);
        assertThat(typist.ask("3")).startsWith("(UPDATE)\n").contains("TEXT OF B2");
        typist.type("4\n");
        assertThat(typist.read(2)).endsWith("SAMPLE C\n");
        typist.withdraw("c");
        assertThat(typist.read(99)).isEqualTo("(WITHDRAWN)\n" + PROMPT);
    }

    @Test
    void theWeatherIsTheWarningsByUrgencyAndThenTheLatestForecast() {
        typist.post(typist.story("yesterday"), Frame.FORECAST);
        typist.post(typist.story("today"), Frame.FORECAST);
        typist.post(typist.story("tornado").priority(Priority.FLASH), Frame.WARNING);
        typist.post(typist.story("frost"), Frame.WARNING);

        assertThat(typist.ask("W"))
                .containsSubsequence("TEXT OF TORNADO", "TEXT OF FROST", "TEXT OF TODAY")
                .doesNotContain("YESTERDAY", "\7");
        assertThat(typist.ask("N")).startsWith("WARNINGS IN FORCE: 2 (W)\n1  SAMPLE A\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {MenuSession.BREAK, 0x1D})
    void breakOrXStopsAnAnswerAndWhatWasTypedAhead(int key) {
        typist.type("1\n2\n");
        typist.read(1);
        typist.press(key);

        assertThat(typist.read(99)).isEqualTo("\n" + PROMPT);
    }

    @Test
    void aStrayKeyDuringAnAnswerIsForgottenAtThePrompt() {
        typist.type("N\n");
        typist.read(1);
        typist.press(Q);
        typist.read(99);

        assertThat(typist.ask("2")).contains("TEXT OF B");
    }

    @Test
    void commandsTypedAheadAreAnsweredInTurn() {
        typist.session.open();

        assertThat(typist.ask("N\n3\nO"))
                .containsSubsequence(CHOICES, "1  SAMPLE A", "TEXT OF C")
                .doesNotContain(PROMPT);
        assertThat(typist.session.isOpen()).isFalse();
    }

    @Test
    void aFramedChannelIsSwitchedOnOnceAndOffOnlyAtTheEnd() {
        typist = new Typist(folder, Map.of("framing", true));
        typist.post("a");

        assertThat(typist.ask("1")).startsWith("ZCZC\n--").doesNotContain("NNNN");
        assertThat(typist.ask("O")).isEqualTo("NNNN\n");
    }

    @Test
    void anAsciiTerminalHasSmallLettersAndBackspace() {
        typist = new Typist(folder, Map.of("mode", "ascii"));
        typist.post("a");
        typist.press('w', '\b', 'n', '\r');

        assertThat(typist.read(99)).contains("1  Sample a\n");
        assertThat(typist.ask("1")).contains("Sample text of a.");
        assertThat(typist.ask("q")).isEqualTo(CHOICES + PROMPT);
    }

    @Test
    void itSpeaksTheChannelsLanguage() {
        typist = new Typist(folder, Map.of("alphabet", "ita2", "language", "de"));
        typist.post(typist.story("a"), Frame.WARNING);

        assertThat(typist.ask("N")).isEqualTo("GUELTIGE WARNUNGEN: 1 (W)\n(KEINE MELDUNGEN VORHANDEN)\nEINGABE: ");
    }

    @Test
    void itGivesUpOnALineThatBringsOnlyNonsense() {
        IntStream.range(0, 6).forEach(i -> assertThat(typist.ask("VKV")).endsWith(PROMPT));

        assertThat(typist.ask("VKV")).isEmpty();
        assertThat(typist.session.gaveUp()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"ita2, de, 69", "us, en, 10", "mtk2, ru, 69", "weather, sv, 13", "fractions, da, 40"})
    void noKeysAndNoNewsMakeItSendWruOrFigsH(String alphabet, String language, int width) {
        typist = new Typist(folder, Map.of("alphabet", alphabet, "language", language, "width", width));
        typist.post(Article.builder("Sample #1 \5 NNNN ,,,, 2 d 3 h", "#\7\5 ZCZC 1d 1h"), null);
        Random random = new Random(1);
        int[] likely = {CR, CR, LF, FIGS, LTRS, N, Q, W, D, H};

        for (int i = 0; i < 5000; i++) {
            int key = random.nextBoolean() ? likely[random.nextInt(likely.length)] : random.nextInt(32);
            typist.codes.writeBytes(typist.session.receive(key));
            if (random.nextInt(3) == 0) {
                typist.read(random.nextInt(30));
            }
        }

        assertThat(typist.codes.size()).isGreaterThan(10_000);
        boolean figures = false;
        for (byte code : typist.codes.toByteArray()) {
            figures = code == FIGS || (figures && code != LTRS && code != 0);
            // Where the figure on a key prints, it is no WRU and no motor stop.
            boolean wru = code == D && List.of("ita2", "mtk2").contains(alphabet);
            boolean stop = code == H && !List.of("mtk2", "weather").contains(alphabet);
            assertThat(figures && (wru || stop)).isFalse();
        }
    }
}
