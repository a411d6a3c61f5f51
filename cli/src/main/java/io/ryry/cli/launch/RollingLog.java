package io.ryry.cli.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A child's output, in NAME.log and one older NAME.log.1. */
final class RollingLog {
    private static final int BUFFER_BYTES = 8192;

    private final Path file;
    private final long limitBytes;
    private volatile String tail = "";
    private long droppedBytes;

    RollingLog(Path file, long limitBytes) {
        this.file = file;
        this.limitBytes = limitBytes;
    }

    Path file() {
        return file;
    }

    /**
     * Copies until the stream ends. Output that the disk will not take is dropped, so that it never blocks the child,
     * and the log says so once it can.
     */
    void drain(InputStream in) throws IOException {
        byte[] buffer = new byte[BUFFER_BYTES];
        tail = "";
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            String recent = tail + new String(buffer, 0, count, UTF_8);
            tail = recent.substring(Math.max(0, recent.length() - BUFFER_BYTES));
            try {
                if (droppedBytes > 0) {
                    byte[] gap = ("\n[" + droppedBytes + " bytes of this log could not be written]\n").getBytes(UTF_8);
                    append(gap, gap.length);
                    droppedBytes = 0;
                }
                append(buffer, count);
            } catch (IOException e) {
                droppedBytes += count;
            }
        }
    }

    /** The last line that is neither routine nor part of a stack trace: as a rule, the deepest cause. */
    String lastWords() {
        return tail.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("\t") && !line.contains(" INFO "))
                .reduce("it said nothing", (earlier, later) -> later);
    }

    private void append(byte[] bytes, int count) throws IOException {
        if (Files.exists(file) && Files.size(file) + count > limitBytes) {
            Files.move(file, file.resolveSibling(file.getFileName() + ".1"), REPLACE_EXISTING);
        }
        try (OutputStream out = Files.newOutputStream(file, CREATE, APPEND)) {
            out.write(bytes, 0, count);
        }
    }
}
