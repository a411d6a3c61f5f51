package io.ryry.audio.mp3;

import de.sciss.jump3r.mp3.BitStream;
import de.sciss.jump3r.mp3.GainAnalysis;
import de.sciss.jump3r.mp3.ID3Tag;
import de.sciss.jump3r.mp3.Lame;
import de.sciss.jump3r.mp3.LameGlobalFlags;
import de.sciss.jump3r.mp3.MPEGMode;
import de.sciss.jump3r.mp3.Presets;
import de.sciss.jump3r.mp3.Quantize;
import de.sciss.jump3r.mp3.QuantizePVT;
import de.sciss.jump3r.mp3.Reservoir;
import de.sciss.jump3r.mp3.ShortBlock;
import de.sciss.jump3r.mp3.Takehiro;
import de.sciss.jump3r.mp3.VBRTag;
import de.sciss.jump3r.mp3.Version;
import de.sciss.jump3r.mpg.MPGLib;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Mono PCM to MP3 at a constant bit rate, in frames that each stand alone, so a listener can join at any block. */
public final class Mp3Encoder {
    private static final int[] MP3_RATES = {8_000, 11_025, 12_000, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000};
    /** LAME's worst case is 1.25 bytes a sample and this much. */
    private static final int SPARE_BYTES = 7200;

    private final Lame lame = new Lame();
    private final LameGlobalFlags flags;
    private final int bits;
    private boolean primed;

    public Mp3Encoder(int rate, int bits) {
        this(
                rate,
                bits,
                IntStream.of(MP3_RATES)
                        .filter(allowed -> allowed >= rate)
                        .findFirst()
                        .orElseThrow());
    }

    Mp3Encoder(int rate, int bits, int mp3Rate) {
        this.bits = bits;
        connectModules();
        flags = lame.lame_init();
        flags.num_channels = 1;
        flags.mode = MPEGMode.MONO;
        flags.in_samplerate = rate;
        flags.out_samplerate = mp3Rate;
        flags.brate = kilobits(mp3Rate);
        // With one kind of window, the frames of two encoders join without a click.
        flags.short_blocks = ShortBlock.short_block_dispensed;
        // The finer settings shape the noise for the ear, which takes time and does nothing for a receiver.
        flags.quality = 7;
        flags.disable_reservoir = true;
        flags.bWriteVbrTag = false;
        flags.write_id3tag_automatic = false;
        // The tones may lie anywhere below half the rate.
        flags.lowpassfreq = -1;
        if (lame.lame_init_params(flags) < 0) {
            throw new IllegalStateException("LAME refuses a rate of " + rate);
        }
    }

    static int kilobits(int mp3Rate) {
        return mp3Rate <= 12_000 ? 32 : 64;
    }

    /** The next frames of a stream. */
    public byte[] encode(byte[] pcm) {
        byte[] frames = frames(pcm);
        // The first frames hold the encoder's delay and its pre-echo, in which a receiver finds a false character.
        boolean first = !primed;
        primed |= frames.length > 0;
        return first ? new byte[0] : frames;
    }

    byte[] frames(byte[] pcm) {
        int[] samples = new int[pcm.length / (bits / Byte.SIZE)];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = bits == Byte.SIZE
                    ? ((pcm[i] & 0xFF) - 128) << 24
                    : (pcm[2 * i + 1] << 24) | ((pcm[2 * i] & 0xFF) << 16);
        }
        byte[] mp3 = new byte[2 * samples.length + SPARE_BYTES];
        int length = lame.lame_encode_buffer_int(flags, samples, samples, samples.length, mp3, 0, mp3.length);
        if (length < 0) {
            throw new IllegalStateException("LAME failed with status " + length);
        }
        return Arrays.copyOf(mp3, length);
    }

    /** The port's ready-made encoder does this too, but needs javax.sound and cannot turn the bit reservoir off. */
    private void connectModules() {
        GainAnalysis gain = new GainAnalysis();
        BitStream stream = new BitStream();
        Presets presets = new Presets();
        QuantizePVT tables = new QuantizePVT();
        Quantize quantize = new Quantize();
        VBRTag vbr = new VBRTag();
        Version version = new Version();
        ID3Tag id3 = new ID3Tag();
        Reservoir reservoir = new Reservoir();
        Takehiro huffman = new Takehiro();
        MPGLib decoder = new MPGLib();
        lame.setModules(gain, stream, presets, tables, quantize, vbr, version, id3, decoder);
        stream.setModules(gain, decoder, version, vbr);
        id3.setModules(stream, version);
        presets.setModules(lame);
        quantize.setModules(stream, reservoir, tables, huffman);
        tables.setModules(huffman, reservoir, lame.enc.psy);
        reservoir.setModules(stream);
        huffman.setModules(tables);
        vbr.setModules(lame, stream, version);
    }
}
