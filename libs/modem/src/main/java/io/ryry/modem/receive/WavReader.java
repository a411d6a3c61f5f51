package io.ryry.modem.receive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ryry.input.BadInputException;
import io.ryry.input.TooLargeException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.util.regex.Pattern;

/**
 * Streams the samples of a WAV file. Recorders that crash or write to a pipe leave a wrong length, so the sound ends
 * where the input does, or at the stated length if another chunk really starts there.
 */
final class WavReader {
    static final String CONVERT = "; convert it, for example with: ffmpeg -i FILE out.wav";

    private static final int LOWEST_RATE = 2000;
    private static final int HIGHEST_RATE = 768_000;
    private static final int MOST_TRACKS = 16;
    private static final int LIMIT_HEADER_BYTES = 64 << 20;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int CHUNK_HEAD = 8;
    private static final int FRAMES_A_READ = 2048;
    private static final Pattern CHUNK_ID = Pattern.compile("[\\w ]{4}");
    private static final Pattern TRAILER = Pattern.compile("(?s)LIST|id3 |ID3.|cue |smpl|bext|iXML|JUNK|_PMX");

    private final PushbackInputStream in;
    private final ByteBuffer data;
    private final Layout layout;
    private long position;
    private long fileEnd;
    private long dataEnd;
    private boolean ended;

    private record Layout(SampleFormat format, int tracks, int rate) {
        int frameBytes() {
            return format.bytes * tracks;
        }
    }

    WavReader(InputStream wav) throws IOException {
        in = new PushbackInputStream(wav, 2 * CHUNK_HEAD);
        readSignature();
        layout = readChunks();
        data = ByteBuffer.allocate(FRAMES_A_READ * layout.frameBytes()).order(LITTLE_ENDIAN);
    }

    int rate() {
        return layout.rate;
    }

    int tracks() {
        return layout.tracks;
    }

    /** Fills one array for each track, and returns how many samples each got: fewer than it holds only at the end. */
    int read(float[][] tracks) throws IOException {
        int frameBytes = layout.frameBytes();
        int done = 0;
        while (done < tracks[0].length && !ended) {
            int frames = fill(Math.min(FRAMES_A_READ, tracks[0].length - done) * frameBytes) / frameBytes;
            for (int track = 0; track < tracks.length; track++) {
                for (int i = 0; i < frames; i++) {
                    tracks[track][done + i] = layout.format.read(data, i * frameBytes + track * layout.format.bytes);
                }
            }
            done += frames;
        }
        return done;
    }

    private int fill(int wanted) throws IOException {
        int got = 0;
        while (got < wanted && !ended) {
            if (position == dataEnd) {
                ended = chunkFollows();
                dataEnd = Long.MAX_VALUE;
            } else {
                int count = in.read(data.array(), got, (int) Math.min(wanted - got, dataEnd - position));
                ended = count < 0;
                got += Math.max(0, count);
                position += Math.max(0, count);
            }
        }
        return got;
    }

    private boolean chunkFollows() throws IOException {
        byte[] next = in.readNBytes(CHUNK_HEAD + 1);
        in.unread(next);
        // Data of odd length should be padded, but is not always.
        for (int pad = 0; pad <= position % 2 && next.length >= pad + CHUNK_HEAD; pad++) {
            String id = new String(next, pad, 4, ISO_8859_1);
            long end = position + CHUNK_HEAD + unsigned(ByteBuffer.wrap(next).order(LITTLE_ENDIAN), pad + 4);
            if (TRAILER.matcher(id).matches() || (CHUNK_ID.matcher(id).matches() && end <= fileEnd)) {
                return true;
            }
        }
        return next.length <= 1;
    }

