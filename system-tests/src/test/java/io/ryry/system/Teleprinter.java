package io.ryry.system;

import io.ryry.testkit.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A machine on the far end of a pseudo-terminal. It has its own code table, so that it does not share our mistakes. */
final class Teleprinter implements AutoCloseable {
    private static final String LETTERS = "\0E\nA SIU\rDRJNFCKTZLWHYPQOBG\0MXV\0";
    private static final String US_FIGURES = "\0003\n- \00787\r$4',!:(5\")2#6019?&\0./;\0";
    private static final int FIGS = 0x1B;
    private static final int LTRS = 0x1F;

    private final Path port;
    private final Path codes;
    private final Process socat;

    Teleprinter(Path folder) throws IOException {
        port = folder.resolve("tty");
        codes = folder.resolve("codes");
        socat = new ProcessBuilder(Tools.require("socat").toString(), "PTY,rawer,ignoreeof,link=" + port, "STDIO")
                .redirectOutput(codes.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        LocalStation.eventually().until(() -> Files.exists(port) && Files.exists(codes));
    }

    Path port() {
        return port;
    }

    /** Types on a full-duplex line. A NUL is BREAK. */
    void type(String text) throws IOException {
        for (int i = 0; i < text.length(); i++) {
            int letter = LETTERS.indexOf(text.charAt(i));
            socat.getOutputStream().write(letter < 0 ? FIGS : LTRS);
            socat.getOutputStream().write(letter < 0 ? US_FIGURES.indexOf(text.charAt(i)) : letter);
        }
        socat.getOutputStream().flush();
    }

    /** What is on the paper so far, without carriage returns. */
    String paper() throws IOException {
        StringBuilder paper = new StringBuilder();
        String shift = LETTERS;
        for (byte code : Files.readAllBytes(codes)) {
            if (code == FIGS || code == LTRS) {
                shift = code == FIGS ? US_FIGURES : LETTERS;
            } else {
                paper.append(shift.charAt(code));
            }
        }
        return paper.toString().replaceAll("[\r\0]", "");
    }

    @Override
    public void close() {
        socat.destroy();
    }
}
