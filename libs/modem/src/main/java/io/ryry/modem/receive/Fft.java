package io.ryry.modem.receive;

/** A radix-2 Fourier transform of one size. */
final class Fft {
    private final int size;
    private final double[] cos;
    private final double[] sin;

    Fft(int size) {
        this.size = size;
        cos = new double[size / 2];
        sin = new double[size / 2];
        for (int i = 0; i < size / 2; i++) {
            cos[i] = Math.cos(2 * Math.PI * i / size);
            sin[i] = -Math.sin(2 * Math.PI * i / size);
        }
    }

    void transform(double[] re, double[] im) {
        int shift = Integer.numberOfLeadingZeros(size) + 1;
        for (int i = 0; i < size; i++) {
            int mirror = Integer.reverse(i) >>> shift;
            if (mirror > i) {
                swap(re, i, mirror);
                swap(im, i, mirror);
            }
        }
        for (int half = 1; half < size; half *= 2) {
            int stride = size / (2 * half);
            for (int group = 0; group < size; group += 2 * half) {
                for (int k = 0; k < half; k++) {
                    int a = group + k;
                    int b = a + half;
                    double x = re[b] * cos[k * stride] - im[b] * sin[k * stride];
                    double y = re[b] * sin[k * stride] + im[b] * cos[k * stride];
                    re[b] = re[a] - x;
                    im[b] = im[a] - y;
                    re[a] += x;
                    im[a] += y;
                }
            }
        }
    }

    private static void swap(double[] values, int i, int j) {
        double kept = values[i];
        values[i] = values[j];
        values[j] = kept;
    }
}
