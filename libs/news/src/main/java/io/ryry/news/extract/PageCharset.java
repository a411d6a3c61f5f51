package io.ryry.news.extract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.TextEncoding;
import io.ryry.input.TextFiles;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decodes a page. Declarations are often wrong, so bytes that are valid UTF-8 are taken as that. */
final class PageCharset {
    private static final int SNIFFED_BYTES = 8192;
    private static final Pattern DECLARED =
            Pattern.compile("(?i)(?:charset|<\\?xml[^>]{0,40}encoding)\\s{0,9}=\\s{0,9}[\"']?(\\w[\\w.:-]{1,30})");
    private static final Pattern READ_AS_UNDECLARED = Pattern.compile("UTF-.*|US-ASCII|ISO-8859-1");

    /** Browsers read these labels as the larger sets, and so pages use the larger sets. */
    private static final Map<String, String> SUPERSETS =
            Map.of("gb2312", "GB18030", "gbk", "GB18030", "shift_jis", "windows-31j", "euc-kr", "x-windows-949");

    private PageCharset() {}

    static String decode(byte[] html, @Nullable String contentType) {
        String head = new String(html, 0, Math.min(html.length, SNIFFED_BYTES), ISO_8859_1);
        return legacy(contentType == null ? "" : contentType)
                .or(() -> legacy(head))
                .filter(charset -> TextFiles.wideCharset(html).isEmpty())
                .filter(charset -> charset.name().startsWith("ISO-2022") || !isUtf8(html))
                .map(charset -> new String(html, charset))
                .orElseGet(() -> TextEncoding.of(html, null).text());
    }

    private static Optional<Charset> legacy(String declaration) {
        Matcher declared = DECLARED.matcher(declaration);
        if (!declared.find()) {
            return Optional.empty();
        }
        String label = declared.group(1).toLowerCase(Locale.ROOT);
        return Optional.of(SUPERSETS.getOrDefault(label, label))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !READ_AS_UNDECLARED.matcher(charset.name()).matches());
    }

    private static boolean isUtf8(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(SNIFFED_BYTES);
        CoderResult result;
        do {
            result = decoder.decode(in, discarded.clear(), false);
        } while (result.isOverflow());
        return !result.isError();
    }
}
