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
    /** Work that comes now and then is followed by no more than one tidying in this time. */
    private static final long REST_MS = 300_000;

    private static final int QUIET_COLLECTIONS = 8;
    private static final long SLACK_BYTES = 2 << 20;
    private static final long CLOSING_MS = 500;

    private RunInLittleMemory() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        // That cache would keep open every jar from which a resource has been read.
        URLConnection.setDefaultUseCaches("jar", false);
        RunUntilInputCloses.daemon(RunInLittleMemory::giveBack);
        RunUntilInputCloses.run(args);
    }

    private static void giveBack() {
        long settled = 0;
        for (awaitQuiet(); mayPause(); awaitQuiet()) {
            if (forgetJars() || Runtime.getRuntime().totalMemory() > settled + SLACK_BYTES) {
                // The first collection has the jars closed, and the second frees what they held.
                System.gc();
                RunUntilInputCloses.pause(CLOSING_MS);
                if (mayPause()) {
shrinkHeap();
}
                settled = Runtime.getRuntime().totalMemory();
            }
            RunUntilInputCloses.pause(REST_MS);
        }
    }

    private static boolean mayPause() {
        return !Boolean.getBoolean("ryry.never-pause");
    }

    private static void awaitQuiet() {
        RunUntilInputCloses.pause(PERIOD_MS);
        long before;
        do {
            before = collections();
            RunUntilInputCloses.pause(PERIOD_MS);
        } while (collections() - before > QUIET_COLLECTIONS);
    }

    private static long collections() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                .sum();
    }

    /** Only for this collection, so that the next burst gets room at once. */
    private static void shrinkHeap() {
        HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
        String least = jvm.getVMOption("MinHeapFreeRatio").getValue();
        String most = jvm.getVMOption("MaxHeapFreeRatio").getValue();
        jvm.setVMOption("MinHeapFreeRatio", "5");
        jvm.setVMOption("MaxHeapFreeRatio", "10");
        System.gc();
        jvm.setVMOption("MaxHeapFreeRatio", most);
        jvm.setVMOption("MinHeapFreeRatio", least);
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
