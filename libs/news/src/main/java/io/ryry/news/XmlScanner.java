package io.ryry.news;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Cuts XML, however broken, into tags and text of bounded length. Declarations are skipped unread, so no entity is ever
 * defined, expanded or loaded.
 */
final class XmlScanner {
    enum Token {
        START,
        END,
        TEXT,
        DONE
    }

    private static final int MAX_TEXT_CHARS = 300_000;
    private static final int MAX_TAG_CHARS = 8_000;
    private static final int LOOK_AHEAD = 100;
    private static final Pattern ENTRY_START = Pattern.compile("<(?:item|entry)[\\s>]");
    private static final Pattern BETWEEN_ENTRIES =
            Pattern.compile("</(?:item|entry)>\\s*+<(?:item|entry|/channel|/feed|/rdf:RDF)[\\s>]");
    private static final Pattern BARE_AMPERSAND = Pattern.compile("&(?!#?\\w{1,32};)");

    private final Reader in;
    private final char[] buffer = new char[16 * 1024];
    private final StringBuilder piece = new StringBuilder();
    private int position;
    private int end;
    private boolean drained;
    private boolean literal;
    private String name = "";

    XmlScanner(Reader in) {
        this.in = in;
    }

    Token next() throws IOException {
        while (true) {
            piece.setLength(0);
            literal = false;
            if (peek(0) < 0) {
                return Token.DONE;
            } else if (!atMarkup()) {
                return text();
            } else if (skip("<![CDATA[")) {
                literal = true;
                until("]]>");
                return Token.TEXT;
            } else if (skip("<!--")) {
                until("-->");
            } else if (peek(1) == '!' || peek(1) == '?') {
                until(">");
            } else {
                return tag();
            }
        }
    }

    /** The last tag's name in lower case, with its prefix. */
    String name() {
        return name;
    }

    boolean selfClosing() {
        return piece.length() > 1 && piece.charAt(piece.length() - 2) == '/';
    }

    /** The last token as well-formed XML. */
    String xml() {
        if (literal) {
            return "<![CDATA[" + piece + "]]>";
        }
        String xml = BARE_AMPERSAND.matcher(piece).replaceAll("&amp;");
        return xml.substring(0, Math.min(xml.length(), MAX_TEXT_CHARS));
    }

    private Token text() throws IOException {
        do {
            char c = buffer[position++];
            if (piece.length() < MAX_TEXT_CHARS && c != 0) {
                if (c == '<') {
                    piece.append("&lt;");
                } else {
                    piece.append(c);
                }
            }
        } while (peek(0) >= 0 && !atMarkup());
        return Token.TEXT;
    }

    /** A tag that another "<" interrupts was text all along, as in "x<y". */
    private Token tag() throws IOException {
        boolean closing = peek(1) == '/';
        position++;
        int quote = 0;
        int previous = 0;
        for (int c = peek(0); c != '>' || quote != 0; c = peek(0)) {
            if (c < 0 || c == '<') {
                piece.insert(0, "&lt;");
                return Token.TEXT;
            }
            if (c == quote) {
                quote = 0;
            } else if (quote == 0 && previous == '=' && (c == '"' || c == '\'')) {
                quote = c;
            }
            previous = c > ' ' ? c : previous;
            if (piece.length() < MAX_TAG_CHARS) {
                piece.append((char) c);
            }
            position++;
        }
        position++;
        int start = closing ? 1 : 0;
        int stop = start;
        while (stop < piece.length() && piece.charAt(stop) > ' ' && piece.charAt(stop) != '/') {
            stop++;
        }
        name = piece.substring(start, stop).toLowerCase(Locale.ROOT);
        if (piece.length() >= MAX_TAG_CHARS) {
            piece.setLength(stop);
        }
        if (name.contains("@") || name.endsWith(":")) {
            // An address in angle brackets.
            piece.insert(0, "&lt;").append('>');
            return Token.TEXT;
        }
        piece.replace(start, stop, name).insert(0, '<').append('>');
        return closing ? Token.END : Token.START;
    }

    private boolean atMarkup() throws IOException {
        if (peek(0) != '<') {
            return false;
        }
        int c = peek(1);
        return c == '/' || c == '!' || c == '?' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    /** A section that runs from one entry into the next was never closed, unless it holds whole entries. */
    private void until(String terminator) throws IOException {
        boolean holdsEntries = false;
        while (peek(0) >= 0 && !skip(terminator)) {
            if (!holdsEntries && peek(0) == '<') {
                if (isAt(BETWEEN_ENTRIES)) {
                    return;
                }
                holdsEntries = isAt(ENTRY_START);
            }
            char c = buffer[position++];
            if (piece.length() < MAX_TEXT_CHARS && c != 0) {
                piece.append(c);
            }
        }
    }

    private boolean isAt(Pattern pattern) {
        return pattern.matcher(CharBuffer.wrap(buffer, position, Math.min(LOOK_AHEAD, end - position)))
                .lookingAt();
    }

    private boolean skip(String expected) throws IOException {
        for (int i = 0; i < expected.length(); i++) {
            if (peek(i) != expected.charAt(i)) {
                return false;
            }
        }
        position += expected.length();
        return true;
    }

    private int peek(int offset) throws IOException {
        while (end - position < LOOK_AHEAD && !drained) {
            System.arraycopy(buffer, position, buffer, 0, end - position);
            end -= position;
            position = 0;
            int count = in.read(buffer, end, buffer.length - end);
            drained = count < 0;
            end += Math.max(count, 0);
        }
        return position + offset < end ? buffer[position + offset] : -1;
    }
}
