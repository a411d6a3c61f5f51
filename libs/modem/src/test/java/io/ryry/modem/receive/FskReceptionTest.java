package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.RATE;
import static io.ryry.modem.receive.Sounds.SAMPLE;
import static io.ryry.modem.receive.Sounds.joined;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.options;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.silence;
import static io.ryry.modem.receive.Sounds.tone;
import static io.ryry.modem.receive.Sounds.wav;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.input.TooLargeException;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.receive.Sounds.Received;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FskReceptionTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "baud=50 shift=450 mark=1775",
                "baud=56.9 stop=1 reverse=true",
                "baud=74.2 stop=1.42 shift=425",
                "baud=75 shift=850 stop=2 reverse=true",
                "baud=110",
                "baud=33 mark=600 shift=240",
                "shift=85",
                "shaping=1",
                "mode=ascii",
                "mode=tdd",
                "mode=bell103",
                "mode=v21"
            })
    void findsTheSignalByItselfOrAsTold(String options) throws IOException {
        SignalSettings settings = SignalSettings.from(options(options));
        double[] sound = sent(SAMPLE, options);

        Received reception = received(sound, "");

        assertThat(reception.text()).isEqualTo(SAMPLE);
        assertThat(reception.signals()).singleElement().satisfies(signal -> {
            assertThat(signal.mode()).isEqualTo(settings.mode());
            assertThat(signal.baud()).isCloseTo(settings.baud(), within(0.1));
            assertThat(signal.markHz()).isCloseTo(settings.markHz(), within(4.0));
            assertThat(signal.spaceHz()).isCloseTo(settings.spaceHz(), within(4.0));
            assertThat(signal.stopBits()).isCloseTo(settings.stopBits(), within(0.02));
        });
        assertThat(received(sound, options).text()).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"baud=75", "mark=1275", "mark=1310", "shift=850", "reverse=true", "alphabet=us"})
    void findsWhatIsNotGiven(String given) throws IOException {
        assertThat(received(sent(SAMPLE, "baud=75 mark=1275 shift=850 reverse=true"), given)
                        .text())
                .isEqualTo(SAMPLE);
    }

    @Test
    void aGivenMarkPicksOneOfTwoStations() throws IOException {
        double[] loud = sent(SAMPLE.repeat(2), "baud=50");
        double[] faint = sent(SAMPLE, "mark=915 level=0.2");
        double[] both = IntStream.range(0, faint.length)
                .mapToDouble(i -> loud[i] + faint[i])
                .toArray();

        assertThat(received(both, "mark=915").text()).isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"E\n", "RY\n", "73\n", "RYRYRYRYRYRYRYRYRYRYRYRY\n"})
    void readsAShortMessageWithNoLeadIn(String text) throws IOException {
        assertThat(received(sent(text, "lead=0 tail=0"), "").text()).isEqualTo(text);
    }

    @Test
    void losesNothingAfterALongLeadInInNoise() throws IOException {
        Received reception = received(noisy(joined(silence(20), sent(SAMPLE, "lead=30 tail=10"), silence(10)), -4), "");

        assertThat(reception.text()).isEqualTo(SAMPLE);
        assertThat(reception.signals())
                .singleElement()
                .satisfies(signal -> assertThat(signal.describe())
                        .isEqualTo("rtty, 45.45 baud, mark 2125 Hz, space 2295 Hz (shift 170), 1.5 stop bits"));
    }

    @Test
    void followsAChangeOfSpeedAndOfTones() throws IOException {
        double[] sound = joined(sent(SAMPLE, ""), sent(SAMPLE, "baud=75"), sent(SAMPLE, "baud=50 shift=850 mark=1000"));

        Received reception = received(noisy(sound, 5), "");

        assertThat(reception.text()).isEqualTo(SAMPLE.repeat(3));
        assertThat(reception.signals()).extracting(Signal::baud).containsExactly(45.45, 75.0, 50.0);
    }

    @Test
    void printsNothingForSilenceNoiseACarrierOrMorse() throws IOException {
        double[] carrier = tone(2125, 20 * RATE);
        for (double[] sound : List.of(
                silence(0),
                silence(10),
                noisy(silence(30), 0),
                carrier,
                noisy(carrier, -4),
                sent("DE N0CALL", "mode=cw tone=2125"))) {
            Received reception = received(sound, "");

            assertThat(reception.text()).isEmpty();
            assertThat(reception.signals()).isEmpty();
        }
    }

    @Test
    void readsTypingByHandFromTwoFreeRunningOscillatorsThatDrift() throws IOException {
        String letters = "_E\nA SIU\rDRJNFCKTZLWHYPQOBG_MXV_";
        String text = "TYPED BY HAND AND NOT IN ANY RHYTHM AT ALL AS PEOPLE DO\n";
        Random random = new Random(1);
        StringBuilder line = new StringBuilder("1".repeat(RATE));
        for (int at = 0; at < text.length(); at++) {
            int bits = letters.indexOf(text.charAt(at)) << 1 | 0x40;
            IntStream.range(0, 7)
                    .forEach(bit -> line.append(String.valueOf(bits >> bit & 1).repeat(176)));
            line.append("1".repeat(88 + random.nextInt(5000)));
        }
        double[] sound = IntStream.range(0, line.length())
                .mapToDouble(i -> 0.8
                        * Math.sin(2 * Math.PI * ((line.charAt(i) == '1' ? 2125 : 2295) + 0.5 * i / RATE) * i / RATE))
                .toArray();

        assertThat(received(noisy(sound, 0), "").text()).isEqualTo(text);
    }

    @Test
    void readsASignalWhoseLevelFlutters() throws IOException {
        double[] sound = sent(SAMPLE, "");
        Arrays.setAll(sound, i -> sound[i] * (0.55 + 0.45 * Math.sin(2 * Math.PI * 5 * i / RATE)));

        assertThat(received(noisy(sound, 20), "").text()).isEqualTo(SAMPLE);
    }

    @Test
    void printsInTheGivenAlphabetAndShiftPolicy() throws IOException {
        String options = "alphabet=ita2 shift-policy=no-unshift";

        assertThat(received(sent("1 + 2 = 3\n", options), options).text()).isEqualTo("1 + 2 = 3\n");
    }

    @Test
    void handsOnTextWhileTheSoundIsStillComing() throws IOException {
        ByteArrayInputStream wav = new ByteArrayInputStream(wav(sent(SAMPLE.repeat(4), "")));
        int bytes = wav.available();
        List<Integer> unread = new ArrayList<>();

        Receiver.from(options("")).receive(wav, new Receiver.Listener() {
            @Override
            public void found(Signal signal) {
                assertThat(unread).isEmpty();
            }

            @Override
            public void text(String text) {
                unread.add(wav.available());
            }
        });

        assertThat(unread).hasSizeGreaterThan(10).first().matches(left -> left > bytes * 0.7);
    }

    @Test
    void theSweepPeaksAtTheToneAndGivesItsLevel() throws IOException {
        Reception.Level peak = Sounds.swept(wav(tone(1270, 8 * RATE))).sweep().stream()
                .max(Comparator.comparingDouble(Reception.Level::db))
                .orElseThrow();

        assertThat(peak.hz()).isEqualTo(1270);
        assertThat(peak.db()).isCloseTo(20 * Math.log10(0.8), within(0.1));
    }

    @Test
    void refusesARecordingBeyondTheCallersLimit() {
        ByteArrayInputStream wav = new ByteArrayInputStream(wav(silence(3)));

        assertThatThrownBy(() -> Receiver.from(options("")).receive(wav, Duration.ofSeconds(2)))
                .isInstanceOf(TooLargeException.class);
    }
}
