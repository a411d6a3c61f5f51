package io.ryry.transmitter;

import com.sun.management.HotSpotDiagnosticMXBean;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.TransmitterConfig;
import java.lang.management.ManagementFactory;
import org.jboss.logging.Logger;

/**
 * A service starts with little spare heap, and so pauses more often to collect it. A printer does not notice, but a radio
 * or a keyer that times its own bits must be spared that.
 */
final class HeapRoom {
    private static final Logger LOG = Logger.getLogger(HeapRoom.class);
    private static final int LEAST_FREE_PERCENT = 85;
    private static final int MOST_FREE_PERCENT = 90;

    private HeapRoom() {}

    static boolean isNeededBy(TransmitterConfig config) {
        return switch (config.keyer().type()) {
            case PAPER, I_TELEX -> false;
            case UART ->
                config.machine() == TransmitterConfig.Machine.RADIO
                        || config.ptt().by() != PttConfig.By.NONE;
            case SOFTWARE, TINYFSK, SOUND_CARD -> true;
        };
    }

    /** The first call pauses the service once, because the heap grows only at a collection. */
    static void widen() {
        // RunInLittleMemory holds this lock while it shrinks the heap.
        synchronized (Runtime.getRuntime()) {
            System.setProperty("ryry.never-pause", "true");
        }
        // The search opens any jars that have been closed, which would otherwise fall to the next thread that needs a
        // class.
        var unused = ClassLoader.getSystemResource("no such resource");
        try {
            HotSpotDiagnosticMXBean jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            if (Integer.parseInt(jvm.getVMOption("MinHeapFreeRatio").getValue()) < LEAST_FREE_PERCENT) {
                jvm.setVMOption("MaxHeapFreeRatio", String.valueOf(MOST_FREE_PERCENT));
                jvm.setVMOption("MinHeapFreeRatio", String.valueOf(LEAST_FREE_PERCENT));
                System.gc();
            }
        } catch (IllegalArgumentException e) {
            LOG.debug("this Java sizes its heap in its own way", e);
        }
    }
}
