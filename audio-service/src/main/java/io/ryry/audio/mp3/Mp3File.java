package io.ryry.audio.mp3;

import io.ryry.modem.Wav;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A WAV file as MP3, in parts that can each be made alone. Every frame has the same size, so the length is known and
 * any range can be served before the rest has been encoded.
 */
public final class Mp3File {
    /** At MP3's other rates some frames are a byte longer than others. */
    private static final int[] EVEN_RATES = {8_000, 12_000, 16_000, 24_000, 32_000, 48_000};

    private static final int PART_FRAMES = 256;
    /** Frames overlap, so the encoder gets so many more on each side of a part. */
    private static final int MARGIN_FRAMES = 6;
    /** The encoder and a decoder together lag by a little less than this. */
    private static final int DELAY_SAMPLES = 1152;

    private final int rate;
    private final int bits;
    private final long samples;
    private final int mp3Rate;
    private final int frameSamples;
    private final int frameBytes;
    private final long frames;

    /** Exactly these bytes of the WAV file. */
    public interface Source {
        byte[] read(long offset, int length);
    }

    public Mp3File(int rate, int bits, long wavBytes) {
        this.rate = rate;
        this.bits = bits;
        samples = (wavBytes - Wav.HEADER_BYTES) / (bits / Byte.SIZE);
        mp3Rate = IntStream.of(EVEN_RATES)
                .filter(even -> even >= rate)
                .findFirst()
                .orElseThrow();
        frameSamples = mp3Rate < 32_000 ? 576 : 1152;
        frameBytes = frameSamples * Mp3Encoder.kilobits(mp3Rate) * 1000 / Byte.SIZE / mp3Rate;
        frames = samples * mp3Rate / rate / frameSamples;
    }

    public long bytes() {
        return frames * frameBytes;
    }

    /** The length of every part but the last. */
    public int partBytes() {
        return PART_FRAMES * frameBytes;
    }

    public byte[] part(long number, Source wav) {
        long first = number * PART_FRAMES;
        int count = (int) Math.min(PART_FRAMES, frames - first);
        long from = sampleAt(first - MARGIN_FRAMES);
        long to = sampleAt(first + count + MARGIN_FRAMES);
        byte[] mp3 = new Mp3Encoder(rate, bits, mp3Rate).frames(pcm(from, to, wav));
        int start = MARGIN_FRAMES * frameBytes;
        if (mp3.length < start + count * frameBytes) {
            throw new IllegalStateException("LAME made too few frames");
        }
        return Arrays.copyOfRange(mp3, start, start + count * frameBytes);
    }

    private long sampleAt(long frame) {
        return Math.floorDiv((frame * frameSamples + DELAY_SAMPLES) * rate, mp3Rate);
    }

    /** Before the file's start and after its end there is silence. */
    private byte[] pcm(long from, long to, Source wav) {
        int width = bits / Byte.SIZE;
        byte[] pcm = new byte[(int) (to - from) * width];
        Arrays.fill(pcm, (byte) (width == 1 ? 128 : 0));
        long start = Math.max(from, 0);
        byte[] sound = wav.read(Wav.HEADER_BYTES + start * width, (int) (Math.min(to, samples) - start) * width);
        System.arraycopy(sound, 0, pcm, (int) (start - from) * width, sound.length);
        return pcm;
    }
}
