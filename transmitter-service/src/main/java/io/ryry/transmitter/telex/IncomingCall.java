package io.ryry.transmitter.telex;

import io.ryry.keying.itelex.BaudotCall;
import io.ryry.keying.itelex.TelexKeyer;
import io.ryry.keying.itelex.TelexSocket;
import io.ryry.keying.safety.Time;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Baudot;
import io.ryry.transmitter.menu.MenuSession;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.wire.config.DialInConfig;
import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One connection to the dial-in port. Once it has dialled it gets the date line, the menu, and a reply to any WRU. */
final class IncomingCall {
    private static final Logger LOG = Logger.getLogger(IncomingCall.class);
    private static final DateTimeFormatter DATE_LINE = DateTimeFormatter.ofPattern("dd.MM.uuuu  HH:mm", Locale.ROOT);

    /** A motor that has just started may lose the first codes. */
    private static final byte[] PADDING = {Baudot.LTRS, Baudot.LTRS, Baudot.LTRS, Baudot.LTRS};

    private final String from;
    private final DialInConfig config;
    private final RecentNews news;
    private final Time time;
    private final BaudotCall call;

    private @Nullable MenuSession menu;
    private double answeredAt;
    private byte[] line = {};
    private int next;

    IncomingCall(TelexSocket socket, String from, DialInConfig config, RecentNews news, Time time) {
        this.from = from;
        this.config = config;
        this.news = news;
        this.time = time;
        call = BaudotCall.incoming(socket, config.channel().format(), time, this::typed);
    }

    /** Whether it takes up one of the places for callers. */
    boolean isAnswered() {
        return menu != null && !call.isEnding();
    }

    /** Does what can be done without waiting. False once the connection is closed. */
    boolean step(boolean placeFree, ZoneId zone) {
        if (call.isEnding()) {
            return !call.finishClosing();
        }
        try {
            call.poll();
            if (menu != null) {
                print(menu);
            } else if (call.hasDialled() && placeFree) {
                answer(zone);
            } else if (call.hasDialled()) {
                LOG.debugf("the caller at %s is told that the station is busy", from);
                call.rejectAsBusy();
            }
        } catch (IOException e) {
            end(String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.error("the call from " + from + " failed", e);
            call.end();
        }
        return true;
    }

    void close() {
        call.close();
    }

    private void answer(ZoneId zone) throws IOException {
        LOG.infof("a call from %s", from);
        answeredAt = time.seconds();
        line = LineFormat.join(
                List.of(PADDING, TelexKeyer.ownLine(DATE_LINE.format(time.now().atZone(zone)))));
        menu = new MenuSession(
                news, config.channel().id(), config.channel().format(), time, config.maxIdle(), (frame, article) -> {});
        menu.open();
        call.answer();
    }

    private void print(MenuSession session) throws IOException {
        if (time.seconds() >= answeredAt + Time.seconds(config.maxCall())) {
            end("it reached max-call");
            return;
        }
        while (call.isReady()) {
            next = call.write(line, next);
            if (next < line.length) {
                return;
            }
            byte[] following = call.takeWru() ? TelexKeyer.ownLine(config.answerback()) : session.nextLine();
            if (following == null) {
                if (!session.isOpen() && call.unprinted() == 0) {
                    end("the menu closed");
                }
                return;
            }
            line = following;
            next = 0;
        }
    }

    /** The caller's machine prints its own keys, so nothing is echoed. */
    private void typed(int code) {
        MenuSession session = menu;
        if (session == null) {
            return;
        }
        boolean answering = session.isAnswering();
        session.receive(code);
        if (answering && !session.isAnswering()) {
            // We are half a line ahead of the paper, so finishing ours could print one more than the caller has seen.
            next = line.length;
        }
    }

    /** Scanners come all day, so only real calls are worth a line in the log. */
    private void end(String reason) {
        LOG.logf(menu == null ? Logger.Level.DEBUG : Logger.Level.INFO, "the call from %s is over: %s", from, reason);
        call.end();
    }
}
