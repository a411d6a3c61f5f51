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

    private RunUntilInputCloses() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        daemon(RunUntilInputCloses::exitWithLauncher);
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
        try {
            Thread.sleep(GRACE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(1);
    }

    private static void daemon(Runnable work) {
        Thread thread = new Thread(work, "tether");
        thread.setDaemon(true);
        thread.start();
    }
}
