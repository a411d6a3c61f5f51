package io.ryry.modem.receive;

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
