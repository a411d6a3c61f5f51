package io.ryry.system;

import static io.ryry.system.LocalStation.eventually;

import io.ryry.testkit.Checkout;
import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A pseudo-terminal in place of a serial port, with what line_tap has seen on it. Times are monotonic seconds. */
final class TappedPort implements AutoCloseable {
    private static final String LETTERS = "_E\nA SIU\rDRJNFCKTZLWHYPQOBG_MXV_";
    private static final String FIGURES = "_3\n- _87\r$4',!:(5\")2#6019?&_./;_";

    /** A time during which a line was asserted; it ends at infinity while it still is. */
    record Span(double from, double to) {}

    private final Path link;
    private final Path received;
    private Process socat;
    private String number;

    TappedPort(Path folder, String name) throws IOException {
        link = folder.resolve(name);
        received = folder.resolve(name + ".bytes");
        plugIn();
    }

    /** Compiles the library that is preloaded to watch the ports of a folder. */
    static Path buildTap(Path folder) {
        Path tap = folder.resolve("line_tap.so");
        Tools.output("gcc", "-shared", "-fPIC", "-o", tap, Checkout.file("system-tests/src/test/c/line_tap.c"));
        return tap;
    }

    /** What a teleprinter with US figures prints, decoded without the product's help. */
    static String printed(byte[] codes) {
        StringBuilder text = new StringBuilder();
        String shift = LETTERS;
        for (byte code : codes) {
            shift = code == 0x1F ? LETTERS : code == 0x1B ? FIGURES : shift;
            text.append(shift.charAt(code));
        }
        return text.toString().replaceAll("[_\r]", "");
    }

    void plugIn() throws IOException {
        Tools.require("socat");
        socat = new ProcessBuilder("socat", "-u", "PTY,rawer,link=" + link, "OPEN:" + received + ",creat,append")
                .start();
        eventually().until(() -> Files.exists(link) && Files.exists(received));
        number = link.toRealPath().getFileName().toString();
    }

    @Override
    public void close() {
        socat.destroy();
        socat.onExit().join();
    }

    Path path() {
        return link;
    }

    String paper() throws IOException {
        return printed(Files.readAllBytes(received));
    }

    /** Spans of {@code dtr}, {@code rts} or {@code break}. */
    List<Span> spans(String line) throws IOException {
        List<Span> spans = new ArrayList<>();
        Double up = null;
        for (String row : rows("lines.log")) {
            boolean asserted = row.contains(" " + line + "=1");
            if (asserted && up == null) {
                up = time(row);
            } else if (!asserted && up != null) {
                spans.add(new Span(up, time(row)));
                up = null;
            }
        }
        if (up != null) {
            spans.add(new Span(up, Double.POSITIVE_INFINITY));
        }
        return spans;
    }

    boolean isUp(String line) throws IOException {
        return spans(line).stream().anyMatch(span -> Double.isInfinite(span.to()));
    }

    /** When each byte was written. */
    List<Double> writes() throws IOException {
        return rows("data.log").stream().map(TappedPort::time).toList();
    }

    private List<String> rows(String log) throws IOException {
        return Files.readAllLines(link.resolveSibling(log)).stream()
                .filter(row -> row.endsWith(" pty=" + number))
                .toList();
    }

    private static double time(String row) {
        return Double.parseDouble(row.substring(0, row.indexOf(' ')));
    }
}
