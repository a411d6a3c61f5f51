package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CodesTest {
    private static String hex(Machine machine, String page) {
        return machine.encode(page).stream()
                .map(HexFormat.ofDelimiter(" ")::formatHex)
                .collect(Collectors.joining(" / "));
    }

    @Test
    void sendsTheLettersAndDigitsOfTheStandard() {
        assertThat(hex(Machine.with(), "ABCDEFGHIJKLMNOPQRSTUVWXYZ\n1234567890\n"))
                .isEqualTo("1f 03 19 0e 09 01 0d 1a 14 06 0b 0f 12 1c 0c 18 16 17 0a 05 10 07 1e 13 1d 15 11 08 08 02"
                        + " / 1b 17 13 01 0a 10 15 07 06 18 16 08 08 02");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\0', textBlock = """
            us        | -?:$!&#'().,b;/"
            ita2      | -?:b().,'=/+
            mtk2      | -?:ЭШЩЮ().,'=/+
            tdd       | -?:$!+='().,-;/"
            weather   | ↑⊕○↗→↘↓↙←↖.⦷b⦶/+
            fractions | -⅝⅛$¼&#'½¾.⅞b⅜/"
            """)
    void printsTheFiguresOfEachAlphabet(String alphabet, String figures) {
        byte[] figsThenKeys = HexFormat.of().parseHex("1b03190e090d1a140b0f121c0c051e1d11");

        assertThat(Machine.with("alphabet", alphabet).print(List.of(figsThenKeys), false))
                .isEqualTo(figures.replace('b', '\7'));
    }

    @ParameterizedTest
    @CsvSource({
        "safe, 1b 17 04 1b 13 04 1f 03",
        "unshift-on-space, 1b 17 04 1b 13 04 03",
        "no-unshift, 1b 17 04 13 04 1f 03"
    })
    void statesTheShiftAfterASpaceAsThePolicyAsks(String policy, String codes) {
        assertThat(hex(Machine.with("shift-policy", policy), "1 2 A\n")).isEqualTo(codes + " 08 08 02");
    }

    @ParameterizedTest
    @CsvSource({
        "us, CR CR CR LF, 1f 03 08 08 08 02",
        "us, cr-cr-lf-ltrs, 1f 03 08 08 02 1f",
        "ascii, crlf, 41 0d 0a",
        "morse, cr-cr-lf, 41 0a"
    })
    void endsLinesAsSet(String alphabet, String lineEnd, String codes) {
        assertThat(hex(Machine.with("alphabet", alphabet, "line-end", lineEnd), "A\n"))
                .isEqualTo(codes);
    }

    @Test
    void sendsCyrillicInTheThirdCaseOfMtk2() {
        Machine machine = Machine.with("alphabet", "mtk2");

        assertThat(hex(machine, "АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЫЬЯ\nШЩЭЮ Я R\n"))
                .isEqualTo("00 03 19 13 1a 09 01 1e 11 06 0b 0f 12 1c 0c 18 16 0a 05 10 07 0d 14 0e 15 1d 17 08 08 02"
                        + " / 1b 1a 14 0d 0b 04 00 17 04 1f 0a 08 08 02");
        assertThat(machine.print(machine.encode("ДА ДА 1 ДА DA\n"), true)).isEqualTo("ДА ДА 1 ДА DA\n");
    }

    @Test
    void blankTapeShiftsNoOtherAlphabet() {
        assertThat(Machine.with("alphabet", "ita2").print(List.of(new byte[] {Baudot.FIGS, 0, 0x01}), false))
                .isEqualTo("3");
    }

    @Test
    void givesTheCarriageTimeToReturnForAnOverstrike() {
        assertThat(hex(Machine.with(), "1\r1\n")).isEqualTo("1b 17 08 1f 1f 1b 17 08 08 02");
    }

    @Test
    void startsATddWithLettersAndRepeatsTheShift() {
        Machine tdd = Machine.with("alphabet", "tdd", "width", 200);
        String codes = hex(tdd, "1".repeat(200) + "\n");

        assertThat(codes).startsWith("1f 1b 17").doesNotContain("17 ".repeat(73));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NNNN\n", "A\nZCZC 1\n", ",,,,\n", "NN,,\n", "#\n", "a\n", "\5\n", "€\n", "A"})
    void refusesAPageThatNoTypesetterMade(String page) {
        assertThatThrownBy(() -> Machine.with().encode(page)).isInstanceOf(BadInputException.class);
    }

    @Test
    void allowsFramingOnlyAtTheEndsAndBoundsWidthAndBells() {
        Machine framed = Machine.with("framing", true);

        assertThat(framed.encode("ZCZC 1\nA\nNNNN\n")).hasSize(3);
        assertThatThrownBy(() -> framed.encode("ZCZC 1\nNNNN\nA\nNNNN\n")).hasMessageContaining("line 2");
        assertThatThrownBy(() -> framed.encode("A".repeat(70) + "\n")).hasMessageContaining("wider than 69");
        assertThatThrownBy(() -> framed.encode("\7".repeat(21) + "\n")).hasMessageContaining("bells");
    }

    @Test
    void mapsEachCodeToWhatItPrints() {
        Machine machine = Machine.with();

        assertThat(new Decoder(machine.settings(), true)
                        .decodeEach(machine.encode("A1\n").get(0)))
                .containsExactly("", "A", "", "1", "\r", "\r", "\n");
    }

    @Test
    void keepsAsciiNoiseFromSteeringATerminal() {
        assertThat(Machine.with("alphabet", "ascii").print(List.of(new byte[] {0x1B, (byte) 0xC1, 0x05}), false))
                .isEqualTo("A");
    }

    @Test
    void readsItsOwnSettingsBack() {
        PageSettings settings = Machine.with(
                        "alphabet", "ita2", "figures", Map.of("f", "å", "J", "none"), "max-air-time", "90s")
                .settings();

        assertThat(PageSettings.from(Options.of(settings.toOptions()), Alphabet.MORSE))
                .isEqualTo(settings);
    }

    @Test
    void refusesImpossibleSettingsByName() {
        assertThatThrownBy(() -> Machine.with("line-end", "lf"))
                .isInstanceOf(BadOptionException.class)
                .hasMessageStartingWith("line-end:");
        assertThatThrownBy(() -> Machine.with("figures", Map.of("Q", "%"))).hasMessageContaining("keys");
        assertThatThrownBy(() -> Machine.with("figures", Map.of("H", "N"))).hasMessageContaining("one character");
        assertThatThrownBy(() -> Machine.with("alphabet", "ascii", "figures", Map.of("H", "#")))
                .hasMessageContaining("no figures case");
    }
}
