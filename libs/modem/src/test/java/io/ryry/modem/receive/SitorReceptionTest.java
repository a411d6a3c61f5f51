package io.ryry.modem.receive;

import static io.ryry.modem.receive.Sounds.RATE;
import static io.ryry.modem.receive.Sounds.SAMPLE;
import static io.ryry.modem.receive.Sounds.joined;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.silence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Sitor;
import io.ryry.modem.receive.Sounds.Received;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitorReceptionTest {
    private static final String SITOR = "mode=sitor-b ";
    private static final int BIT = RATE / 100;
    private static final String BULLETIN =
            "ZCZC XX00\nSAMPLE: WIND 25 30 35 KT AT 06/11, 1012 HPA\n" + SAMPLE + "NNNN\n";

    @ParameterizedTest
    @CsvSource({
        "'', '', 'sitor-b, 100 baud, mark 1785 Hz, space 1615 Hz (shift 170)'",
        "reverse=true mark=600, '', 'sitor-b, 100 baud, mark 430 Hz, space 600 Hz (shift 170, reversed)'",
        "lead=0 tail=0 shift=400, '', 'sitor-b, 100 baud, mark 1785 Hz, space 1385 Hz (shift 400)'",
        "baud=50, mode=sitor-b baud=50, 'sitor-b, 50 baud, mark 1785 Hz, space 1615 Hz (shift 170)'"
    })
    void itIsFoundInEitherPolarity(String sender, String told, String description) throws IOException {
        String text = SAMPLE + "\n1+1=2\n";
        Received copy = received(sent(text, SITOR + sender), told);
        assertThat(copy.text()).isEqualTo(text);
        assertThat(copy.signals()).extracting(Signal::describe).containsExactly(description);
    }

    @Test
    void aListenerWhoTunesInMidLineLosesAtMostTheCharacterOnTheAir() throws IOException {
        String text = "THE QUICK BROWN FOX JUMPS OVER THE LAZY DOG\n";
        double[] sound = sent(text, SITOR + "lead=0");
        for (int cut = 10 * 14 * BIT; cut < 11 * 14 * BIT; cut += 211) {
            assertThat(received(noisy(Arrays.copyOfRange(sound, cut, sound.length), 5), "")
                            .text())
                    .endsWith(text.substring(9))
                    .isSubstringOf(text);
        }
    }

    @Test
    void aRuleOfHyphensIsNotTakenForOtherCharacters() throws IOException {
        double[] sound = sent("-".repeat(69) + "\n" + SAMPLE, SITOR + "lead=0");
        assertThat(received(Arrays.copyOfRange(sound, RATE, sound.length), "").text())
                .as("joined after the shift to figures")
                .matches("A{60,}\n" + SAMPLE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {99, 100.23, 101.2})
    void aSendersClockIsMeasuredAndFollowed(double baud) throws IOException {
        Received copy = received(noisy(sent(SAMPLE.repeat(3), SITOR + "baud=" + baud), -3), "");
        assertThat(copy.text()).isEqualTo(SAMPLE.repeat(3));
        assertThat(copy.signals()).hasSize(1);
        assertThat(copy.signals().get(0).baud()).isCloseTo(baud, within(0.05));
    }

    /** Off the air: square keying, a drifting clock and pitch, no phasing within the text, and no shift after a space. */
    @Test
    void aCoastStationIsReadToWhereTheRecordingEnds() throws IOException {
        int[] bits = bits(BULLETIN);
        double[] sound = keyed(bits, 1, bit -> 1);
        int lastLineEnd = sound.length - (int) (3.6 * 14 * BIT);
        Received copy = received(noisy(Arrays.copyOf(sound, lastLineEnd), 6), "");
        assertThat(copy.text()).isEqualTo(BULLETIN);
        assertThat(copy.signals()).extracting(Signal::mode).containsExactly(Mode.SITOR_B);
    }

    @Test
    void aBreakShorterThanTheGapBetweenTheCopiesCostsNothing() throws IOException {
        double[] sound = keyed(bits(BULLETIN), 0, bit -> bit > 300 && bit % 101 < 26 ? 0 : 1);
        assertThat(received(noisy(sound, 10), "").text()).isEqualTo(BULLETIN);
    }

    /** A receiver that takes whichever copy has four marks would print neither. */
    @Test
    void twoDamagedCopiesMakeAWholeCharacter() throws IOException {
        int[] bits = bits(BULLETIN);
        double[] gains = new double[bits.length];
        Arrays.fill(gains, 1);
        for (int first = 30 * 14; first < bits.length - 200; first += 3 * 14) {
            for (int wrong : new int[] {first + first % 4, first + 35 + 4 + first / 14 % 3}) {
                bits[wrong] ^= 1;
                gains[wrong] = 0.4;
            }
        }
        assertThat(received(noisy(keyed(bits, 0, bit -> gains[bit]), 10), "").text())
                .isEqualTo(BULLETIN);
    }

    @Test
    void whatALongFadeTakesIsMarkedAndTheRestIsKept() throws IOException {
        double[] sound = keyed(bits(SAMPLE), 0, bit -> bit >= 40 * 14 && bit < 50 * 14 ? 0 : 1);
        assertThat(received(noisy(sound, 10), "").text())
                .matches("SAMPLE: THE QUICK BRO\\*{6,9}.*OVER 13 LAZY DOGS, 2.5 TIMES\n");
    }

    @Test
    void aSlipInTheRecordingCostsAFewCharacters() throws IOException {
        double[] sound = sent(SAMPLE.repeat(2), SITOR);
        Received copy = received(
                joined(Arrays.copyOf(sound, 8 * RATE), Arrays.copyOfRange(sound, 8 * RATE + 333, sound.length)), "");
        assertThat(Sounds.errors(SAMPLE.repeat(2), copy.text())).isLessThanOrEqualTo(3);
        assertThat(copy.signals()).hasSize(1);
    }

    @Test
    void itTakesTurnsWithRttyAndWithNoise() throws IOException {
        double[] rtty = sent(SAMPLE, "mark=1615 reverse=true");
        double[] sitor = sent(SAMPLE, SITOR);
        Received copy = received(noisy(joined(rtty, sitor, rtty, silence(5), sitor, silence(20)), 5), "");
        assertThat(copy.text()).isEqualTo(SAMPLE.repeat(4));
        assertThat(copy.signals())
                .extracting(Signal::mode)
                .containsExactly(Mode.RTTY, Mode.SITOR_B, Mode.RTTY, Mode.SITOR_B);
    }

    @Test
    void rttyAtTheSameSpeedIsNotTakenForIt() throws IOException {
        assertThat(received(noisy(sent("RY".repeat(30) + "\n" + SAMPLE, "baud=100 stop=1"), 10), SITOR)
                        .signals())
                .isEmpty();
    }

    @Test
    void mondolfoRadioOffTheAir() throws IOException {
        Received copy = received(Files.readAllBytes(Checkout.corpus("audio/navtex-mondolfo.wav")), "");
        assertThat(copy.text().strip())
                .isEqualTo(Files.readString(Checkout.corpus("audio/navtex-mondolfo.txt"))
                        .strip());
        assertThat(copy.signals()).extracting(Signal::mode).containsExactly(Mode.SITOR_B);
    }

    /** 16 pairs of phasing, the text with no more of it, and three pairs of the end. */
    private static int[] bits(String text) {
        LineFormat format = LineFormat.from(Sounds.options(SITOR + "shift-policy=no-unshift"));
        byte[] codes = LineFormat.join(new Encoder(format.page()).encodeOperatorText(new Page(text)));
        int[] bits = new int[(16 + codes.length + 3) * 14];
        for (int i = 0; i < bits.length; i++) {
            boolean repeat = i % 14 >= 7;
            int index = i / 14 - 16 - (repeat ? 2 : 0);
            int idle = index < 0 && !repeat ? Sitor.RQ : Sitor.ALPHA;
            bits[i] = (index >= 0 && index < codes.length ? Sitor.signal(codes[index]) : idle) >> (i % 7) & 1;
        }
        return bits;
    }

    /** On 1085 and 915 Hz. A drift of 1 moves the tones by 30 Hz and the speed by 0.2 % from start to end. */
    private static double[] keyed(int[] bits, double drift, IntToDoubleFunction gain) {
        double[] sound = new double[bits.length * BIT];
        double phase = 0;
        double place = 0;
        for (int i = 0; i < sound.length && place < bits.length; i++) {
            double drifted = drift * i / sound.length;
            phase += 2 * Math.PI * (915 + 170 * bits[(int) place] + 30 * drifted) / RATE;
            sound[i] = 0.8 * gain.applyAsDouble((int) place) * Math.sin(phase);
            place += (1 + 0.002 * drifted) / BIT;
        }
        return sound;
    }
}
