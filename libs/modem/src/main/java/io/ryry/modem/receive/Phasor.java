package io.ryry.modem.receive;

/** A complex amplitude. */
record Phasor(double re, double im) {
    static final Phasor ZERO = new Phasor(0, 0);

    static Phasor turn(double radians) {
        return new Phasor(Math.cos(radians), Math.sin(radians));
    }

    Phasor plus(Phasor other) {
        return new Phasor(re + other.re, im + other.im);
    }

    Phasor times(double factor) {
        return new Phasor(re * factor, im * factor);
    }

    Phasor times(Phasor other) {
        return new Phasor(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Phasor conjugate() {
        return new Phasor(re, -im);
    }

    double power() {
        return re * re + im * im;
    }

    double size() {
        return Math.sqrt(power());
    }

    double angle() {
        return Math.atan2(im, re);
    }
}
