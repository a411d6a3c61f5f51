package io.ryry.transmitter.menu;

import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Baudot;
import io.ryry.transmitter.menu.MenuKeys.Command;
import io.ryry.transmitter.menu.MenuKeys.Kind;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The menu for one typist, on any line: codes in, lines of codes out. Give {@link #receive} each code that is typed, and
 * ask {@link #nextLine} whenever the last line has gone out, until it is no longer {@link #isOpen}. Codes are in a UART's
 * bit order, as in a frame. Not thread-safe.
 */
public final class MenuSession {
    /** Told of each story that has gone out to its last line. */
    public interface Reader {
        void hasRead(String frameId, String articleId);
    }

    /** What a UART makes of BREAK, and what the blank key sends. */
    public static final int BREAK = 0;

    /** An answer waits until the typist has paused, and for longer while a line feed is likely to follow. */
    private static final double PAUSE = 0.5;

    private static final double PAUSE_AFTER_RETURN = 1.2;

    /** BREAK holds a loop open, and is reported as it begins. */
    private static final double PAUSE_AFTER_BREAK = 2;

    private static final double LONGEST_PAUSE = 5;
    private static final double SLOWEST_LINE_FEED = 10;
    private static final int MOST_AHEAD = 8;

    /** So many prompts in a row with no command come from a noisy line, not from a reader. */
    private static final int MOST_IN_VAIN = 6;

    private static final double FORGIVEN_AFTER = 3600;

    private static final byte[] NO_CODES = {};

    private final MenuText text;
    private final MenuKeys keys;
    private final MenuAnswers answers;
    private final Time time;
    private final double idleLimit;
    private final boolean baudot;
    private final Deque<Command> commands = new ArrayDeque<>();
    private final Deque<byte[]> ready = new ArrayDeque<>();
    private boolean open;
    private boolean closing;
    private boolean switchedOn;
    private boolean answering;
    private boolean returned = true;
    private boolean fed = true;
    private int inVain;
    private double lastActive;
    private double lastReturn = Double.NEGATIVE_INFINITY;
    private double askedAt;
    private double quietAt;

    /** It is closed until {@link #open}, a line end or BREAK, and closes when nothing is typed for {@code idleLimit}. */
    public MenuSession(
            RecentNews news, String channel, LineFormat format, Time time, Duration idleLimit, Reader reader) {
        this.time = time;
        this.idleLimit = Time.seconds(idleLimit);
        text = new MenuText(format);
        keys = new MenuKeys(format.page());
        answers = new MenuAnswers(news, channel, text, time::now, reader);
        baudot = format.page().alphabet().isBaudot();
    }

    /** Prints the choices and the prompt. The numbers of the last list still hold. */
    public void open() {
        returned = false;
        ask(new Command(Kind.NOTHING, 0));
    }

    /** False once the last line has been taken after O, after the idle limit, or after much nonsense. */
    public boolean isOpen() {
        return open;
    }

    /** Whether it has more to print before it waits for the typist. */
    public boolean isPrinting() {
        return answering || !ready.isEmpty() || !commands.isEmpty();
    }

    /** Whether it is in the middle of an answer, which BREAK would stop. */
    public boolean isAnswering() {
        return answering;
    }

    /** Whether it closed because prompt after prompt brought no command. */
    public boolean gaveUp() {
        return !open && inVain > MOST_IN_VAIN;
    }

    /**
     * Takes a typed code. During an answer BREAK or X stops it, and a command waits its turn.
     *
     * @return what a line that does not print its own keys must send back; never WRU, FIGS-H or a blank
     */
    public byte[] receive(int code) {
        double now = time.seconds();
        if (!open && now > lastActive + idleLimit) {
            keys.clear();
        }
        boolean echoes = open && !answering && ready.isEmpty() && !keys.isFull();
        String key = keys.press(code);
        quietAt = now + (code == BREAK ? PAUSE_AFTER_BREAK : key.equals("\r") ? PAUSE_AFTER_RETURN : PAUSE);
        if (code == BREAK || (answering && key.equals("X"))) {
            interrupt();
            return NO_CODES;
        }
        if (key.equals("\r") || key.equals("\n")) {
            endLine(key.equals("\r"), now);
        } else if (!key.isEmpty() && !keys.isFull()) {
            returned = false;
            fed = false;
            lastActive = now;
        }
        return echoes ? echo(code, key) : NO_CODES;
    }

    /** The next codes to print, which end a line unless they are the prompt; null if there are none for now. */
    public byte @Nullable [] nextLine() {
        double now = time.seconds();
        if (!open || (!answering && now < Math.min(quietAt, askedAt + LONGEST_PAUSE))) {
            return null;
        }
        if (!isPrinting() && now > lastActive + idleLimit) {
            close();
        }
        while (ready.isEmpty() && (answering || !commands.isEmpty())) {
            prepare();
        }
        byte[] line = ready.poll();
        if (line != null) {
            keys.sent(line);
            lastActive = now;
        }
        if (closing && ready.isEmpty()) {
            abandon();
        }
        return line;
    }

    /** Closes with nothing more printed, as when the line is needed for something else. */
    public void abandon() {
        open = false;
        closing = false;
        switchedOn = false;
        answering = false;
        answers.stop();
        ready.clear();
        commands.clear();
        keys.clear();
    }

    private void interrupt() {
        if (answering) {
            answers.stop();
            commands.clear();
            keys.clear();
            answering = false;
        } else if (isPrinting() || (open && !keys.isEmpty())) {
            // In the middle of a command, a blank is only noise.
            return;
        }
        keys.clear();
        open();
    }

    private void endLine(boolean carriageReturn, double now) {
        // CR CR LF is one line end, however slowly it is typed.
        boolean sameEnd = keys.isEmpty() && !carriageReturn && now < lastReturn + SLOWEST_LINE_FEED;
        lastReturn = carriageReturn ? now : Double.NEGATIVE_INFINITY;
        returned |= carriageReturn;
        fed |= !carriageReturn;
        if (!keys.isEmpty()) {
            ask(keys.take());
        } else if (!sameEnd && !isPrinting()) {
            ask(keys.take());
        }
    }

    private void ask(Command command) {
        Command asked = command;
        if (!open) {
            inVain = gaveUp() || time.seconds() > askedAt + FORGIVEN_AFTER ? 0 : inVain;
            open = true;
            asked = command.kind() == Kind.NOTHING ? new Command(Kind.UNKNOWN, 0) : command;
        }
        commands.removeIf(waiting -> waiting.kind() == Kind.NOTHING);
        if (!closing && commands.size() < MOST_AHEAD) {
            commands.add(asked);
        }
        askedAt = time.seconds();
        lastActive = askedAt;
    }

    /** Makes the next line ready, or the prompt at the end of the last answer. */
    private void prepare() {
        if (!answering) {
            Command command = commands.remove();
            boolean vain = command.kind() == Kind.NOTHING || command.kind() == Kind.UNKNOWN;
            inVain = vain ? inVain + 1 : 0;
            if (command.kind() == Kind.OFF || inVain > MOST_IN_VAIN) {
                close();
                return;
            }
            if (!switchedOn) {
                switchedOn = true;
                text.framing("ZCZC").forEach(this::startLine);
            }
            answers.begin(command);
            answering = true;
        }
        byte[] line = answers.nextLine();
        answering = line != null;
        if (line != null) {
            startLine(line);
        } else if (commands.isEmpty()) {
            // A key that was struck during the answer, and then left, is no part of the next command.
            if (time.seconds() > quietAt + PAUSE) {
                keys.clear();
            }
            startLine(text.prompt());
            returned = false;
            fed = false;
        }
    }

    private void close() {
        closing = true;
        commands.clear();
        startLine(switchedOn ? LineFormat.join(text.framing("NNNN")) : NO_CODES);
        ready.removeIf(codes -> codes.length == 0);
    }

    private void startLine(byte[] codes) {
        ready.add(returned && fed ? codes : LineFormat.join(List.of(text.lineEnd(), codes)));
        returned = true;
        fed = true;
    }

    /** Each letter goes back with its shift, so that no shift lost on the way can turn D into WRU or H into a stop. */
    private byte[] echo(int code, String key) {
        if (key.isEmpty()) {
            return NO_CODES;
        }
        if (!baudot || key.isBlank()) {
            return new byte[] {(byte) code};
        }
        if (!keys.inFigures()) {
            return new byte[] {Baudot.LTRS, (byte) code};
        }
        return key.equals("D") || key.equals("H") ? NO_CODES : new byte[] {Baudot.FIGS, (byte) code};
    }
}
