package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.RATE;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.options;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.silence;
import static io.ryry.modem.receive.Sounds.tone;
import static io.ryry.modem.receive.Sounds.wav;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.modem.receive.Sounds.Received;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MorseAndDtmfReceptionTest {
    private static final String CALL = "CQ CQ DE N0CALL/P, SAMPLE 5NN? (OK) A=B <SK>\n";
    private static final String KEYS = "0123456789ABCD*#1100\n";

    @ParameterizedTest
    @CsvSource({
        "wpm=20, 20, 700",
        "wpm=6, 15, 700",
        "wpm=7 farnsworth=off tone=450, 7, 450",
        "wpm=55 tone=2200, 55, 2200"
    })
    void findsTheSpeedAndToneOfMorse(String options, double wpm, double tone) throws IOException {
        Received reception = received(sent(CALL, "mode=cw " + options), "mode=cw");

        assertThat(reception.text()).isEqualTo(CALL);
        assertThat(reception.signals()).singleElement().satisfies(signal -> {
            assertThat(signal.wpm()).isEqualTo(wpm);
            assertThat(signal.toneHz()).isCloseTo(tone, within(2.0));
        });
    }

    @Test
    void readsMorseInNoiseAndNothingElse() throws IOException {
        assertThat(received(noisy(sent(CALL, "mode=cw lead=20 tail=20"), -2), "mode=cw")
                        .text())
                .isEqualTo(CALL);
    }

    @ParameterizedTest
    @CsvSource({"TTT, wpm=35", "S, wpm=12 farnsworth=off", "A B C, wpm=8"})
    void aGivenSpeedSettlesWhatTheSoundCannot(String text, String speed) throws IOException {
        assertThat(received(sent(text, "mode=cw " + speed), "mode=cw " + speed).text())
                .isEqualTo(text + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "digit-time=0.04 digit-gap=0.04", "digit-time=1"})
    void readsEveryKeyOnceInNoise(String timing) throws IOException {
        assertThat(received(noisy(sent(KEYS, "mode=dtmf " + timing), 10), "mode=dtmf")
                        .text())
                .isEqualTo(KEYS);
    }

    @ParameterizedTest
    @ValueSource(ints = {7880, 8120})
    void takesKeysThatAreOffFrequencyAsFarAsAnExchangeMust(int rate) throws IOException {
        assertThat(received(wav(sent(KEYS, "mode=dtmf"), rate), "mode=dtmf").text())
                .isEqualTo(KEYS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode=cw", "mode=dtmf"})
    void printsNothingForSilenceNoiseOrACarrier(String mode) throws IOException {
        for (double[] sound : List.of(silence(0), silence(5), noisy(silence(30), 0), tone(697, 20 * RATE))) {
            assertThat(received(sound, mode).text()).isEmpty();
        }
    }
}
