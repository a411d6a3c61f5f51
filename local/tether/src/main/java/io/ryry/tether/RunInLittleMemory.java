package io.ryry.tether;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.List;

/**
 * {@code RunInLittleMemory MAIN_CLASS ARGS...} runs a program, and gives back the memory that its start or a burst of work
 * has needed once it is quiet again. That is its spare heap, and the directories of its jars, both of which Java would
 * keep for ever. A program that must not pause sets the property {@code ryry.never-pause}.
 */
public final class RunInLittleMemory {
    private static final long PERIOD_MS = 10_000;
    private static final int QUIET_COLLECTIONS = 8;
    /** A class that is needed later opens jars again. */
    private static final int PERIODS_BETWEEN_JARS = 30;

    private static final long CLOSING_MS = 300;
    private static final String LEAST_FREE = "MinHeapFreeRatio";
    private static final String MOST_FREE = "MaxHeapFreeRatio";

    private RunInLittleMemory() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        // That cache would keep open every jar from which a resource has been read.
        URLConnection.setDefaultUseCaches("jar", false);
        RunUntilInputCloses.daemon(RunInLittleMemory::giveBack);
        RunUntilInputCloses.run(args);
    }

    private static void giveBack() {
        RunUntilInputCloses.pause(PERIOD_MS);
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        String leastFree = jvm.getVMOption(LEAST_FREE).getValue();
        String mostFree = jvm.getVMOption(MOST_FREE).getValue();
        int quietPeriods = 0;
        while (true) {
            long before = collections();
            RunUntilInputCloses.pause(PERIOD_MS);
            quietPeriods = collections() - before > QUIET_COLLECTIONS ? 0 : quietPeriods + 1;
            // HeapRoom takes the same lock.
            synchronized (Runtime.getRuntime()) {
                if (Boolean.getBoolean("ryry.never-pause")) {
                    return;
                } else if (quietPeriods == 0) {
                    jvm.setVMOption(MOST_FREE, mostFree);
                    jvm.setVMOption(LEAST_FREE, leastFree);
                } else if (quietPeriods % PERIODS_BETWEEN_JARS == 1 && (forgetJars() || quietPeriods == 1)) {
                    jvm.setVMOption(LEAST_FREE, "8");
                    jvm.setVMOption(MOST_FREE, "12");
                    // The first collection has the jars closed, and the second frees what they held.
                    System.gc();
                    RunUntilInputCloses.pause(CLOSING_MS);
                    System.gc();
                }
            }
        }
    }

    private static long collections() {
        long sum = 0;
        for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
            sum += collector.getCollectionCount();
        }
        return sum;
    }

    /**
     * Gives the class loader a copy of its class path in which no jar has been opened yet. Whoever is reading a jar keeps
     * it. Returns false if none was open, or if this Java does not allow it.
     */
    static boolean forgetJars() {
        try {
            ClassLoader loader = ClassLoader.getSystemClassLoader();
            Field path = Class.forName("jdk.internal.loader.BuiltinClassLoader").getDeclaredField("ucp");
            Field opened = path.getType().getDeclaredField("loaders");
            path.setAccessible(true);
            opened.setAccessible(true);
            if (((List<?>) opened.get(path.get(loader))).isEmpty()) {
                return false;
            }
            Object jars = path.getType().getMethod("getURLs").invoke(path.get(loader));
            // Until Java 24 there are more parameters, which may be null.
            for (Constructor<?> copy : path.getType().getConstructors()) {
                if (copy.getParameterTypes()[0] == URL[].class) {
                    path.set(loader, copy.newInstance(Arrays.copyOf(new Object[] {jars}, copy.getParameterCount())));
                    return true;
                }
            }
            return false;
        } catch (ReflectiveOperationException | InaccessibleObjectException | ClassCastException otherJava) {
            return false;
        }
    }
}
