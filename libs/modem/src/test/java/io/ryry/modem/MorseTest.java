package io.ryry.modem;

import static io.ryry.modem.Signals.options;
import static io.ryry.modem.Signals.powerBeyondDb;
import static io.ryry.modem.Signals.render;
import static io.ryry.modem.Signals.settings;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MorseTest {
    @Test
    void hasTheItuSigns() {
        assertThat(Morse.pattern('-')).contains("-....-");
        assertThat(Morse.pattern('=')).contains("-...-");
        assertThat(Morse.pattern('@')).contains(".--.-.");
        assertThat(Morse.pattern('é')).contains("..-..");
        assertThat(Morse.pattern('q')).contains("--.-");
        assertThat(Morse.pattern('€')).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 13, 15, 20, 60})
    void theStandardWordTakesItsShareOfAMinute(int wpm) {
        assertThat(settings("mode=cw wpm=" + wpm).seconds("PARIS ".getBytes(US_ASCII)))
                .isCloseTo(60.0 / wpm, within(1e-9));
    }

    @Test
    void slowMorseKeepsFifteenWpmCharactersAndStretchesTheGaps() {
        SignalSettings slow = settings("mode=cw wpm=5");
        double delay = (60 * 15 - 37.2 * 5) / (5 * 15);
        List<Morse.Element> keying = Morse.keying("E E", slow.wpm(), slow.characterWpm());
        assertThat(keying).extracting(Morse.Element::down).containsExactly(true, false, true, false);
        assertThat(keying.stream().mapToDouble(Morse.Element::seconds).toArray())
                .containsExactly(new double[] {0.08, 7 * delay / 19, 0.08, 3 * delay / 19}, within(1e-9));
        assertThat(settings("mode=cw wpm=5 farnsworth=off").characterWpm()).isEqualTo(5);
    }

    @Test
    void aProsignIsKeyedAsOneCharacter() {
        assertThat(Morse.keying("A<AR>K <BT>", 20, 20)).isEqualTo(Morse.keying("A+K =", 20, 20));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5%", "<AR", "A>", "<>", "€"})
    void refusesWhatItCannotSend(String text) {
        assertThatThrownBy(() -> Morse.keying(text, 20, 20)).hasMessageStartingWith("Morse has no sign for");
    }

    @Test
    void theTimesOfLinesAddUp() {
        LineFormat format = LineFormat.from(options("mode=cw wpm=12 width=12"));
        List<byte[]> lines = format.encode(format.typeset("CQ CQ DE N0CALL <AR>\n\nTEST 1/2 <SK>", false));
        assertThat(lines.stream().mapToDouble(format.signal()::seconds).sum())
                .isCloseTo(format.seconds(lines), within(1e-9));
    }

    @Test
    void edgesMakeNoClicksAndThePieceEndsInSilence() throws IOException {
        SignalSettings settings = settings("mode=cw bits=16 wpm=30");
        byte[] codes = "HI 55".getBytes(US_ASCII);
        short[] samples = render(settings, codes);
        assertThat(samples).hasSize((int) Math.round(settings.seconds(codes) * 8000));
        assertThat(samples).startsWith(0).endsWith(0, 0);
        assertThat(powerBeyondDb(samples, 8000, 700, 500)).isLessThan(-55);
    }
}
