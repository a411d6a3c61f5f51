package io.ryry.transmitter.text;

import io.ryry.teletype.Decoder;
import io.ryry.teletype.PageSettings;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;

/** Counts the codes that pass in one direction, prints them on a monitor, and passes them on. */
public final class TrafficDecoder implements IntConsumer {
    private final MonitorText monitor = new MonitorText();
    private final AtomicLong codes = new AtomicLong();
    private final IntConsumer next;
    private PageSettings settings;
    private Decoder decoder;

    public TrafficDecoder(PageSettings settings, IntConsumer next) {
        this.next = next;
        this.settings = settings;
        this.decoder = new Decoder(settings);
    }

    public void use(PageSettings wanted) {
        if (!Objects.equals(wanted, settings)) {
            settings = wanted;
            decoder = new Decoder(wanted);
        }
    }

    @Override
    public void accept(int code) {
        codes.incrementAndGet();
        monitor.print(decoder.decode(code));
        next.accept(code);
    }

    public MonitorText monitor() {
        return monitor;
    }

    public long codes() {
        return codes.get();
    }
}
