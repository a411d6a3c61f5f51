package io.ryry.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place that turns a user's bytes into text. Line ends are left as they are. */
public final class TextFiles {
    private static final int SNIFFED_BYTES = 4096;

    private TextFiles() {}

    public static String read(Path file, int limitBytes) {
        byte[] bytes = bytes(file, limitBytes);
        try {
            return decode(bytes);
        } catch (BadInputException e) {
            throw new BadInputException(Printable.line(file.toString()) + ": " + e.reason(), e);
        }
    }

    /** The file's content; a missing, unreadable or oversized file is refused by name. */
    public static byte[] bytes(Path file, int limitBytes) {
        String name = Printable.line(file.toString());
        if (Files.isDirectory(file)) {
            throw new BadInputException(name + " is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return bytes(in, name, limitBytes);
        } catch (NoSuchFileException e) {
            throw new BadInputException(name + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(name + ": permission denied", e);
        } catch (IOException e) {
            throw new BadInputException(name + " cannot be read: " + e.getMessage(), e);
        }
    }

    /** Reads to the end, but never more than one byte beyond the limit. */
    public static byte[] bytes(InputStream in, String name, int limitBytes) throws IOException {
        byte[] bytes = in.readNBytes(limitBytes + 1);
        if (bytes.length > limitBytes) {
            throw new TooLargeException(name, limitBytes, "bytes");
        }
        return bytes;
    }

    /**
     * Decodes Unicode, or the code page that the text shows itself to be in, dropping a byte-order mark. A file that
     * mixes UTF-8 with Windows-1252 also comes out right.
     *
     * @throws BadInputException if the encoding cannot be told
     */
    public static String decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /** As {@link #decode(byte[])}, for a body whose {@code Content-Type} may name a charset. */
    public static String decode(byte[] bytes, @Nullable String contentType) {
        TextEncoding encoding = TextEncoding.of(bytes, contentType);
        encoding.doubt().ifPresent(doubt -> {
            throw new BadInputException(doubt);
        });
        return encoding.text();
    }

    /** UTF-16 or UTF-32, known by the byte-order mark or by the small upper bytes that alphabets have there. */
    public static Optional<Charset> wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || mostly(bytes, 4, i -> isUtf32(bytes, i + 3, -1))) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || mostly(bytes, 4, i -> isUtf32(bytes, i, 1))) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(UTF_16BE);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || mostly(bytes, 2, i -> isUtf16(bytes[i + 1], bytes[i]))) {
            return Optional.of(UTF_16LE);
        }
        return mostly(bytes, 2, i -> isUtf16(bytes[i], bytes[i + 1])) ? Optional.of(UTF_16BE) : Optional.empty();
    }

    /** Latin, Greek, Cyrillic, Hebrew and Arabic lie below U+0700, and Thai at U+0E00. */
    private static boolean isUtf16(byte upper, byte lower) {
        return ((upper >= 0 && upper < 7) || upper == 0x0E) && lower != 0 && lower != upper;
    }

    private static boolean isUtf32(byte[] bytes, int top, int step) {
        return bytes[top] == 0 && bytes[top + step] == 0 && bytes[top + 3 * step] != 0;
    }

    private static boolean mostly(byte[] bytes, int width, IntPredicate unitAt) {
        int units = Math.min(bytes.length, SNIFFED_BYTES) / width;
        return IntStream.range(0, units)
                        .map(unit -> unit * width)
                        .filter(unitAt)
                        .count()
                > units / 2;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
