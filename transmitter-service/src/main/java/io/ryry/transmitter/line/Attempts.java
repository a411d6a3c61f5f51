package io.ryry.transmitter.line;

import java.io.IOException;
import org.jboss.logging.Logger;

/** For unkeying and closing, where one step's failure must not keep the next from being tried. */
public final class Attempts {
    private static final Logger LOG = Logger.getLogger(Attempts.class);

    private Attempts() {}

    public interface Step {
        void run() throws IOException;
    }

    /** Whether the step succeeded. */
    public static boolean quietly(Step step) {
        try {
            step.run();
            return true;
        } catch (IOException | RuntimeException e) {
            LOG.debug("A step of unkeying or closing failed", e);
            return false;
        }
    }
}
