package io.ryry.keying.safety;

import java.io.IOException;
import java.util.logging.Level;
import java.util.logging.Logger;

/** For unkeying and closing, where one step's failure must not keep the next from being tried. */
public final class Attempts {
    private static final Logger LOG = Logger.getLogger(Attempts.class.getName());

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
            LOG.log(Level.FINE, "A step of unkeying or closing failed", e);
            return false;
        }
    }
}
