package io.ryry.modem.receive;

import static io.ryry.modem.receive.Keying.baudot;
import static io.ryry.modem.receive.Keying.fsk;
import static io.ryry.modem.receive.Keying.line;
import static io.ryry.modem.receive.Keying.mixed;
import static io.ryry.modem.receive.Keying.morse;
import static io.ryry.modem.receive.Keying.scaled;
import static io.ryry.modem.receive.Keying.swept;
import static io.ryry.modem.receive.Sounds.RATE;
import static io.ryry.modem.receive.Sounds.SAMPLE;
import static io.ryry.modem.receive.Sounds.errors;
import static io.ryry.modem.receive.Sounds.joined;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.silence;
import static io.ryry.modem.receive.Sounds.tone;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.modem.receive.Sounds.Received;
import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other people's transmitters, and a crowded band, do to a signal. */
class RealAirTest {
    private static final String WORDS = "THE QUICK BROWN FOX\n";
    private static final String CALL = "SAMPLE 108 DE N0CALL";
    private static final String IDLE = "1".repeat(20);

    @ParameterizedTest
    @CsvSource({"mark=2425, baud=45.45 mark=2125 shift=170", "mark=1825 baud=75, mark=2125", "mode=cw tone=2450, ''"})
    void readsBesideAStationThatIs25DbStronger(String neighbour, String given) throws IOException {
        double[] other = sent("SAMPLE 0123456789 OF ANOTHER STATION", "lead=0 tail=0 " + neighbour);

        assertThat(received(mixed(noisy(sent(SAMPLE, ""), 10), other, 25), given)
                        .text())
                .isEqualTo(SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"000000000111111111", "00111", "0000111111111", "0011011"})
    void printsNothingForWhatComesBeforeTheFirstCharacter(String start) throws IOException {
        double[] sound = joined(silence(1), fsk(start + baudot(WORDS) + IDLE, 45.45, 1085, 915));

        assertThat(received(noisy(sound, 20), "").text()).isEqualTo(WORDS);
    }

    @Test
    void printsNothingForABreak() throws IOException {
        String line = IDLE + baudot(WORDS) + "0".repeat(43) + IDLE + baudot(WORDS) + IDLE;

        assertThat(received(noisy(fsk(line, 50, 1275, 1445), 20), "").text()).isEqualTo(WORDS + WORDS);
    }

    /** Figures have a second place in each character that would do for a start bit. */
    @ParameterizedTest
    @CsvSource({"8, 1, false", "7, 1, false", "7, 11, false", "7, 1, true", "8, 1, true"})
    void keepsTheFramingOfAsciiFigures(int bits, String stop, boolean parity) throws IOException {
        String text = "$$sample,722,12:18:36,52.072820,0.250666,28608,19.26,178.8,17.6\n";
        IntStream codes = text.chars().map(c -> parity ? c | Integer.bitCount(c) % 2 << bits : c);
        double[] sound = fsk(IDLE + line(codes, parity ? bits + 1 : bits, stop) + IDLE, 49.8, 1550, 1150);

        assertThat(received(noisy(sound, 10), "").text()).isEqualTo(text);
    }

    @Test
    void holdsThePhaseOfAWeakSenderWithOneOscillator() throws IOException {
        String text = WORDS.repeat(25);

        assertThat(errors(text, received(noisy(sent(text, ""), -10), "").text()))
                .isLessThan(text.length() / 100);
    }

    @Test
    void readsAWeakSenderThatSwitchesBetweenTwoOscillators() throws IOException {
        String text = WORDS.repeat(10);
        String line = IDLE + baudot(text) + IDLE;
        DoubleUnaryOperator isMark = time -> line.charAt((int) (time * 45)) - '0';
        int samples = line.length() * RATE / 45;
        double[] sound = mixed(
                scaled(tone(2295, samples), isMark),
                scaled(tone(2125, samples), time -> 1 - isMark.applyAsDouble(time)),
                0);

        assertThat(errors(text, received(noisy(sound, -9), "").text())).isLessThan(text.length() / 25);
    }

    @ParameterizedTest
    @ValueSource(strings = {"swings", "drifts", "jumps"})
    void followsMorseWhoseToneWanders(String how) throws IOException {
        Map<String, DoubleUnaryOperator> offsets = Map.of(
                "swings", time -> 30 * Math.sin(1.3 * time),
                "drifts", time -> 8 * time,
                "jumps", time -> (int) (time / 2.6) % 3 * 45);
        String line = morse(CALL);
        double dot = 0.07;
        double[] carrier = swept(line.length() * dot, offsets.get(how).andThen(hz -> 800 + hz));

        Received reception =
                received(noisy(scaled(carrier, time -> line.charAt((int) (time / dot)) - '0'), 5), "mode=cw");

        assertThat(reception.text()).isEqualTo(CALL + "\n");
        assertThat(reception.signals()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, -0.4})
    void readsMorseThatIsKeyedHeavilyOrLightly(double extraDots) throws IOException {
        String line = morse(CALL);
        double dot = 0.05;
        DoubleUnaryOperator key = time -> line.charAt((int) (time / dot)) - '0';
        DoubleUnaryOperator late = time -> key.applyAsDouble(Math.max(0, time - Math.abs(extraDots) * dot));
        DoubleBinaryOperator both = extraDots > 0 ? Math::max : Math::min;
        double[] sound = scaled(
                tone(700, (int) (line.length() * dot * RATE)),
                time -> both.applyAsDouble(key.applyAsDouble(time), late.applyAsDouble(time)));

        assertThat(received(noisy(sound, 5), "mode=cw").text()).isEqualTo(CALL + "\n");
    }

    @ParameterizedTest
    @CsvSource({"0.13, -20, 0.4", "0.25, -7, 0.4", "0.6, -12, 0.1", "0.07, -8, 0.05"})
    void tellsTheEchoOfAKeyFromASecondPress(double delay, double db, double gap) throws IOException {
        double[] keys = joined(sent("1122390", "mode=dtmf digit-time=0.08 digit-gap=" + gap), silence(1));
        double[] echo = joined(new double[(int) (delay * RATE)], keys);

        assertThat(received(noisy(mixed(keys, echo, db), 35), "mode=dtmf").text())
                .isEqualTo("1122390\n");
    }

    @Test
    void takesASofterKeyWithANewToneForAPress() throws IOException {
        String keys = "mode=dtmf lead=0.05 tail=0.05";
        double[] sound = joined(sent("1", keys), scaled(sent("2", keys), time -> 0.3));

        assertThat(received(sound, "mode=dtmf").text()).isEqualTo("12\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "balloon-ascii-50 | '' | '\\$\\$icarus,722,12:18:36,52.072820,0.250666,28608,19.26,178.8,17.6,-16.6\\*20\\s.*'",
                "fox-45-170 | '' | THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG 0123456789",
                "morse-wandering | mode=cw | .*TNAP 108 TCTR 109 TSBA 108 TSBB 115 AODB 129 MODC 6 MTX 163 MRX 32 .*",
                "dtmf-echo | mode=dtmf | 0123456789"
            })
    void readsOtherPeoplesRecordings(String name, String given, String says) throws IOException {
        byte[] wav = Files.readAllBytes(Checkout.corpus("audio/" + name + ".wav"));

        assertThat(received(wav, given).text().strip()).matches(says);
    }
}
