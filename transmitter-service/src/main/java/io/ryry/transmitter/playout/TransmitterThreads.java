package io.ryry.transmitter.playout;

import io.ryry.keying.safety.Attempts;
import io.ryry.keying.safety.Interlock;
import io.ryry.keying.safety.Time;
import io.ryry.keying.safety.Watchdog;
import java.util.concurrent.locks.LockSupport;
import org.jboss.logging.Logger;

/** The threads of one transmitter, and the hook that unkeys it when the process is told to end. */
public final class TransmitterThreads implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(TransmitterThreads.class);
    private static final double HOUSEKEEPING_PERIOD = 1;
    private static final long JOIN_MILLIS = 2000;

    private final Transmitter transmitter;
    private final Interlock interlock;
    private final Time time;
    private final Thread sender;
    private final Thread housekeeper;
    private final Thread watchdog;
    private final Thread hook;
    private volatile boolean closed;
    private volatile boolean died;
    private volatile boolean retired;
    private volatile Runnable afterRetiring = () -> {};

    public TransmitterThreads(Transmitter transmitter, Time time) {
        this.transmitter = transmitter;
        interlock = transmitter.line().interlock();
        this.time = time;
        sender = thread("send", this::send);
        watchdog = thread(
                "watch", () -> repeat(transmitter.line().watchdog()::check, Watchdog.period(transmitter.config())));
        housekeeper = thread("keep", () -> repeat(transmitter.housekeeper()::step, HOUSEKEEPING_PERIOD));
        // A hook of its own runs at once, while the framework is still waiting for Kafka.
        hook = thread("unkey", interlock::end);
    }

    public TransmitterThreads start() {
        Runtime.getRuntime().addShutdownHook(hook);
        transmitter.sender().runsOn(sender);
        if (Watchdog.isNeeded(transmitter.config())) {
            watchdog.start();
        }
        housekeeper.start();
        sender.start();
        return this;
    }

    /** Whether one of the threads has died or the sender has hung, which only a restart cures. */
    public boolean isBroken() {
        return died || transmitter.sender().isHung();
    }

    public Transmitter transmitter() {
        return transmitter;
    }

    /** Asks the sender to finish its line, unkey and close its ports. The journal goes on taking news. */
    public void retire(Runnable then) {
        afterRetiring = then;
        transmitter.sender().retire();
    }

    public boolean hasRetired() {
        return retired;
    }

    /** Ends the threads, and leaves the journal open. */
    public void end() {
        interlock.end();
        join(sender);
        closed = true;
        join(housekeeper);
        // Refused if the process is already ending.
        Attempts.quietly(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    @Override
    public void close() {
        end();
        Attempts.quietly(transmitter.journal()::close);
    }

    private void send() {
        try {
            while (!interlock.ended() && !transmitter.sender().mayRetire()) {
                transmitter.sender().step();
            }
        } finally {
            transmitter.sender().closePorts();
        }
        retired = true;
        afterRetiring.run();
    }

    private void repeat(Runnable work, double period) {
        while (!closed) {
            try {
                work.run();
            } catch (RuntimeException e) {
                LOG.error(Thread.currentThread().getName() + " failed", e);
            }
            time.pause(period);
        }
    }

    /** A transmitter that has lost one of its threads must not stay on the air with the others. */
    private Thread thread(String role, Runnable work) {
        Thread thread = new Thread(work, role + "-" + transmitter.id());
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((dead, cause) -> {
            died = true;
            interlock.end();
            LOG.error(dead.getName() + " has died", cause);
        });
        return thread;
    }

    private static void join(Thread thread) {
        LockSupport.unpark(thread);
        try {
            thread.join(JOIN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
