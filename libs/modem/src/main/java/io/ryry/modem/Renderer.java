package io.ryry.modem;

import io.ryry.modem.Modulator.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/**
 * Turns line codes into raw mono PCM, in constant memory. Each piece starts and ends at phase zero, on the same
 * tone or in silence, and so joins any other with no click. Stateless and thread-safe.
 */
public final class Renderer {
    private static final int BLOCK = 16_384;

    private final SignalSettings settings;
    private final SineTable sine;
    private final Modulator modulator;

    public Renderer(SignalSettings settings) {
        this.settings = settings;
        sine = new SineTable(settings.level(), settings.bits());
        modulator = switch (settings.mode()) {
            case CW -> new MorseModulator(settings);
            case DTMF -> new DtmfModulator(settings.dtmf(), settings.rate());
            case SITOR_B -> new SitorModulator(settings, sine);
            default -> new FskModulator(settings.fsk(), settings.rate(), sine);
        };
    }

    /** The air time of the codes, to the nearest sample. There is no padding. */
    public long samples(byte[] codes) {
        return Math.round(settings.seconds(codes) * settings.rate());
    }

    /** Writes exactly {@link #samples} samples, or refuses a code that the mode lacks before it writes any. */
    public void render(byte[] codes, OutputStream pcm) throws IOException {
        write(parts(codes), pcm);
    }

    /**
     * The time to the nearest sample. Under half a second of mark may run on a little, to end on a whole cycle, and
     * SITOR-B runs on to a whole pair of slots.
     */
    public long idleSamples(double seconds) {
        return idlePart(seconds).end();
    }

    /** Writes {@link #idleSamples} samples of mark, of phasing for SITOR-B, or of silence for Morse and DTMF. */
    public void idle(double seconds, OutputStream pcm) throws IOException {
        write(List.of(idlePart(seconds)), pcm);
    }

    public long leadSamples(double seconds) {
        return leadPart(seconds).end();
    }

    /** Begins a transmission: with the idle line, or in SITOR-B with its {@linkplain SitorInterleaver#opening opening}. */
    public void lead(double seconds, OutputStream pcm) throws IOException {
        write(List.of(leadPart(seconds)), pcm);
    }

    public long tailSamples(double seconds) {
        return tailPart(seconds).end();
    }

    /** Ends a transmission: with the idle line, or in SITOR-B with its {@linkplain SitorInterleaver#closing closing}. */
    public void tail(double seconds, OutputStream pcm) throws IOException {
        write(List.of(tailPart(seconds)), pcm);
    }

    /**
     * Writes what a {@link SitorInterleaver} gave.
     *
     * @param afterMark whether the last bit before these was mark
     */
    public void renderSignals(byte[] signals, boolean afterMark, OutputStream pcm) throws IOException {
        if (!(modulator instanceof SitorModulator sitor)) {
            throw new IllegalStateException("only SITOR-B has signals");
        }
        write(List.of(sitor.part(signals, afterMark)), pcm);
    }

    List<Part> parts(byte[] codes) {
        return modulator.modulate(codes, samples(codes));
    }

    Part leadPart(double seconds) {
        return modulator.lead(samplesIn(seconds));
    }

    Part tailPart(double seconds) {
        return modulator.tail(samplesIn(seconds));
    }

    private Part idlePart(double seconds) {
        return modulator.idle(samplesIn(seconds));
    }

    private long samplesIn(double seconds) {
        if (!(seconds >= 0) || Double.isInfinite(seconds)) {
            throw new IllegalArgumentException("not a length of time: " + seconds);
        }
        return Math.round(seconds * settings.rate());
    }

    SampleBlocks gatherer(int blockSamples, SampleBlocks.Sink sink) {
        return new SampleBlocks(sine, blockSamples, sink);
    }

    private void write(List<Part> parts, OutputStream pcm) throws IOException {
        SampleBlocks samples = gatherer(BLOCK, (block, count, position) -> pcm.write(block, 0, count));
        for (Part part : parts) {
            samples.render(part);
        }
    }
}
