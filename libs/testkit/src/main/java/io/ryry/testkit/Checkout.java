package io.ryry.testkit;

import static org.junit.jupiter.api.Assumptions.abort;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files of this checkout, and of the reference corpus that may lie beside it. */
public final class Checkout {
    private Checkout() {}

    public static Path file(String path) {
        return Path.of(System.getProperty("ryry.root", "."))
                .toAbsolutePath()
                .resolve(path)
                .normalize();
    }

    /** A corpus file or folder. The corpus belongs to its publishers; without it the test is skipped. */
    public static Path corpus(String path) {
        Path corpus = file("../shared/corpus");
        if (!Files.isDirectory(corpus)) {
            String message = "no reference corpus at " + corpus;
            System.err.println("Skipped: " + message);
            abort(message);
        }
        return corpus.resolve(path);
    }
}
