package io.ryry.audio.chunk;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Renderer;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Sitor;
import io.ryry.modem.Wav;
import io.ryry.order.StoryMarks;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import io.ryry.wire.Heading;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** How a channel sounds under today's settings. All its new audio is made here, so any two pieces join. */
public final class ChannelRenderer {
    /** A piece is held in memory whole: at most 1.9 MB, at 48 kHz and 16 bits. */
    private static final double LONGEST_PIECE_SECONDS = 19;

    private static final char BELL = '\007';
    private static final int MOST_PIECE_CODES = 512;
    private static final double LONGEST_SIGN_SECONDS = 60;

    private final LineFormat format;
    private final Map<String, Object> settings;
    private final Renderer renderer;

    public ChannelRenderer(LineFormat format) {
        this.format = format;
        this.settings = format.toOptions();
        this.renderer = new Renderer(format.signal());
    }

    public SignalSettings signal() {
        return format.signal();
    }

    public Map<String, Object> settings() {
        return settings;
    }

    public int bytesPerSample() {
        return signal().bits() / Byte.SIZE;
    }

    public int bytesPerSecond() {
        return signal().rate() * bytesPerSample();
    }

    public boolean has(Map<String, Object> other) {
        try {
            return other.equals(settings) || LineFormat.from(Options.of(other)).equals(format);
        } catch (BadInputException fromAnotherRelease) {
            return false;
        }
    }

    /** The same words for this channel's receivers: as they are if only the signal differs, else set again. */
    public CodedPage adapt(CodedPage script, Map<String, Object> itsSettings) {
        if (itsSettings.equals(settings)
                || LineFormat.from(Options.of(itsSettings)).page().equals(format.page())) {
            return script;
        }
        return typeset(script.text());
    }

    public CodedPage typeset(String text) {
        var page = format.typeset(text, true);
        return new CodedPage(page.text(), format.encode(page));
    }

    public StoryMarks marks(Heading article) {
        return new StoryMarks(format, article);
    }

    /** The codes, which begin a line, less those that ring the bell. */
    public byte[] withoutBells(byte[] codes) {
        Decoder receiver = receiver();
        ByteArrayOutputStream quiet = new ByteArrayOutputStream(codes.length);
        for (byte code : codes) {
            if (receiver.decode(code).indexOf(BELL) < 0) {
                quiet.write(code);
            }
        }
        return quiet.toByteArray();
    }

    public long longestPieceBytes() {
        return (long) (LONGEST_PIECE_SECONDS * bytesPerSecond());
    }

    /** The lines one by one, except that a very slow or long one is split. */
    public List<byte[]> pieces(List<byte[]> lines) {
        List<byte[]> pieces = new ArrayList<>(lines.size());
        for (byte[] line : lines) {
            (isSitor() ? Sitor.blocks(line) : List.of(line)).forEach(block -> split(block, pieces));
        }
        return pieces;
    }

    public long bytes(byte[] codes) {
        return renderer.samples(codes) * bytesPerSample();
    }

    /** The share of a piece's time that has passed when its first {@code count} codes have arrived. */
    public double share(byte[] piece, int count) {
        if (isSitor()) {
            // A piece is one block, and a receiver prints a character at its repeat.
            return (count + Sitor.REPEAT_PAIRS) * signal().characterSeconds() / signal().seconds(piece);
        }
        if (signal().mode().isFsk()) {
            return (double) count / piece.length;
        }
        double whole = signal().seconds(piece);
        return whole == 0 ? 1 : signal().seconds(Arrays.copyOf(piece, signEnd(piece, count))) / whole;
    }

    public byte[] header(long dataBytes) {
        return Wav.header(signal().rate(), signal().bits(), dataBytes / bytesPerSample());
    }

    public void render(byte[] codes, OutputStream pcm) throws IOException {
        renderer.render(codes, pcm);
    }

    public byte[] render(byte[] codes) {
        return pcm(renderer.samples(codes), out -> renderer.render(codes, out));
    }

    /** Mark, phasing for SITOR-B, or silence for Morse. */
    public byte[] idle(double seconds) {
        return pcm(renderer.idleSamples(seconds), out -> renderer.idle(seconds, out));
    }

    public byte[] lead(double seconds) {
        return pcm(renderer.leadSamples(seconds), out -> renderer.lead(seconds, out));
    }

    public byte[] tail(double seconds) {
        return pcm(renderer.tailSamples(seconds), out -> renderer.tail(seconds, out));
    }

    /** How long a lead and a tail of so many seconds really are together. */
    public double leadAndTailSeconds(double lead, double tail) {
        return (double) (renderer.leadSamples(lead) + renderer.tailSamples(tail)) / signal().rate();
    }

    /** The lines that go before text after a pause: a SITOR-B receiver that has just locked prints from a line end on. */
    public List<byte[]> afterPause() {
        return isSitor() ? List.of(new byte[] {Baudot.CR, Baudot.LF}) : List.of();
    }

    /** No tone at all. Samples of 8 bits are unsigned. */
    public byte[] silence(double seconds) {
        byte[] pcm = new byte[Math.toIntExact(Math.round(seconds * signal().rate()) * bytesPerSample())];
        Arrays.fill(pcm, signal().bits() == Byte.SIZE ? Byte.MIN_VALUE : 0);
        return pcm;
    }

    /** A machine of the kind that this channel is coded for. */
    public Decoder receiver() {
        return new Decoder(format.page());
    }

    private boolean isSitor() {
        return signal().mode() == Mode.SITOR_B;
    }

    private interface Sound {
        void writeTo(OutputStream pcm) throws IOException;
    }

    private byte[] pcm(long samples, Sound sound) {
        ByteArrayOutputStream pcm = new ByteArrayOutputStream(Math.toIntExact(samples * bytesPerSample()));
        try {
            sound.writeTo(pcm);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return pcm.toByteArray();
    }

    private void split(byte[] codes, List<byte[]> pieces) {
        double seconds = signal().seconds(codes);
        boolean tooLong = codes.length > MOST_PIECE_CODES || seconds > LONGEST_PIECE_SECONDS;
        int cut = tooLong ? signEnd(codes, codes.length / 2) : codes.length;
        if (tooLong && cut == codes.length) {
            cut = signEnd(codes, 1);
        }
        if (cut > 0 && cut < codes.length) {
            split(Arrays.copyOfRange(codes, 0, cut), pieces);
            split(Arrays.copyOfRange(codes, cut, codes.length), pieces);
        } else if (seconds > LONGEST_SIGN_SECONDS) {
            throw new BadInputException("one Morse sign lasts " + Math.round(seconds) + " s");
        } else if (codes.length > 0) {
            pieces.add(codes);
        }
    }

    /** The first place from {@code at} on where the codes can be cut: anywhere but inside a prosign such as {@code <AR>}. */
    private int signEnd(byte[] codes, int at) {
        if (signal().mode().isFsk()) {
            return at;
        }
        int end = at;
        while (end < codes.length && Character.isLetter(codes[end])) {
            end++;
        }
        return end < codes.length && codes[end] == '>' ? end + 1 : at;
    }
}
