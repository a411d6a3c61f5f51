package io.ryry.modem.receive;

import java.util.function.DoubleUnaryOperator;

/**
 * One frequency of some sound, as the running sum of the sound mixed down by it. The matched filter for a bit or a dot
 * of any length, at any time, is then the difference of two sums.
 */
final class ToneFilter {
    final double hz;
    final double start;
    final double end;
    private final double pointsASecond;
    private final double[] re;
    private final double[] im;

    /** Sums are kept at least {@code resolution} times a second, or for every sample. */
    ToneFilter(SampleView audio, double hz, double resolution) {
        this.hz = hz;
        start = audio.start();
        end = audio.end();
        int stride = Math.max(1, (int) (audio.rate / resolution));
        pointsASecond = audio.rate / stride;
        re = new double[(audio.length() + stride - 1) / stride + 2];
        im = new double[re.length];
        double step = -2 * Math.PI * hz / audio.rate;
        double[] cos = new double[stride];
        double[] sin = new double[stride];
        for (int i = 0; i < stride; i++) {
            cos[i] = 2 * Math.cos(step * (i + 0.5)) / audio.rate;
            sin[i] = 2 * Math.sin(step * (i + 0.5)) / audio.rate;
        }
        Phasor advance = Phasor.turn(step * stride);
        double turnRe = 1;
        double turnIm = 0;
        for (int point = 1, at = audio.from; point < re.length; point++, at += stride) {
            double x = 0;
            double y = 0;
            for (int i = 0; i < Math.min(stride, audio.to - at); i++) {
                x += audio.samples[at + i] * cos[i];
                y += audio.samples[at + i] * sin[i];
            }
            re[point] = re[point - 1] + x * turnRe - y * turnIm;
            im[point] = im[point - 1] + x * turnIm + y * turnRe;
            double nextRe = turnRe * advance.re() - turnIm * advance.im();
            turnIm = turnRe * advance.im() + turnIm * advance.re();
            turnRe = nextRe;
        }
    }

    private ToneFilter(ToneFilter like, double hz) {
        this.hz = hz;
        start = like.start;
        end = like.end;
        pointsASecond = like.pointsASecond;
        re = new double[like.re.length];
        im = new double[re.length];
    }

    /** Through a Hann window of this length as well, which shuts out what lies more than 2 / seconds Hz away. */
    ToneFilter smoothed(double seconds) {
        ToneFilter smooth = new ToneFilter(this, hz);
        int reach = (int) (seconds * pointsASecond / 2);
        for (int tap = -reach; tap <= reach; tap++) {
            double weight = Spectrum.hann(tap + reach, 2 * reach + 1) / (reach + 0.5);
            for (int point = 0; point < re.length; point++) {
                int at = Math.max(0, Math.min(re.length - 1, point + tap));
                smooth.re[point] += weight * re[at];
                smooth.im[point] += weight * im[at];
            }
        }
        return smooth;
    }

    /** For a tone that moves: {@code offsetHz} gives its distance from this one at each time. */
    ToneFilter following(DoubleUnaryOperator offsetHz, double meanHz) {
        ToneFilter moved = new ToneFilter(this, meanHz);
        double angle = 0;
        for (int point = 1; point < re.length; point++) {
            angle -= 2 * Math.PI * offsetHz.applyAsDouble(start + point / pointsASecond) / pointsASecond;
            Phasor piece = new Phasor(re[point] - re[point - 1], im[point] - im[point - 1]).times(Phasor.turn(angle));
            moved.re[point] = moved.re[point - 1] + piece.re();
            moved.im[point] = moved.im[point - 1] + piece.im();
        }
        return moved;
    }

    /** The amplitude over a span, with its phase referred to the start of the sound. Beyond the sound is silence. */
    Phasor over(double from, double seconds) {
        return new Phasor(
                (sum(re, from + seconds) - sum(re, from)) / seconds,
                (sum(im, from + seconds) - sum(im, from)) / seconds);
    }

    /** The sizes over {@code count} spans that start {@code step} apart and last {@code steps} steps. */
    double[] envelope(double from, double step, int steps, int count) {
        double[] x = new double[count + steps];
        double[] y = new double[count + steps];
        for (int i = 0; i < x.length; i++) {
            x[i] = sum(re, from + i * step);
            y[i] = sum(im, from + i * step);
        }
        double[] sizes = new double[count];
        double scale = 1 / (step * steps);
        for (int i = 0; i < count; i++) {
            double dx = x[i + steps] - x[i];
            double dy = y[i + steps] - y[i];
            sizes[i] = Math.sqrt(dx * dx + dy * dy) * scale;
        }
        return sizes;
    }

    private double sum(double[] sums, double time) {
        double place = (time - start) * pointsASecond;
        if (place <= 0) {
            return 0;
        }
        int point = (int) place;
        return point >= sums.length - 1
                ? sums[sums.length - 1]
                : sums[point] + (place - point) * (sums[point + 1] - sums[point]);
    }
}
