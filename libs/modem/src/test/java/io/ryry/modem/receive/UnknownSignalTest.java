package io.ryry.modem.receive;

import static io.ryry.modem.receive.Keying.fsk;
import static io.ryry.modem.receive.Keying.mixed;
import static io.ryry.modem.receive.Keying.scaled;
import static io.ryry.modem.receive.Keying.swept;
import static io.ryry.modem.receive.Sounds.RATE;
import static io.ryry.modem.receive.Sounds.SAMPLE;
import static io.ryry.modem.receive.Sounds.joined;
import static io.ryry.modem.receive.Sounds.noisy;
import static io.ryry.modem.receive.Sounds.received;
import static io.ryry.modem.receive.Sounds.sent;
import static io.ryry.modem.receive.Sounds.tone;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.modem.receive.Sounds.Received;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A signal in none of our modes prints nothing. */
class UnknownSignalTest {
    private static final int SECONDS = 5;

    private static String randomBits(int count) {
        return new Random(1).ints(count, 0, 2).mapToObj(String::valueOf).collect(Collectors.joining());
    }

    private static double[] sound(String kind) throws IOException {
        int[] chance = new Random(1).ints(1000, 0, 16).toArray();
        return switch (kind) {
            case "synchronous" -> fsk(randomBits(75 * SECONDS), 75, 1575, 2425);
            case "telex" -> sent("CQ CQ DE N0CALL RYRYRYRYRYRYRYRYRYRYRYRYRY", "baud=50 shift=450 lead=0");
            case "reversals" -> fsk("01".repeat(25 * SECONDS), 50, 1000, 1200);
            case "fast reversals" -> fsk("01".repeat(50 * SECONDS), 100, 1000, 1170);
            case "mfsk" -> swept(SECONDS, time -> 900 + 15.625 * chance[(int) (time * 15.625)]);
            case "psk31" ->
                scaled(tone(1000, SECONDS * RATE), time -> {
                    int bit = (int) (time * 31.25);
                    double turn = Math.cos(Math.PI * (time * 31.25 - bit));
                    return (chance[bit] % 2 - 0.5) * (1 + turn) + (chance[bit + 1] % 2 - 0.5) * (1 - turn);
                });
            case "fax" -> swept(SECONDS, time -> time % 0.5 < 0.025 ? 2300 : 1500);
            case "trill" -> swept(SECONDS, time -> (int) (time * 16) % 2 == 0 ? 880 : 988);
            case "chord" -> mixed(mixed(tone(770, RATE), tone(1336, RATE), 0), tone(1040, RATE), 0);
            default -> sent(SAMPLE, "");
        };
    }

    @ParameterizedTest
    @CsvSource({
        "synchronous, ''",
        "synchronous, mode=rtty baud=75",
        "reversals, ''",
        "fast reversals, ''",
        "mfsk, ''",
        "psk31, ''",
        "fax, ''",
        "trill, ''",
        "mfsk, mode=cw",
        "rtty, mode=cw",
        "psk31, mode=cw",
        "telex, mode=cw",
        "chord, mode=dtmf"
    })
    void isNotRead(String kind, String given) throws IOException {
        Received reception = received(noisy(sound(kind), 15), given);

        assertThat(reception.text()).isEmpty();
        assertThat(reception.signals()).isEmpty();
    }

    @Test
    void isNotReadWhenItFollowsOursOnTheSameTones() throws IOException {
        double[] sound = joined(sent(SAMPLE, "baud=75"), fsk(randomBits(75 * 8), 75, 2125, 2295));

        assertThat(received(noisy(sound, 15), "").text()).startsWith(SAMPLE).hasSizeLessThan(SAMPLE.length() + 8);
    }

    @ParameterizedTest
    @CsvSource({"OOOOOOOOOOOO, ''", "UUUUUUUUUUUU, mode=ascii", "EEEEEEEEEEEEEE, mode=cw"})
    void aDullMessageIsStillRead(String text, String mode) throws IOException {
        assertThat(received(sent(text, mode), mode).text()).isEqualTo(text + "\n");
    }

    /** No bit of a nought stands alone, and a row of hyphens is almost mark and space in turn. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "$$SAMPLE,00:08:00,0.000000,0.000000,00000,0,0 | mode=ascii baud=300 shift=600 stop=2",
                "000000 000080 000800 003008 | mode=bell103",
                "------------------------------ | mode=ascii",
                "599 599 | baud=50 stop=1"
            })
    void plainFiguresAreReadUntold(String text, String sender) throws IOException {
        assertThat(received(noisy(sent(text, sender), 15), "").text()).isEqualTo(text + "\n");
    }
}
