package io.ryry.transmitter.terminal;

import io.ryry.input.Durations;
import io.ryry.keying.TransmitSequencer;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.menu.MenuSession;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.transmitter.order.QueueSender;
import io.ryry.transmitter.sending.AirTimeGuard;
import io.ryry.transmitter.sending.TransmitterState;
import io.ryry.wire.AsRun;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the menu to whoever types on the port's own machine. The queue waits meanwhile, all but a flash. */
public final class MenuSender {
    private static final double TICK = 0.05;

    /** A noisy line is not listened to for so long, and for twice as long each time, or it would print all night. */
    private static final double FIRST_DEAFNESS = 15;

    private static final double LONGEST_DEAFNESS = 3600;

    private final TransmitterConfig config;
    private final PortKeyboard keyboard;
    private final QueueSender queue;
    private final AirTimeGuard guard;
    private final TransmitSequencer sequencer;
    private final AsRunLog log;
    private final Time time;
    private volatile @Nullable RecentNews news;
    private @Nullable MenuSession session;
    private @Nullable LineFormat sessionFormat;
    private byte @Nullable [] line;
    private @Nullable Instant started;
    private double deafUntil = Double.NEGATIVE_INFINITY;
    private double deafness;

    public MenuSender(
            TransmitterConfig config,
            PortKeyboard keyboard,
            QueueSender queue,
            AirTimeGuard guard,
            TransmitSequencer sequencer,
            AsRunLog log,
            Time time) {
        this.config = config;
        this.keyboard = keyboard;
        this.queue = queue;
        this.guard = guard;
        this.sequencer = sequencer;
        this.log = log;
        this.time = time;
    }

    /** There is no menu before this, or without {@code menu: true}. */
    public void offer(RecentNews recent) {
        news = config.menu().on() ? recent : null;
    }

    public PortKeyboard keyboard() {
        return keyboard;
    }

    /** Reads the keys, and sends one line or waits a moment. False if nobody wants the menu. */
    public boolean play(LineFormat format) throws IOException {
        List<PortKeyboard.Key> keys = keyboard.take();
        MenuSession menu = session(format);
        if (menu == null || time.seconds() < deafUntil) {
            return false;
        }
        byte[] echo = LineFormat.join(keys.stream().map(key -> press(menu, key)).toList());
        if (!menu.isOpen() && line == null) {
            return false;
        }
        if (queue.flashWaits()) {
            end("a flash broke in");
            return false;
        }
        if (queue.breakOff()) {
            return true;
        }
        if (echo.length > 0 && started != null && take(format, echo)) {
            keyboard.returning(echo.length);
            guard.send(echo, false);
            return true;
        }
        send(menu, format);
        return true;
    }

    /** Closes the menu and passes over what has been typed, so that no key can start the machine by surprise later. */
    public void end(@Nullable String reason) {
        keyboard.take();
        keyboard.returning(0);
        line = null;
        if (session != null) {
            session.abandon();
        }
        if (started != null) {
            log.add(AsRun.Kind.TERMINAL, "keyboard menu", started, reason);
            started = null;
        }
    }

    private @Nullable MenuSession session(LineFormat format) {
        RecentNews recent = news;
        if (recent != null && !format.equals(sessionFormat)) {
            end("the mode or speed was changed");
            sessionFormat = format;
            session = new MenuSession(
                    recent, config.channel().id(), format, time, config.menu().timeout(), queue::printedByMenu);
        }
        return session;
    }

    /** Returns what must be sent back for the key to print. */
    private byte[] press(MenuSession menu, PortKeyboard.Key key) {
        if (!menu.isOpen() && sequencer.keyed()) {
            if (key.code() != MenuSession.BREAK) {
                return new byte[0];
            }
            queue.stopStory();
        }
        byte[] echo = menu.receive(key.code());
        if (!keyboard.isLoop()) {
            return echo;
        }
        guard.printedByTheMachine(key.printed());
        return new byte[0];
    }

    private void send(MenuSession menu, LineFormat format) throws IOException {
        byte[] codes = line == null ? menu.nextLine() : line;
        line = null;
        if (codes == null) {
            awaitKeys(format);
        } else if (take(format, codes)) {
            if (started == null) {
                started = time.now();
                guard.startLine();
            }
            guard.send(codes, menu.isPrinting() || !menu.isOpen());
        } else if (guard.couldEverSend(format, sequencer.profile().seconds(format, codes))) {
            line = codes;
            return;
        }
        if (menu.gaveUp()) {
            boolean again = time.seconds() < deafUntil + LONGEST_DEAFNESS;
            deafness = again ? Math.min(2 * deafness, LONGEST_DEAFNESS) : FIRST_DEAFNESS;
            deafUntil = time.seconds() + deafness;
            end("no command came, so the line is taken for noisy and ignored for "
                    + Durations.format(Duration.ofSeconds((long) deafness)));
        } else if (!menu.isOpen()) {
            end(null);
        }
    }

    /** The line stays at mark with the motor running, since idle fill would garble the keys on a loop. */
    private void awaitKeys(LineFormat format) throws IOException {
        if (!sequencer.keyed()) {
            time.pause(TICK);
        } else if (guard.take(TransmitterState.MENU, 0, format, TICK)) {
            sequencer.holdMark(TICK);
        }
    }

    private boolean take(LineFormat format, byte[] codes) throws IOException {
        return guard.take(TransmitterState.MENU, 0, format, sequencer.profile().seconds(format, codes));
    }
}
