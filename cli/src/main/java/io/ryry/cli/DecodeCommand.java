package io.ryry.cli;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.receive.Receiver;
import io.ryry.modem.receive.Signal;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "decode",
        description = {
            "Print the text of a WAV recording.",
            "Tones, polarity and speed are found unless given. Morse and DTMF need --mode."
        },
        sortOptions = false)
final class DecodeCommand extends Subcommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE.wav|-", description = "The recording; - is standard input.")
    private String input = "";

    @Option(
            names = "--track",
            paramLabel = "N",
            description = "1 is left, 2 is right (default: the one with the strongest tone).")
    private @Nullable String track;

    @Mixin
    private final SignalOptions signal = new SignalOptions();

    @Mixin
    private final PageOptions page = new PageOptions();

    private boolean heard;
    private String unknown = "";

    @Override
    public Integer call() throws IOException {
        Map<String, Object> options = signal.toMap();
        options.putAll(page.toMap());
        if (track != null) {
            options.put("track", track);
        }
        Receiver receiver = Receiver.from(Options.of(options));
        String name = input.equals("-") ? "standard input" : Printable.line(input);
        try (InputStream wav = open()) {
            receiver.receive(wav, new Printer());
        } catch (OutputClosed e) {
            return ExitCode.OK;
        } catch (BadInputException e) {
            throw new BadInputException(name + ": " + e.reason(), e);
        }
        if (!heard) {
            String hint = options.containsKey("mode") ? "" : "; for Morse or DTMF, give --mode cw or --mode dtmf";
            throw new BadInputException(name + ": no signal found" + unknown + hint);
        }
        return ExitCode.OK;
    }

    private InputStream open() throws IOException {
        if (input.equals("-")) {
            return System.in;
        }
        Path file = Path.of(input);
        if (Files.isDirectory(file)) {
            throw new BadInputException("a folder, not a file");
        }
        if (Files.notExists(file)) {
            throw new BadInputException("no such file");
        }
        // Unlike a channel's stream, this one also reads a named pipe.
        return new FileInputStream(file.toFile());
    }

    private static final class OutputClosed extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final class Printer implements Receiver.Listener {
        @Override
        public void found(Signal found) {
            heard = true;
            err().println("ryry: at " + Options.plain(found.seconds()) + " s: " + found.describe());
        }

        @Override
        public void unknown(double hz) {
            unknown = " that can be read: the sound near " + Options.plain(hz) + " Hz is in an unknown mode"
                    + (signal.toMap().isEmpty() ? "" : ", is not what the options describe,") + " or is too weak";
        }

        @Override
        public void text(String text) {
            out().print(text);
            // This also flushes. An endless stream must not be read on for a reader that has gone.
            if (out().checkError()) {
                throw new OutputClosed();
            }
        }
    }
}
