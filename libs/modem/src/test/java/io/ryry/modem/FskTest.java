package io.ryry.modem;

import static io.ryry.modem.Signals.powerBeyondDb;
import static io.ryry.modem.Signals.randomCodes;
import static io.ryry.modem.Signals.render;
import static io.ryry.modem.Signals.samples;
import static io.ryry.modem.Signals.settings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.input.BadInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FskTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "baud=75 stop=1.42 shift=850 reverse=true",
                "baud=56.9 mark=2000 shift=425 shaping=0",
                "baud=110 stop=1 shaping=1 rate=11025",
                "baud=10 shaping=1 rate=48000",
                "mode=bell103",
                "mode=v21 rate=44100",
                "mode=tdd baud=47.6"
            })
    void followsTheIdealSignalSampleForSample(String options) throws IOException {
        SignalSettings settings = settings("bits=16 level=1 " + options);
        // Long enough to be rendered in more than one part.
        int count = (int) (1.2e6 / settings.rate() / settings.seconds(new byte[1]));
        byte[] codes = randomCodes(count, settings.dataBits(), 1);
        short[] samples = render(settings, codes);
        double[] cycles = idealCycles(settings, codes, samples.length);
        double trim = Math.rint(cycles[samples.length]) - cycles[samples.length];
        double worst = 0;
        for (int n = 0; n < samples.length; n++) {
            double ideal = Math.sin(2 * Math.PI * (cycles[n] + trim * n / samples.length));
            worst = Math.max(worst, Math.abs(samples[n] / 32767.0 - ideal));
        }
        assertThat(worst).isLessThan(0.002);
    }

    /** Sums the phase of each change of tone from its formula, with the edges on their grid of 1/64 sample. */
    private static double[] idealCycles(SignalSettings settings, byte[] codes, int samples) {
        double bit = settings.rate() / settings.baud();
        double ramp = ((int) Math.min(settings.fsk().shaping() * bit * 64, bit * 64 - 2) & ~1) / 64.0;
        List<Double> edges = new ArrayList<>();
        for (int i = 0; i < codes.length; i++) {
            long start = Math.round(i * (settings.fsk().characterSeconds() * settings.rate() * 64));
            for (int k = 0; k <= settings.dataBits() + 1; k++) {
                boolean space = k == 0 || (k <= settings.dataBits() && ((codes[i] >> (k - 1)) & 1) == 0);
                if (space == (edges.size() % 2 == 0)) {
                    edges.add((start + Math.round(k * bit * 64)) / 64.0);
                }
            }
        }
        double[] cycles = new double[samples + 1];
        double settled = 0;
        int next = 0;
        for (int n = 0; n <= samples; n++) {
            for (; next < edges.size() && edges.get(next) + ramp <= n; next++) {
                settled += (next % 2 == 0 ? -1 : 1) * (edges.get(next) + ramp / 2);
            }
            double onSpace = settled + (next % 2 == 0 ? 0 : n);
            if (next < edges.size() && edges.get(next) < n) {
                double u = (n - edges.get(next)) / ramp;
                double area = u * u / 2 - Math.pow(Math.sin(Math.PI * u) / Math.PI, 2) / 2;
                onSpace += (next % 2 == 0 ? 1 : -1) * ramp * area;
            }
            cycles[n] = (n * settings.markHz() + onSpace * (settings.spaceHz() - settings.markHz())) / settings.rate();
        }
        return cycles;
    }

    @Test
    void piecesOfAnyLengthJoinWithNoClick() throws IOException {
        Renderer renderer = new Renderer(settings("bits=16"));
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        for (int piece = 0; piece < 24; piece++) {
            renderer.render(randomCodes(piece % 4, 5, piece), pcm);
            renderer.idle(0.0137 * (piece % 3), pcm);
        }
        assertThat(powerBeyondDb(samples(pcm), 8000, 2210, 500)).isLessThan(-65);
    }

    @Test
    void hardKeyingSpreadsFarWider() throws IOException {
        short[] samples = render(settings("bits=16 shaping=0"), randomCodes(20, 5, 1));
        assertThat(powerBeyondDb(samples, 8000, 2210, 500)).isBetween(-45.0, -35.0);
    }

    @ParameterizedTest
    @CsvSource({"45.45,1.5,8000", "74.2,1.42,11025", "56.9,1,48000", "110,2,8000"})
    void airTimeIsExactAndHasNoPadding(double baud, double stop, int rate) throws IOException {
        SignalSettings settings = settings("bits=16 baud=" + baud + " stop=" + stop + " rate=" + rate);
        for (int count : new int[] {0, 1, 2, 71, 400}) {
            byte[] codes = randomCodes(count, 5, count);
            assertThat(settings.seconds(codes)).isCloseTo(count * (6 + stop) / baud, within(1e-9));
            assertThat((long) render(settings, codes).length)
                    .isEqualTo(new Renderer(settings).samples(codes))
                    .isEqualTo(Math.round(settings.seconds(codes) * rate));
        }
    }

    @Test
    void idleIsExactFromHalfASecondAndRunsOnLittleBelowThat() throws IOException {
        Renderer renderer = new Renderer(settings(""));
        assertThat(renderer.idleSamples(0)).isZero();
        assertThat(renderer.idleSamples(0.5)).isEqualTo(4000);
        assertThat(renderer.idleSamples(10)).isEqualTo(80_000);
        for (int millis = 1; millis < 500; millis += 7) {
            ByteArrayOutputStream pcm = new ByteArrayOutputStream();
            renderer.idle(millis / 1000.0, pcm);
            assertThat((long) pcm.size()).isEqualTo(renderer.idleSamples(millis / 1000.0));
            assertThat(pcm.size()).isBetween(millis * 8, millis * 8 + 64);
        }
    }

    @Test
    void eightBitSamplesAreUnsignedAndPeakAtTheLevel() throws IOException {
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        new Renderer(settings("mark=2000 level=1")).idle(1, pcm);
        assertThat(pcm.toByteArray()).startsWith(128, 255, 128, 1);
    }

    @Test
    void refusesACodeThatIsTooWideBeforeWritingAnything() {
        ByteArrayOutputStream pcm = new ByteArrayOutputStream();
        byte[] codes = new byte[5000];
        codes[4999] = 32;
        assertThatThrownBy(() -> new Renderer(settings("")).render(codes, pcm))
                .isInstanceOf(BadInputException.class)
                .hasMessage("code 32 does not fit in 5 bits");
        assertThat(pcm.size()).isZero();
    }
}
