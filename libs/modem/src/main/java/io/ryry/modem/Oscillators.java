package io.ryry.modem;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import java.util.List;

/** Ways to make a sine, to be compared for speed and purity. The renderer uses the table. */
public final class Oscillators {
    private static final List<String> NAMES = List.of("table", "phasor", "goertzel", "coupled", "math-sin");
    private static final SineTable SINE = new SineTable(1, Short.SIZE);

    private Oscillators() {}

    /** A sine of amplitude 1 that starts at phase zero. */
    public interface Oscillator {
        /** Fills the array with the next samples. */
        void fill(double[] samples);
    }

    public static List<String> names() {
        return NAMES;
    }

    public static Oscillator create(String name, double hz, int rate) {
        if (!(hz > 0 && hz < rate / 2.0)) {
            throw new BadInputException("a tone must lie between 0 Hz and half the sample rate, not at " + hz + " Hz");
        }
        double angle = 2 * Math.PI * hz / rate;
        return switch (name) {
            case "table" -> new Table(hz / rate);
            case "phasor" -> new PhasorOscillator(angle);
            case "goertzel" -> new GoertzelOscillator(angle);
            case "coupled" -> new Coupled(angle);
            case "math-sin" -> new MathSin(angle);
            default ->
                throw new BadInputException(
                        "oscillator " + Printable.quote(name) + " is not one of " + String.join(", ", NAMES));
        };
    }

    /** A phase counter and a look-up. No sample waits for the one before, and nothing drifts. */
    private static final class Table implements Oscillator {
        private final long step;
        private long phase;

        Table(double cycles) {
            step = SineTable.phase(cycles);
        }

        @Override
        public void fill(double[] samples) {
            for (int i = 0; i < samples.length; i++, phase += step) {
                samples[i] = SINE.at((int) (phase >>> Integer.SIZE)) * (1.0 / Short.MAX_VALUE);
            }
        }
    }

    /** A complex number that is turned by one multiplication a sample. */
    private static final class PhasorOscillator implements Oscillator {
        private final double cos;
        private final double sin;
        private double x = 1;
        private double y;

        PhasorOscillator(double angle) {
            cos = Math.cos(angle);
            sin = Math.sin(angle);
        }

        @Override
        public void fill(double[] samples) {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = y;
                double turned = x * cos - y * sin;
                y = x * sin + y * cos;
                x = turned;
            }
        }
    }

    /** The Goertzel filter left to ring: a second-order recurrence with its poles on the unit circle. */
    private static final class GoertzelOscillator implements Oscillator {
        private final double coefficient;
        private double current;
        private double previous;

        GoertzelOscillator(double angle) {
            coefficient = 2 * Math.cos(angle);
            previous = -Math.sin(angle);
        }

        @Override
        public void fill(double[] samples) {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = current;
                double next = coefficient * current - previous;
                previous = current;
                current = next;
            }
        }
    }

    /** Two integrators that feed each other. Using the new x for y is what keeps the amplitude steady. */
    private static final class Coupled implements Oscillator {
        private final double coupling;
        private double x;
        private double y;

        Coupled(double angle) {
            coupling = 2 * Math.sin(angle / 2);
            x = Math.cos(angle / 2);
        }

        @Override
        public void fill(double[] samples) {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = y;
                x -= coupling * y;
                y += coupling * x;
            }
        }
    }

    private static final class MathSin implements Oscillator {
        private final double step;
        private double angle;

        MathSin(double step) {
            this.step = step;
        }

        @Override
        public void fill(double[] samples) {
            for (int i = 0; i < samples.length; i++) {
                samples[i] = Math.sin(angle);
                angle += angle + step < Math.PI ? step : step - 2 * Math.PI;
            }
        }
    }
}
