package io.ryry.transmitter.playout;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Ends the sender's pause, once it has a thread. */
final class Wakeup implements Runnable {
    private volatile @Nullable Thread sender;

    void reaches(Thread thread) {
        sender = thread;
    }

    @Override
    public void run() {
        LockSupport.unpark(sender);
    }
}
