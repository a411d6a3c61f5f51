package io.ryry.cli;

import io.ryry.input.TextFiles;
import java.io.IOException;
import java.nio.file.Path;

/** A {@code FILE|-} argument. */
final class Inputs {
    private Inputs() {}

    static byte[] bytes(String file, int limitBytes) throws IOException {
        return file.equals("-")
                ? TextFiles.bytes(System.in, "standard input", limitBytes)
                : TextFiles.bytes(Path.of(file), limitBytes);
    }

    static String text(String file, int limitBytes) throws IOException {
        return file.equals("-") ? TextFiles.decode(bytes(file, limitBytes)) : TextFiles.read(Path.of(file), limitBytes);
    }
}