    private void readSignature() throws IOException {
        byte[] head = in.readNBytes(12);
        position = head.length;
        String text = new String(head, ISO_8859_1);
        if (!text.matches("(?s)(RIFF|RF64|BW64)....WAVE")) {
            throw new BadInputException(head.length == 0 ? "the file is empty" : "not a WAV file" + kind(text));
        }
        long size = unsigned(ByteBuffer.wrap(head).order(LITTLE_ENDIAN), 4);
        fileEnd = size >= Integer.MAX_VALUE ? 0 : size + CHUNK_HEAD;
    }

    private static String kind(String head) {
        if (head.startsWith("ID3") || head.matches("(?s)\u00FF[\u00E2-\u00FB].*")) {
            return " but MP3" + CONVERT;
        }
        return switch (head.substring(0, Math.min(4, head.length()))) {
            case "fLaC" -> " but FLAC" + CONVERT;
            case "OggS" -> " but Ogg" + CONVERT;
            case "FORM" -> " but AIFF" + CONVERT;
            case "RIFX" -> " but its big-endian kin, RIFX" + CONVERT;
            default -> head.startsWith("ftyp", 4) ? " but MP4" + CONVERT : "";
        };
    }

    private Layout readChunks() throws IOException {
        Layout found = null;
        long longSize = -1;
        while (true) {
            ByteBuffer head = take(CHUNK_HEAD);
            String id = ISO_8859_1.decode(head.slice(0, 4)).toString();
            long size = unsigned(head, 4);
            if (id.equals("data")) {
                if (found == null) {
                    throw new BadInputException("the WAV file has no format chunk before its sound");
                }
                dataEnd = position + (longSize >= 0 && longSize < Long.MAX_VALUE / 2 ? longSize : size);
                return found;
            }
            if (position + size > LIMIT_HEADER_BYTES) {
                throw new TooLargeException("the WAV header", LIMIT_HEADER_BYTES, "bytes");
            }
            ByteBuffer body = take((int) Math.min(size, 40));
            if (id.equals("fmt ")) {
                found = layout(body);
            } else if (id.equals("ds64") && size >= 16) {
                longSize = body.getLong(8);
            }
            for (long left = size - body.capacity(); left > 0; left -= FRAMES_A_READ) {
                take((int) Math.min(left, FRAMES_A_READ));
            }
            skipPadding(size);
        }
    }

    private void skipPadding(long size) throws IOException {
        if (size % 2 == 1) {
            byte pad = take(1).get();
            if (Character.isLetter(pad)) {
                in.unread(pad);
                position--;
            }
        }
    }

    private static Layout layout(ByteBuffer chunk) {
        if (chunk.capacity() < 16) {
            throw new BadInputException("the WAV file's format chunk is too short");
        }
        int tag = chunk.getChar(0) == EXTENSIBLE && chunk.capacity() >= 26 ? chunk.getChar(24) : chunk.getChar(0);
        int tracks = chunk.getChar(2);
        long rate = unsigned(chunk, 4);
        if (tracks < 1 || tracks > MOST_TRACKS) {
            throw new BadInputException("the WAV file has " + tracks + " tracks; 1 to " + MOST_TRACKS + " are read");
        }
        if (rate < LOWEST_RATE || rate > HIGHEST_RATE) {
            throw new BadInputException("the WAV file has " + rate + " samples a second; " + LOWEST_RATE + " to "
                    + HIGHEST_RATE + " are read");
        }
        // Some recorders put 24 bits in four bytes, and say so only by the size of a frame.
        int bits = chunk.getChar(14) == 24 && chunk.getChar(12) == 4 * tracks ? 32 : chunk.getChar(14);
        return new Layout(SampleFormat.of(tag, bits), tracks, (int) rate);
    }

    private ByteBuffer take(int count) throws IOException {
        byte[] bytes = in.readNBytes(count);
        if (bytes.length < count) {
            throw new BadInputException("the WAV file ends before its sound begins");
        }
        position += count;
        return ByteBuffer.wrap(bytes).order(LITTLE_ENDIAN);
    }

    private static long unsigned(ByteBuffer bytes, int at) {
        return Integer.toUnsignedLong(bytes.getInt(at));
    }
}
