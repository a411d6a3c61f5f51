package io.ryry.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptionsTest {
    enum Keyer {
        PAPER,
        TINY_FSK
    }

    @Test
    void valuesAreReadAlikeFromTextAndFromJsonTypes() {
        Options options = Options.of(Map.of(
                "a", "45.45", "b", 45.45, "on", "Yes", "off", false, "keyer", "Tiny-FSK", "one", "x", "age", "off"));

        assertThat(options.number("a", 0, 0, 100))
                .isEqualTo(options.number("b", 0, 0, 100))
                .isEqualTo(45.45);
        assertThat(options.flag("on", false)).isTrue();
        assertThat(options.flag("off", true)).isFalse();
        assertThat(options.choice("keyer", Keyer.PAPER)).isEqualTo(Keyer.TINY_FSK);
        assertThat(options.list("one", List.of())).containsExactly("x");
        assertThat(options.durationOrOff("age", Duration.ofDays(1), Duration.ZERO, Duration.ofDays(9)))
                .isNull();
        assertThat(options.byDefault("width", 60).integer("width", 69, 1, 99)).isEqualTo(60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "", "0x10", "5.5", "101"})
    void whatIsNotAWholeNumberInRangeIsRefused(String value) {
        assertThatThrownBy(() -> Options.of(Map.of("width", value)).integer("width", 1, 1, 100))
                .isInstanceOf(BadOptionException.class)
                .hasMessageStartingWith("width: ");
    }

    @Test
    void anEndlessNumberIsRefusedUnparsed() {
        assertThatThrownBy(
                        () -> Options.of(Map.of("width", "7".repeat(500_000))).integer("width", 1, 1, 100))
                .hasMessageEndingWith("is too long for a number");
    }

    @Test
    void anUnknownNestedKeyIsNamedWithItsPathAndItsAlternatives() {
        Options root = Options.of(Map.of("channels", List.of(Map.of("baud", 1), Map.of("bauds", 2))));
        root.sections("channels").forEach(channel -> channel.text("baud"));

        assertThatThrownBy(root::refuseUnknown).hasMessage("channels[1].bauds: unknown key; did you mean baud?");
    }

    @Test
    void aRefusedValueCannotControlTheTerminal() {
        assertThatThrownBy(() -> Options.of(Map.of("on", "\u001B[2J\n")).flag("on", true))
                .hasMessage("on: \" [2J \" is neither true nor false");
    }

    @ParameterizedTest
    @CsvSource({
        "250ms, 250",
        "1.5s, 1500",
        "15M, 900000",
        "1h 30m, 5400000",
        "7d, 604800000",
        "0, 0",
        "15 minutes, 900000",
        "15 Min., 900000",
        "1 hour 30 mins, 5400000",
        "2 weeks, 1209600000",
        "20 sec, 20000"
    })
    void durationsAreReadAndWrittenBack(String text, long millis) {
        assertThat(Durations.parse(text)).contains(Duration.ofMillis(millis));
        assertThat(Durations.parse(Durations.format(Duration.ofMillis(millis)))).contains(Duration.ofMillis(millis));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "15", "-1s", "1x", "1 month", "1,5h", "1h 30", "99999999999999999999d"})
    void aDurationWithoutItsUnitIsNotGuessed(String text) {
        assertThat(Durations.parse(text)).isEmpty();
    }
}
