package io.ryry.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.opentest4j.TestAbortedException;

/** Outside programs that judge our output. A missing one skips the test, or fails it under CI=true. */
public final class Tools {
    private static final int TIMEOUT_SECONDS = 300;

    private Tools() {}

    /** How a program ended. */
    public record Result(int status, String out, String err) {}

    public static Path require(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder).resolve(program))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .orElseThrow(() -> missing(program));
    }

    /** What to throw when {@code what} is not installed: it skips the test, or fails it under CI=true. */
    public static RuntimeException missing(String what) {
        String message = what + " is not installed";
        if ("true".equals(System.getenv("CI"))) {
            return new IllegalStateException(message);
        }
        System.err.println("Skipped: " + message);
        return new TestAbortedException(message);
    }

    /** Standard output of a program that must succeed. */
    public static String output(Object... command) {
        Result result = run("", command);
        assertEquals(0, result.status(), () -> Arrays.toString(command) + ": " + result.err());
        return result.out();
    }

    public static Result run(String input, Object... command) {
        List<String> words = Arrays.stream(command).map(String::valueOf).toList();
        require(words.get(0));
        try {
            Path in = Files.writeString(Files.createTempFile("ryry-tool", ".in"), input);
            Path out = Files.createTempFile("ryry-tool", ".out");
            Path err = Files.createTempFile("ryry-tool", ".err");
            Process process = new ProcessBuilder(words)
                    .redirectInput(in.toFile())
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                    fail(words + " did not end");
                }
                return new Result(process.exitValue(), text(out), text(err));
            } finally {
                process.destroyForcibly();
                for (Path file : List.of(in, out, err)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }
}
