package io.ryry.news;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds a document's encoding. Publishers often declare the wrong one, so the bytes count for more than the label. */
public final class Encodings {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern HEADER = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w.:-]{1,40})");
    private static final Pattern PROLOG = Pattern.compile("(?i)<\\?[^>]{0,80}?encoding\\s*=\\s*[\"']([\\w.:-]{1,40})");
    private static final int PROLOG_BYTES = 1024;
    private static final int DETECTED_BYTES = 256 * 1024;
    /** Text that mixes UTF-8 with Windows-1252 is mended in one piece, which takes several times its size. */
    private static final int MENDED_BYTES = 2 * 1024 * 1024;

    private record Fit(long good, long bad) {
        boolean convincing() {
            return good > 2 * bad;
        }
    }

    private Encodings() {}

    public static String decode(byte[] bytes, @Nullable String contentType) {
        Charset charset = charset(bytes, contentType);
        return isMendable(charset) || TextFiles.wideCharset(bytes).isPresent()
                ? TextFiles.decode(bytes)
                : new String(bytes, charset);
    }

    static Reader reader(byte[] bytes, @Nullable String contentType) {
        Charset charset = charset(bytes, contentType);
        return isMendable(charset) && bytes.length <= MENDED_BYTES
                ? new StringReader(TextFiles.decode(bytes))
                : new InputStreamReader(new ByteArrayInputStream(bytes), charset);
    }

    private static boolean isMendable(Charset charset) {
        return charset.equals(UTF_8) || charset.equals(WINDOWS_1252);
    }

    private static Charset charset(byte[] bytes, @Nullable String contentType) {
        Optional<Charset> wide = TextFiles.wideCharset(bytes);
        if (wide.isPresent()) {
            return wide.get();
        }
        Fit utf8 = fit(bytes, UTF_8);
        if (utf8.convincing()) {
            return UTF_8;
        }
        String start = new String(bytes, 0, Math.min(bytes.length, PROLOG_BYTES), ISO_8859_1);
        return declared(HEADER, contentType == null ? "" : contentType, bytes)
                .or(() -> declared(PROLOG, start, bytes))
                .or(() -> LatinCodePages.encoding(bytes, WINDOWS_1252))
                .or(() -> utf8.bad() > 0 && isAnotherScript(bytes) ? detected(bytes) : Optional.empty())
                .orElse(WINDOWS_1252);
    }

    /** Unicode has been ruled out by now, and Latin-1 is what servers say when nobody told them. */
    private static Optional<Charset> declared(Pattern label, String text, byte[] bytes) {
        Matcher name = label.matcher(text);
        return (name.find() ? named(name.group(1)) : Optional.<Charset>empty())
                .filter(charset -> !charset.name().contains("UTF")
                        && !charset.equals(ISO_8859_1)
                        && !charset.equals(US_ASCII)
                        && !charset.equals(WINDOWS_1252))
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

    /** In Western text accented letters stand alone; in other scripts the high bytes come in runs. */
    private static boolean isAnotherScript(byte[] bytes) {
        long high = 0;
        long inRuns = 0;
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] < 0) {
                high++;
                inRuns += i >= 2 && bytes[i - 2] < 0 && bytes[i - 1] != ' ' ? 1 : 0;
            }
        }
        return high >= 16 && inRuns * 5 > high * 2;
    }

    private static Optional<Charset> detected(byte[] bytes) {
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, DETECTED_BYTES));
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset()).flatMap(Encodings::named);
    }

    /** Counts the characters beyond ASCII that the encoding reads, and the places where it fails. */
    private static Fit fit(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(8192);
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
