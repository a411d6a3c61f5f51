package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the short commands once, in the folder given, so that the start script can archive the classes they load. */
final class ClassListRun {
    private static final String TEXT =
            "“Café prices rose 5% to €3½,” he said — RYRY &amp; $4. ".repeat(20) + "\n\nEnd.\n";

    private ClassListRun() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        String text = Files.writeString(folder.resolve("text.txt"), TEXT).toString();
        String wav = folder.resolve("signal.wav").toString();
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Main.run(nowhere, nowhere, "render", text, "-o", wav, "--bits", "16", "--lead", "0.5");
        Files.writeString(Path.of(text), "RYRY THE QUICK BROWN FOX\n");
        Main.run(nowhere, nowhere, "render", text, "--output=" + wav);
        Main.run(nowhere, nowhere, "format", text);
        Main.run(nowhere, nowhere, "decode", wav, "--baud", "45.45", "--mark", "2125");
        String station = folder.resolve("station.yaml").toString();
        Main.run(nowhere, nowhere, "init", station, "--yes");
        Main.run(nowhere, nowhere, "check", station);
        Main.run(new PrintWriter(new StandardOutput(), false, UTF_8), nowhere, "--help");
    }
}
