package io.ryry.teletype;

import io.ryry.input.TooLargeException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/** Clears text of what its journey left on it: HTML entities, terminal escapes, controls and assorted line ends. */
final class TextCleaner {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern ENTITY = Pattern.compile("&(?:amp;){0,3}"
            + "(?:#([0-9]{1,7});|#[xX]([0-9a-fA-F]{1,6});|([a-zA-Z][a-zA-Z0-9]{1,31});|(nbsp|amp|quot)(?![\\w=;]))");
    private static final Pattern TERMINAL_ESCAPE = Pattern.compile("\u001B\\[[0-9;?]{0,32}[a-zA-Z]");
    private static final int TAB_STOP = 8;
    /** Normalising sorts each run of combining marks in quadratic time, and no script needs a long one. */
    private static final int MOST_MARKS = 8;

    private TextCleaner() {}

    /** The only controls in the result are LF, a CR between two printings of one line, and BEL if asked for. */
    static String clean(String raw, boolean keepBells) {
        String text = raw.indexOf('&') < 0 ? raw : ENTITY.matcher(raw).replaceAll(TextCleaner::entity);
        if (text.indexOf('\u001B') >= 0) {
            text = TERMINAL_ESCAPE.matcher(text).replaceAll("");
        }
        if (text.indexOf('\n') < 0) {
            text = text.replace('\r', '\n');
        }
        text = withoutControls(text, keepBells);
        // A line costs far more memory than a character does.
        if (text.chars().filter(c -> c == '\n' || c == '\r').count() > Page.MAX_LINES) {
            throw new TooLargeException("the text", Page.MAX_LINES, "lines");
        }
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static String entity(MatchResult match) {
        String name = match.group(3) != null ? match.group(3) : match.group(4);
        if (name != null) {
            String known = Entities.getByName(name);
            return Matcher.quoteReplacement(known.isEmpty() ? "&" + name + ";" : known);
        }
        int c = match.group(1) != null ? Integer.parseInt(match.group(1)) : Integer.parseInt(match.group(2), 16);
        return Matcher.quoteReplacement(Character.isValidCodePoint(c) ? Character.toString(c) : match.group());
    }

    private static String withoutControls(String text, boolean keepBells) {
        StringBuilder out = new StringBuilder(text.length());
        int lineStart = 0;
        int marks = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c >= 0x80 && c <= 0x9F) {
                // Nobody means these controls: they are Windows punctuation that was read as Latin-1.
                c = new String(new byte[] {(byte) c}, WINDOWS_1252)
                        .replace('\uFFFD', '\0')
                        .charAt(0);
            }
            int kind = Character.getType(c);
            if (c == '\n' || c == '\f' || c == 0x0B || c == 0x2028 || c == 0x2029) {
                if (out.length() > 0 && out.charAt(out.length() - 1) == '\r') {
                    out.setLength(out.length() - 1);
                }
                lineStart = out.append(c == 0x2029 ? "\n\n" : "\n").length();
            } else if (c == '\r') {
                lineStart = out.length() > lineStart ? out.append('\r').length() : lineStart;
            } else if (c == '\t') {
                out.append(" ".repeat(TAB_STOP - (out.length() - lineStart) % TAB_STOP));
            } else if (kind == Character.SPACE_SEPARATOR) {
                out.append(' ');
            } else if ((kind == Character.CONTROL && !(c == Page.BELL && keepBells)) || kind == Character.FORMAT) {
                boolean betweenDigits = out.length() > 0
                        && Character.isDigit(out.charAt(out.length() - 1))
                        && Character.isDigit(SpelledLine.at(text, i));
                out.append(betweenDigits && kind == Character.CONTROL ? " " : "");
            } else {
                marks = isMark(kind) ? marks + 1 : 0;
                if (marks <= MOST_MARKS) {
                    out.appendCodePoint(c);
                }
            }
            if (out.length() > Page.MAX_CHARACTERS) {
                throw new TooLargeException("the text, with spaces for its tabs,", Page.MAX_CHARACTERS, "characters");
            }
        }
        return out.toString();
    }

    static boolean isMark(int kind) {
        return kind == Character.NON_SPACING_MARK
                || kind == Character.COMBINING_SPACING_MARK
                || kind == Character.ENCLOSING_MARK;
    }
}
