package io.ryry.transmitter.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.transmitter.telnet.TelnetParser.Keystroke;
import io.ryry.transmitter.terminal.TerminalInput;
import io.ryry.transmitter.text.MonitorText;
import java.io.ByteArrayOutputStream;

/** One client: a monitor until it has given the token, then a terminal. It knows nothing of sockets. */
final class TelnetSession implements TelnetParser.Listener {
    private static final int MAX_TOKEN_BYTES = 4096;
    private static final int MAX_NOTICE_BYTES = 4096;
    private static final int EXCERPT_CHARS = 4096;
    private static final int TRIES = 3;

    private enum Role {
        MONITOR,
        LOGGING_IN,
        OPERATOR
    }

    private final TypedCharacters characters = new TypedCharacters();
    private final TerminalSeat seat;
    private final TerminalInput keyboard;
    private final TelnetParser parser = new TelnetParser(this);
    private final ByteArrayOutputStream notices = new ByteArrayOutputStream();
    private final StringBuilder token = new StringBuilder();
    private Role role = Role.MONITOR;
    private long sentPosition;
    private long receivedPosition;
    private int failures;
    private boolean negotiated;
    private boolean wasOn;
    private boolean hinted;
    private boolean finished;

    TelnetSession(TerminalSeat seat) {
        this.seat = seat;
        this.keyboard = seat.transmitter().inputs().keyboard();
        write("ryry transmitter " + seat.transmitter().id() + ". Press Enter to log in.\r\n");
    }

    void receive(byte input) {
        if (!finished) {
            parser.accept(input);
        }
    }

    /** Asked of every client at every tick. It makes no garbage, whose collection would pause the sender too. */
    boolean hasOutput() {
        return role == Role.OPERATOR
                || notices.size() > 0
                || sentPosition != seat.transmitter().sent().monitor().end();
    }

    /** The next bytes for the client. A client that asks too seldom skips what the monitor no longer has. */
    byte[] output() {
        if (role == Role.OPERATOR && wasOn && !keyboard.isOn()) {
            wasOn = false;
            say("transmitter off");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(notices.toByteArray());
        notices.reset();
        if (role != Role.LOGGING_IN && !finished) {
            sentPosition = copy(seat.transmitter().sent().monitor(), sentPosition, out);
        }
        if (role == Role.OPERATOR) {
            receivedPosition = copy(seat.transmitter().received().monitor(), receivedPosition, out);
        }
        return out.toByteArray();
    }

    boolean isFinished() {
        return finished;
    }

    void displace() {
        role = Role.MONITOR;
        say("another operator has logged in");
    }

    @Override
    public void text(int value) {
        if (role == Role.LOGGING_IN && token.length() < MAX_TOKEN_BYTES) {
            token.append((char) value);
        } else if (role == Role.OPERATOR) {
            characters.accept(value).codePoints().forEach(this::type);
        }
    }

    @Override
    public void key(Keystroke key) {
        if (key == Keystroke.QUIT) {
            finished = true;
            seat.leave(this);
        } else if (role == Role.OPERATOR) {
            operate(key);
        } else if (key == Keystroke.ERASE) {
            token.setLength(Math.max(0, token.length() - 1));
        } else if (key == Keystroke.ENTER && role == Role.MONITOR) {
            prompt();
        } else if (key == Keystroke.ENTER) {
            logIn();
        }
    }

    @Override
    public void reply(byte[] bytes) {
        if (notices.size() < MAX_NOTICE_BYTES) {
            notices.writeBytes(bytes);
        }
    }

    /** Options are offered only now, so that a plain socket that only listens gets nothing but text. */
    private void prompt() {
        if (!negotiated) {
            negotiated = true;
            byte iac = (byte) TelnetParser.IAC;
            byte will = (byte) TelnetParser.WILL;
            reply(new byte[] {iac, will, TelnetParser.ECHO, iac, will, TelnetParser.SUPPRESS_GO_AHEAD});
        }
        role = Role.LOGGING_IN;
        write("\r\nToken: ");
    }

    private void logIn() {
        String offered = new String(token.toString().getBytes(ISO_8859_1), UTF_8);
        token.setLength(0);
        role = Role.MONITOR;
        if (offered.isBlank()) {
            write("\r\n");
        } else if (seat.logIn(this, offered)) {
            role = Role.OPERATOR;
            receivedPosition = seat.transmitter().received().monitor().end();
            say("logged in: F1 transmitter off, F2 on, F3 Morse key, NNNN unkeys, Ctrl-D leaves");
        } else {
            say("wrong token");
            finished = ++failures == TRIES;
        }
    }

    private void operate(Keystroke key) {
        switch (key) {
            case F1 -> keyboard.off();
            case F2 -> seat.refusal().ifPresentOrElse(state -> say("cannot key: " + state), this::switchOn);
            case F3 -> {
                if (!keyboard.toggleMorseKey() && !keyboard.isOn()) {
                    say("press F2 first");
                }
            }
            case ENTER -> characters.accept('\n').codePoints().forEach(this::type);
            case ERASE -> keyboard.erase();
            case QUIT -> {}
        }
    }

    private void switchOn() {
        keyboard.on();
        wasOn = true;
        say("transmitter on");
    }

    private void type(int c) {
        boolean taken = keyboard.type(c);
        if (!taken && !hinted) {
            say(keyboard.isOn() ? "too much typed ahead; some is lost" : "press F2 first");
        }
        hinted = !taken;
    }

    private void say(String notice) {
        write("\r\n[" + notice + "]\r\n");
    }

    private void write(String text) {
        reply(text.getBytes(UTF_8));
    }

    private static long copy(MonitorText monitor, long position, ByteArrayOutputStream out) {
        if (position == monitor.end()) {
            return position;
        }
        MonitorText.Excerpt excerpt = monitor.after(position, EXCERPT_CHARS);
        out.writeBytes(
                excerpt.text().replace("\r", "\r\0").replace("\n", "\r\n").getBytes(UTF_8));
        return excerpt.next();
    }
}
