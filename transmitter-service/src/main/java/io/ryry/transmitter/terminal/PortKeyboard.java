package io.ryry.transmitter.terminal;

import io.ryry.keying.safety.Time;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.PageSettings;
import io.ryry.transmitter.menu.MenuSession;
import io.ryry.transmitter.text.MonitorText;
import io.ryry.transmitter.text.TrafficDecoder;
import io.ryry.wire.config.MenuConfig.Duplex;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Takes the codes that arrive at a port, and gives those that were typed on the machine. Thread-safe. */
public final class PortKeyboard implements IntConsumer {
    private static final int MOST_UNREAD = 8192;
    private static final int CONTROL_C = 3;

    /** A typed code, and what it prints. */
    record Key(int code, String printed) {}

    private final TrafficDecoder received;
    private final MonitorText monitor = new MonitorText();
    private final StringBuilder arrived = new StringBuilder();
    private final LoopEcho echo;
    private final Time time;
    private PageSettings page;
    private Decoder decoder;
    private int returning;
    private boolean afterBreak;

    public PortKeyboard(PageSettings page, Duplex duplex, Time time) {
        this.page = page;
        this.time = time;
        received = new TrafficDecoder(page, code -> {});
        decoder = new Decoder(page);
        echo = new LoopEcho(duplex);
    }

    /** All that has arrived, our own echo included. */
    public TrafficDecoder received() {
        return received;
    }

    /** What has been typed, with BREAK spelled out. */
    public MonitorText monitor() {
        return monitor;
    }

    public synchronized void use(PageSettings wanted) {
        received.use(wanted);
        if (!wanted.equals(page)) {
            page = wanted;
            decoder = new Decoder(wanted);
        }
    }

    @Override
    public synchronized void accept(int code) {
        received.accept(code);
        if (arrived.length() < MOST_UNREAD) {
            arrived.append((char) bits(code));
        }
    }

    /** For each code as it goes out. */
    public synchronized void sent(int code) {
        if (returning > 0) {
            returning--;
            return;
        }
        echo.sent(bits(code), time.seconds());
        if (code == Baudot.FIGS || code == Baudot.LTRS) {
            decoder.decode(code);
        }
    }

    /** The next codes to go out are the typist's own, so it proves no loop if they are typed again. */
    synchronized void returning(int codes) {
        returning = codes;
    }

    /** Whether the keys print by themselves, as far as is known. */
    synchronized boolean isLoop() {
        return echo.isLoop();
    }

    /** What has been typed since the last call. */
    synchronized List<Key> take() {
        List<Key> keys = new ArrayList<>();
        String typed = echo.typed(arrived.toString(), time.seconds());
        for (int i = 0; i < typed.length(); i++) {
            char code = typed.charAt(i);
            boolean isBreak = code == MenuSession.BREAK
                    || (code == CONTROL_C && !page.alphabet().isBaudot());
            Key key = isBreak ? new Key(MenuSession.BREAK, "") : new Key(code, decoder.decode(code));
            monitor.print(isBreak && !afterBreak ? "[BREAK]\n" : key.printed());
            afterBreak = isBreak;
            keys.add(key);
        }
        arrived.setLength(0);
        return keys;
    }

    /** Without parity, or the padding of an eight-bit port. */
    private int bits(int code) {
        return code & (page.alphabet().isBaudot() ? 0x1F : 0x7F);
    }
}
