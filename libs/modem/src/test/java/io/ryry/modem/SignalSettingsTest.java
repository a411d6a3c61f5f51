package io.ryry.modem;

import static io.ryry.modem.Signals.options;
import static io.ryry.modem.Signals.settings;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SignalSettingsTest {
    @ParameterizedTest
    @CsvSource({
        "'', 45.45, 2125, 2295, 5, 1.5",
        "reverse=true, 45.45, 2295, 2125, 5, 1.5",
        "mode=ascii, 110, 2125, 2295, 8, 2",
        "mode=tdd, 45.45, 1400, 1800, 5, 2",
        "mode=bell103, 300, 1270, 1070, 8, 1",
        "mode=bell103 mark=2225, 300, 2225, 2025, 8, 1",
        "mode=v21, 300, 980, 1180, 8, 1"
    })
    void eachModeHasItsStandard(String options, double baud, double mark, double space, int bits, double stop) {
        assertThat(settings(options))
                .extracting(
                        SignalSettings::baud,
                        SignalSettings::markHz,
                        SignalSettings::spaceHz,
                        SignalSettings::dataBits,
                        SignalSettings::stopBits)
                .containsExactly(baud, mark, space, bits, stop);
    }

    @ParameterizedTest
    @EnumSource(Mode.class)
    void readsBackItsOwnOptions(Mode mode) {
        String own = mode.isFsk() ? " reverse=true shift=425" : mode == Mode.CW ? " wpm=8" : " digit-gap=0.05";
        LineFormat format = LineFormat.from(options("width=40 rate=22050 mode=" + Options.name(mode) + own));
        Options written = Options.of(format.toOptions());
        LineFormat read = LineFormat.from(written);
        written.refuseUnknown();
        assertThat(read).isEqualTo(format).isNotEqualTo(LineFormat.from(options("mode=" + Options.name(mode))));
        assertThat(read.signal().spaceHz()).isEqualTo(format.signal().spaceHz());
    }

    @ParameterizedTest
    @CsvSource({
        "mark=3900, mark, half the sample rate",
        "shift=2000, shift, half the sample rate",
        "mode=bell103 mark=400, mark, less than one cycle",
        "baud=600, baud, at least half the baud",
        "baud=0, baud, not between 10 and 1200",
        "baud=NaN, baud, not a number",
        "bits=12, bits, neither 8 nor 16",
        "rate=96000, rate, not between 8000 and 48000",
        "shaping=1.5, shaping, not between 0 and 1",
        "lead=-1, lead, not between",
        "mode=tdd stop=1, stop, at least 1.5",
        "wpm=60, wpm, set baud instead",
        "mode=cw baud=50, baud, no meaning in mode cw",
        "mode=cw tone=3950, tone, half the sample rate",
        "mode=cw wpm=20 farnsworth=10, farnsworth, speed of the characters",
        "mode=bell103 alphabet=ita2, alphabet, goes with mode rtty",
        "alphabet=morse, alphabet, goes with mode cw"
    })
    void refusesImpossibleSettingsWithTheReason(String options, String key, String reason) {
        assertThatThrownBy(() -> LineFormat.from(options(options)))
                .isInstanceOf(BadOptionException.class)
                .hasMessageStartingWith(key + ": ")
                .hasMessageContaining(reason);
    }

    @Test
    void dtmfCountsKeysAndPausesButNotSeparators() {
        SignalSettings dtmf = settings("mode=dtmf");
        assertThat(dtmf.seconds("(555) 01-a,#\r\n".getBytes(US_ASCII))).isCloseTo(7 * 0.2 + 2, within(1e-9));
        assertThatThrownBy(() -> dtmf.seconds("12X".getBytes(US_ASCII)))
                .hasMessageStartingWith("DTMF has no key \"X\"");
    }
}
