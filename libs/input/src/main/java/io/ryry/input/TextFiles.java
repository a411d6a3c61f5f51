package io.ryry.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The one place that turns a user's bytes into text. Line ends are left as they are. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SNIFFED_BYTES = 4096;

    private TextFiles() {}

    public static String read(Path file, int limitBytes) {
        return decode(bytes(file, limitBytes));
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
     * Decodes UTF-8, UTF-16 or UTF-32, dropping a byte-order mark. Bytes that are not valid UTF-8 are read as
     * Windows-1252, so a file that mixes the two also comes out right.
     */
    public static String decode(byte[] bytes) {
        String text = wideCharset(bytes).map(wide -> new String(bytes, wide)).orElseGet(() -> decodeNarrow(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** UTF-16 or UTF-32, known by the byte-order mark or, for UTF-16, by a zero in every other byte. */
    public static Optional<Charset> wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Optional.of(Charset.forName("UTF-32LE"));
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32BE"));
        }
        int pairs = Math.min(bytes.length, SNIFFED_BYTES) / 2;
        int little = 0;
        int big = 0;
        for (int i = 0; i < pairs; i++) {
            little += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
            big += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(UTF_16BE);
        }
        if (startsWith(bytes, 0xFF, 0xFE) || little > pairs / 2) {
            return Optional.of(UTF_16LE);
        }
        return big > pairs / 2 ? Optional.of(UTF_16BE) : Optional.empty();
    }

    private static String decodeNarrow(byte[] bytes) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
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
