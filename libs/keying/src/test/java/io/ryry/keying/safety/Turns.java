package io.ryry.keying.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;

/** Runs threads one at a time. At each {@link #pass} a seed chooses which goes on, so a race can be run again. */
final class Turns {
    private static final ThreadLocal<Semaphore> OWN = new ThreadLocal<>();

    private final Random random;
    private final List<Semaphore> running = new ArrayList<>();

    Turns(long seed) {
        random = new Random(seed);
    }

    /** Returns when all have ended, and throws what any of them threw. */
    void run(Runnable... work) throws Exception {
        List<FutureTask<?>> tasks = new ArrayList<>();
        for (Runnable one : work) {
            Semaphore turn = new Semaphore(0);
            running.add(turn);
            tasks.add(start(() -> {
                OWN.set(turn);
                turn.acquireUninterruptibly();
                try {
                    one.run();
                } finally {
                    running.remove(turn);
                    wakeOne();
                }
            }));
        }
        wakeOne();
        for (FutureTask<?> task : tasks) {
            task.get();
        }
    }

    /** Does nothing on a thread that takes no turns. */
    void pass() {
        Semaphore turn = OWN.get();
        // A thread often keeps its turn, since some races need it to take many steps within one of another's.
        if (turn != null && random.nextInt(4) == 0) {
            wakeOne();
            turn.acquireUninterruptibly();
        }
    }

    /** Lets the others go on for up to so many turns. */
    void passUpTo(int most) {
        for (int left = random.nextInt(most); left > 0; left--) {
            pass();
        }
    }

    static FutureTask<?> start(Runnable work) {
        FutureTask<?> task = new FutureTask<>(work, null);
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private void wakeOne() {
        if (!running.isEmpty()) {
            running.get(random.nextInt(running.size())).release();
        }
    }
}
