package io.ryry.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.CodePages.Guess;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The encoding of some bytes, or the best guess at it. Labels are often wrong, so the bytes count for more. Most callers
 * want {@link TextFiles#decode}, which refuses to guess.
 */
public final class TextEncoding {
    private static final Pattern HEADER = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w.:-]{1,40})");
    private static final Pattern PROLOG = Pattern.compile("(?i)<\\?[^>]{0,80}?encoding\\s*=\\s*[\"']([\\w.:-]{1,40})");
    private static final Pattern LANGUAGE = Pattern.compile(
            "(?i)(?:<(?:dc:)?language>\\s*+(?:<!\\[CDATA\\[)?|xml:lang=[\"']|\"language\"\\s*+:\\s*+\")([a-z]{2})(?![a-z])");
    /** One character, standing alone, of a script in which words have several. */
    private static final Pattern LONE_CHARACTER = Pattern.compile(
            "(?<![\\u0500-\\uD7FF])[\\u0250-\\u02AF\\u0500-\\u1DFF\\u3000-\\uD7FF](?![\\u0500-\\u1DFF\\u3000-\\uD7FF])");
    /** The French é » and the German ß“ are by chance valid UTF-8. */
    private static final Pattern END_OF_QUOTE = Pattern.compile("\\p{L}[\\u00A0«»“”‘’…–—]+");

    private static final int PROLOG_BYTES = 1024;
    private static final int HEAD_BYTES = 16 * 1024;
    /** Text that mixes UTF-8 with Windows-1252 is mended in one piece, which takes several times its size. */
    private static final int MENDED_BYTES = 2 * 1024 * 1024;

    private final byte[] bytes;
    private final Guess guess;

    /** The characters beyond ASCII that an encoding reads, and the places where it fails. */
    record Fit(long good, long bad) {
        boolean convincing() {
            return good > 2 * bad;
        }
    }

    private TextEncoding(byte[] bytes, Guess guess) {
        this.bytes = bytes;
        this.guess = guess;
    }

    /** Examines the bytes, and the HTTP header that came with them if one did. */
    public static TextEncoding of(byte[] bytes, @Nullable String contentType) {
        return new TextEncoding(bytes, guess(bytes, contentType == null ? "" : contentType));
    }

    /** The cause and the mend, if the encoding is only a guess. */
    public Optional<String> doubt() {
        return guess.certain()
                ? Optional.empty()
                : Optional.of("the encoding is not UTF-8, and cannot be told from the text; save it as UTF-8");
    }

    /** The text, without a byte-order mark. */
    public String text() {
        Charset charset = guess.charset();
        String text = charset.equals(CodePages.WESTERN)
                ? western(bytes)
                : charset.equals(UTF_8) ? mended(bytes) : new String(bytes, charset);
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    /** The text of a document that may be too large to hold twice. It may start with a byte-order mark. */
    public Reader reader() {
        return bytes.length <= MENDED_BYTES
                ? new StringReader(text())
                : new InputStreamReader(new ByteArrayInputStream(bytes), guess.charset());
    }

    private static Guess guess(byte[] bytes, String contentType) {
        if (contentType.isEmpty() && isPlainAscii(bytes)) {
            return new Guess(UTF_8, true);
        }
        Optional<Charset> wide = TextFiles.wideCharset(bytes);
        if (wide.isPresent()) {
            return new Guess(wide.get(), true);
        }
        Fit utf8 = fit(bytes, UTF_8);
        if (utf8.convincing()) {
            // Stray bytes are read as Windows-1252, which is wrong for lines added in another code page.
            return new Guess(
                    UTF_8, utf8.bad() == 0 || CodePages.guess(bytes, "").equals(new Guess(CodePages.WESTERN, true)));
        }
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        return declared(HEADER, contentType, bytes)
                .or(() -> declared(PROLOG, head.substring(0, Math.min(head.length(), PROLOG_BYTES)), bytes))
                .or(() -> utf8.bad() == 0 ? escaped(head) : Optional.empty())
                .map(charset -> new Guess(charset, true))
                .orElseGet(() -> unlabelled(bytes, head, utf8));
    }

    /** Most messages between the services are, and need none of the tests that take several passes. */
    private static boolean isPlainAscii(byte[] bytes) {
        for (byte each : bytes) {
            if (each < ' ' && each != '\n' && each != '\r' && each != '\t') {
                return false;
            }
        }
        return true;
    }

    private static Guess unlabelled(byte[] bytes, String head, Fit utf8) {
        boolean controls = head.chars().anyMatch(c -> c < ' ' && !Character.isWhitespace(c));
        if (utf8.bad() == 0 && !controls) {
            return new Guess(UTF_8, true);
        }
        return CodePages.eastAsianUtf16(bytes)
                .map(charset -> new Guess(charset, true))
                .orElseGet(() -> CodePages.guess(bytes, language(head)));
    }

    private static String language(String head) {
        Matcher tag = LANGUAGE.matcher(head);
        return tag.find() ? tag.group(1).toLowerCase(Locale.ROOT) : "";
    }

    /** The seven-bit codes of Japanese and Korean mail announce themselves. */
    private static Optional<Charset> escaped(String head) {
        if (head.contains("\u001B$B") || head.contains("\u001B$@")) {
            return named("ISO-2022-JP");
        }
        return head.contains("\u001B$)C") ? named("ISO-2022-KR") : Optional.empty();
    }

    /** Unicode has been ruled out by now, and Latin-1 is what servers say when nobody told them. */
    private static Optional<Charset> declared(Pattern label, String text, byte[] bytes) {
        Matcher name = label.matcher(text);
        return (name.find() ? named(name.group(1)) : Optional.<Charset>empty())
                .filter(charset -> !charset.name().contains("UTF")
                        && !charset.equals(ISO_8859_1)
                        && !charset.equals(US_ASCII)
                        && !charset.equals(CodePages.WESTERN))
                .filter(charset -> {
                    Fit fit = fit(bytes, charset);
                    return fit.bad() == 0 || fit.convincing();
                });
    }

    /** Labels stand for their supersets, as in browsers. */
    private static Optional<Charset> named(String name) {
        try {
            Charset charset = Charset.forName(name);
            return Optional.of(
                    switch (charset.name()) {
                        case "GB2312", "GBK" -> Charset.forName("GB18030");
                        case "Shift_JIS" -> Charset.forName("windows-31j");
                        case "EUC-KR" -> Charset.forName("x-windows-949");
                        case "ISO-8859-9" -> Charset.forName("windows-1254");
                        default -> charset;
                    });
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** Windows-1252, with any UTF-8 that was pasted into it. */
    static String western(byte[] bytes) {
        return LONE_CHARACTER.matcher(mended(bytes)).replaceAll(lone -> {
            String letters = new String(lone.group().getBytes(UTF_8), CodePages.WESTERN);
            return END_OF_QUOTE.matcher(letters).matches() ? letters : lone.group();
        });
    }

    private static String mended(byte[] bytes) {
        return mended(ByteBuffer.wrap(bytes), true);
    }

    /**
     * Reads UTF-8, and each byte that is not valid there as Windows-1252. Unless the input has ended, an unfinished
     * character is left in the buffer.
     */
    public static String mended(ByteBuffer in, boolean ended) {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        CharBuffer out = CharBuffer.allocate(in.remaining());
        while (utf8.decode(in, out, ended).isError()) {
            out.put(new String(new byte[] {in.get()}, CodePages.WESTERN));
        }
        return out.flip().toString();
    }

    static Fit fit(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(Math.min(bytes.length + 2, 8192));
        long good = 0;
        long bad = 0;
        while (true) {
            CoderResult result = decoder.decode(in, out.clear(), true);
            for (int i = 0; i < out.position(); i++) {
                good += out.get(i) > 0x7F ? 1 : 0;
            }
            if (result.isUnderflow()) {
                return new Fit(good, bad);
            }
            if (result.isError()) {
                bad++;
                in.position(in.position() + result.length());
            }
        }
    }
}
