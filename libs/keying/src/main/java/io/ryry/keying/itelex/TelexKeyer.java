package io.ryry.keying.itelex;

import io.ryry.input.Durations;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.keyer.Keyer;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.UnkeyedException;
import io.ryry.keying.serial.SerialPort;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.PageSettings;
import io.ryry.wire.config.TelexConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Prints on a machine of the i-Telex network: keying up is calling it, and unkeying ends the call. Sending returns as
 * soon as the machine has room for the rest, so that it never runs dry, and {@link #confirm} tells what was printed.
 *
 * <p>Only the sender touches the call. It notices an emergency stop within a tick, and hangs up itself.
 */
public final class TelexKeyer implements Keyer {
    /** Told of each try, on the sending thread. */
    public interface Listener {
        void calling();

        /** The machine runs and waits for text. */
        void answered(Subscriber subscriber);

        /** The machine has confirmed a line. */
        void printing();

        /** The try is over. The problem says why the far end took less than all. */
        void ended(@Nullable String problem);
    }

    private record Unconfirmed(long count, Receipt receipt) {}

    private static final PageSettings TELEX = PageSettings.from(Options.none(), Alphabet.ITA2);

    private final TelexConfig config;
    private final Dialler dialler;
    private final Interlock interlock;
    private final Time time;
    private final IntConsumer heard;
    private final Listener listener;
    private final Deque<Unconfirmed> unconfirmed = new ArrayDeque<>();

    private LineFormat format;
    private @Nullable TelexCall call;
    private boolean trying;

    /** Whether the last thing that it was given is a whole line, and all of that has been sent. */
    private boolean betweenLines;

    public TelexKeyer(
            TelexConfig config,
            LineFormat format,
            TelexNetwork network,
            Interlock interlock,
            Time time,
            IntConsumer heard,
            Listener listener) {
        this.config = config;
        this.format = format;
        this.dialler = new Dialler(config, network, interlock);
        this.interlock = interlock;
        this.time = time;
        this.heard = heard;
        this.listener = listener;
    }

    /** The codes of an answerback or a date, with a line end before and after. */
    public static byte[] ownLine(String text) {
        return LineFormat.join(new Encoder(TELEX).encodeOperatorText(new Page("\n" + text + "\n")));
    }

    @Override
    public void tune(LineFormat wanted) {
        format = wanted;
    }

    @Override
    public void begin() throws IOException {
        trying = true;

        betweenLines = false;
        listener.calling();
        Dialler.Connection connection = dialler.connect();
        Subscriber subscriber = connection.subscriber();
        try {
            awaitMachine(subscriber, connection.socket());
        } catch (IOException e) {
            if (call == null) {
                connection.socket().close();
            }
            throw e;
        }
        listener.answered(subscriber);
        if (call().takeWru() || config.answerback() != null) {
            giveAnswerback();
        }
    }

    @Override
    public void send(LineFormat ignored, byte[] codes, IntConsumer sent) throws IOException {
        if (betweenLines && call().takeWru()) {
            giveAnswerback();
        }
        betweenLines = false;
        write(codes, sent);
    }

    @Override
    public void confirm(Receipt receipt) {
        betweenLines = true;
        unconfirmed.add(new Unconfirmed(call().sent, receipt));
    }

    @Override
    public void idle(LineFormat ignored, double seconds) throws IOException {
        for (double until = interlock.now() + seconds; interlock.now() < until; ) {
            pause(Math.min(Dialler.TICK, until - interlock.now()));
        }
    }

    /** Waits until all is printed, and ends the call. */
    @Override
    public void drain() throws IOException {
        while (call().unprinted() > 0) {
            pause(Dialler.TICK);
        }
        settle();
        hangUp(null);
    }

    @Override
    public boolean breakOff(Throwable cause) {
        boolean farEnd = cause instanceof IOException && !(cause instanceof UnkeyedException);
        if (!trying) {
            return false;
        }
        if (!farEnd && call != null) {
            Attempts.quietly(call::poll);
        }
        settle();
        boolean hasAll = betweenLines && unconfirmed.isEmpty();
        while (!unconfirmed.isEmpty()) {
            unconfirmed.remove().receipt().settle(false);
        }
        hangUp(farEnd && !hasAll ? Printable.line(String.valueOf(cause.getMessage())) : null);
        return farEnd;
    }

    @Override
    public void close() {
        breakOff(new IllegalStateException("closed"));
    }

    private void awaitMachine(Subscriber subscriber, TelexSocket socket) throws IOException {
        call = subscriber.ascii()
                ? new AsciiCall(socket, subscriber.extension(), format, time)
                : BaudotCall.dial(socket, subscriber.directDial(), format, time, heard);
        while (!call().isReady()) {
            try {
                pause(Dialler.TICK);
            } catch (BaudotCall.PlainTextException e) {
                TelexCall plain = new AsciiCall(socket, "", format, time);
                call().passLastReadTo(plain);
                call = plain;
            }
        }
    }

    private void giveAnswerback() throws IOException {
        write(ownLine(Objects.requireNonNullElse(config.answerback(), "RYRY")), code -> {});
    }

    private void write(byte[] codes, IntConsumer sent) throws IOException {
        interlock.check();
        int next = 0;
        while (true) {
            for (int end = call().write(codes, next); next < end; next++) {
                sent.accept(codes[next]);
            }
            if (next == codes.length) {
                return;
            }
            pause(Dialler.TICK);
        }
    }

    private void pause(double seconds) throws IOException {
        interlock.waitFor(seconds);
        call().poll();
        settle();
    }

    private void settle() {
        while (!unconfirmed.isEmpty() && unconfirmed.element().count() <= call().printed) {
            listener.printing();
            unconfirmed.remove().receipt().settle(true);
        }
    }

    private void hangUp(@Nullable String problem) {
        TelexCall ending = call;
        call = null;
        trying = false;
        if (ending != null) {
            ending.end();
            while (!ending.finishClosing()) {
                time.pause(Dialler.TICK);
            }
        }
        listener.ended(problem);
    }

    private TelexCall call() {
        return Objects.requireNonNull(call);
    }

    /** It opens nothing, since a call needs a network and a listener. Whoever has those makes the keyer. */
    public record Profile(TransmitterConfig config) implements KeyerProfile {
        @Override
        public Keyer open(@Nullable SerialPort port, Interlock interlock) throws IOException {
            throw new IOException("the i-telex keyer has no port");
        }

        @Override
        public Optional<String> refusal(LineFormat format) {
            return TelexConfig.refusal(format);
        }

        @Override
        public void showSettings(Map<String, Object> shown) {
            TelexConfig telex = Objects.requireNonNull(keyer().telex());
            shown.put("calls", telex.target());
            shown.put("call-every", Durations.format(telex.callEvery()));
        }
    }
}
