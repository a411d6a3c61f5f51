package io.ryry.tether;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;

/**
 * {@code RunUntilInputCloses MAIN_CLASS ARGS...} runs a program until its standard input closes. The launcher holds the other end,
 * and the kernel closes that however the launcher dies.
 */
public final class RunUntilInputCloses {
    private static final long GRACE_MS = 3_000;

    private static final String COLLECT_AFTER = "ryry.collect-after";

    private RunUntilInputCloses() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        daemon(RunUntilInputCloses::exitWithLauncher);
        Integer collectAfter = Integer.getInteger(COLLECT_AFTER);
        if (collectAfter != null) {
            // A quiet program would hold the garbage of its start for hours. One that must not pause clears the
            // property.
            daemon(() -> {
                pause(1000L * collectAfter);
                if (Integer.getInteger(COLLECT_AFTER) != null) {
                    System.gc();
                }
            });
        }
        try {
            Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object)
                    Arrays.copyOfRange(args, 1, args.length));
        } catch (InvocationTargetException e) {
            System.err.println(args[0] + " failed: " + e.getCause());
            System.exit(1);
        }
    }

    private static void exitWithLauncher() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("the launcher is gone: " + e);
        }
        daemon(RunUntilInputCloses::haltAfterGrace);
        System.exit(0);
    }

    /** Shutdown hooks may be waiting for a sibling that has already gone. */
    private static void haltAfterGrace() {
        pause(GRACE_MS);
        Runtime.getRuntime().halt(1);
    }

    private static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "tether");
        thread.setDaemon(true);
        thread.start();
    }
}
