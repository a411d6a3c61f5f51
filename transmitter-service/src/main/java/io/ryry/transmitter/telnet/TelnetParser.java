package io.ryry.transmitter.telnet;

/** Turns the bytes of a telnet client (RFC 854) into keys. It holds a few bytes of state, whatever it is fed. */
public final class TelnetParser {
    static final int IAC = 255;
    static final int WILL = 251;
    static final int ECHO = 1;
    static final int SUPPRESS_GO_AHEAD = 3;

    private static final int SE = 240;
    private static final int SB = 250;
    private static final int WONT = 252;
    private static final int DO = 253;
    private static final int DONT = 254;
    private static final int ESC = 0x1B;
    private static final int LONGEST_ESCAPE = 16;

    public enum Keystroke {
        F1,
        F2,
        F3,
        ENTER,
        ERASE,
        QUIT
    }

    public interface Listener {
        /** A byte of text: printable, a bell, or part of a character beyond ASCII. */
        void text(int value);

        void key(Keystroke key);

        /** Bytes to send back, to refuse an option. */
        void reply(byte[] bytes);
    }

    private enum Expecting {
        DATA,
        COMMAND,
        OPTION,
        SUBNEGOTIATION,
        SUBNEGOTIATION_COMMAND
    }

    private final Listener listener;
    private final StringBuilder escape = new StringBuilder();
    private Expecting expecting = Expecting.DATA;
    private int verb;
    private boolean inEscape;
    private boolean afterReturn;

    public TelnetParser(Listener listener) {
        this.listener = listener;
    }

    public void accept(byte input) {
        int value = input & 0xFF;
        expecting = switch (expecting) {
            case DATA -> value == IAC ? Expecting.COMMAND : data(value);
            case COMMAND -> {
                verb = value;
                yield value == SB
                        ? Expecting.SUBNEGOTIATION
                        : value >= WILL && value <= DONT ? Expecting.OPTION : Expecting.DATA;
            }
            case OPTION -> negotiate(value);
            case SUBNEGOTIATION -> value == IAC ? Expecting.SUBNEGOTIATION_COMMAND : Expecting.SUBNEGOTIATION;
            case SUBNEGOTIATION_COMMAND -> value == SE ? Expecting.DATA : Expecting.SUBNEGOTIATION;
        };
    }

    /** A refusal is never answered, so two parties cannot loop. */
    private Expecting negotiate(int option) {
        if (verb == WILL || (verb == DO && option != ECHO && option != SUPPRESS_GO_AHEAD)) {
            listener.reply(new byte[] {(byte) IAC, (byte) (verb == WILL ? DONT : WONT), (byte) option});
        }
        return Expecting.DATA;
    }

    private Expecting data(int value) {
        boolean endOfReturn = afterReturn && value == '\n';
        afterReturn = value == '\r';
        if (inEscape && value >= ' ') {
            escape((char) value);
        } else if (!endOfReturn) {
            inEscape = value == ESC;
            escape.setLength(0);
            plain(value);
        }
        return Expecting.DATA;
    }

    /** Ctrl-R, Ctrl-T and Ctrl-K stand in for the function keys, which many terminals keep for themselves. */
    private void plain(int value) {
        switch (value) {
            case '\r', '\n' -> listener.key(Keystroke.ENTER);
            case '\b', 0x7F -> listener.key(Keystroke.ERASE);
            case 'C' - '@', 'D' - '@' -> listener.key(Keystroke.QUIT);
            case 'R' - '@' -> listener.key(Keystroke.F1);
            case 'T' - '@' -> listener.key(Keystroke.F2);
            case 'K' - '@' -> listener.key(Keystroke.F3);
            case '\t' -> listener.text(' ');
            default -> {
                if (value >= ' ' || value == 7) {
                    listener.text(value);
                }
            }
        }
    }

    /** The forms of xterm, of VT220 and PuTTY, and of the Linux console. Any other sequence is swallowed. */
    private void escape(char c) {
        String sequence = escape.append(c).toString();
        boolean unfinished = sequence.equals("O")
                || sequence.equals("[")
                || sequence.equals("[[")
                || (sequence.startsWith("[") && c < '@');
        inEscape = unfinished && sequence.length() < LONGEST_ESCAPE;
        switch (sequence) {
            case "OP", "[11~", "[[A" -> listener.key(Keystroke.F1);
            case "OQ", "[12~", "[[B" -> listener.key(Keystroke.F2);
            case "OR", "[13~", "[[C" -> listener.key(Keystroke.F3);
            default -> {}
        }
    }
}
