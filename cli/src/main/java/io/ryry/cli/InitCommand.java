package io.ryry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.ryry.cli.setup.Interview;
import io.ryry.cli.setup.Questions;
import io.ryry.cli.setup.StationAnswers;
import io.ryry.cli.setup.StationCheck;
import io.ryry.cli.setup.StationTemplate;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.wire.config.StationFindings;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = {
            "Writes a commented station.yaml.",
            "On a terminal it asks what the flags leave open; elsewhere it takes the defaults."
        },
        sortOptions = false)
final class InitCommand extends Subcommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "Default: station.yaml. - is standard output.")
    Path target = ConfigOption.USUAL;

    @Mixin
    AnswerFlags flags = new AnswerFlags();

    @Option(names = "--feed", paramLabel = "URL", description = "May be repeated (default: the New York Times).")
    List<String> feeds = new ArrayList<>();

    @Option(
            names = {"-y", "--yes"},
            description = "Ask nothing, even on a terminal.")
    boolean yes;

    @Option(names = "--force", description = "Replace FILE if it exists. The old one is kept as FILE.old.")
    boolean force;

    static final class AnswerFlags extends GivenFlags {
        @Spec
        void declare(CommandSpec spec) {
            flags = spec;
            text("--callsign", "CALL", "Or a name for the station (default: N0CALL).");
            text("--timezone", "ZONE", "Such as America/Chicago (default: this machine's).");
            text("--machine", "KIND", "printer, radio or web (default: printer with --port, else web).");
            text("--port", "PORT", "The serial port, such as /dev/ttyUSB0.");
            text("--baud", "N", "Default: 45.45.");
            text("--alphabet", "A", "Default: ita2 at 50 baud, else us.");
            text("--keyer", "KEYER", "Default: uart, or software for an adapter that needs it.");
            text("--ptt", "BY", "What keys a radio: dtr (default), rts, rigctld or none.");
            text("--weather", "LAT,LON", "A place in the US, for its warnings and forecast.");
        }
    }

    @Override
    public Integer call() throws IOException {
        boolean toScreen = target.toString().equals("-");
        Path file = Files.isDirectory(target) ? target.resolve(ConfigOption.USUAL) : target;
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        String name = Printable.line(toScreen ? ConfigOption.USUAL.toString() : file.toString());
        Questions questions = new Questions(
                flags.toMap(),
                !yes && isTerminal() ? new BufferedReader(new InputStreamReader(System.in, UTF_8)) : null,
                err());
        boolean replace = !toScreen && mayReplace(file, folder, questions);
        StationCheck check = StationCheck.here();
        questions.tell("Press Enter to take what is in brackets. All of it can be changed in " + name + " later.");
        StationAnswers answers = new Interview(questions, check.hardware()).ask(feeds, ZoneId.systemDefault());
        String text = StationTemplate.of(answers, schema());
        StationFindings findings = check.of(text, name, folder);
        if (!findings.faults().isEmpty()) {
            throw new BadInputException(
                    "nothing was written: " + findings.faults().get(0).problem());
        }
        if (toScreen) {
            out().print(text);
        } else {
            write(file, text, replace);
            String config = file.equals(ConfigOption.USUAL) ? "" : " --config " + name;
            out().println("Wrote " + name + ". Next:");
            out().println("  ryry check" + config + "   looks it over, after any edit too");
            if (answers.machine() != StationAnswers.Use.WEB) {
                out().println("  ryry test" + config + "    sends a test pattern to the port");
            }
            out().println("  ryry up" + config + "      runs the station");
        }
        CheckCommand.print(findings, err());
        return ExitCode.OK;
    }

    /** Settled before the questions, so that no answers are lost. */
    private boolean mayReplace(Path file, Path folder, Questions questions) throws IOException {
        if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
            throw new BadInputException(file + " cannot be written: "
                    + (Files.isDirectory(folder) ? "permission denied" : "there is no folder " + folder));
        }
        if (!Files.exists(file, NOFOLLOW_LINKS)) {
            return false;
        }
        if (!Files.isRegularFile(file) || !Files.isWritable(file)) {
            throw new BadInputException(file + " exists, and is not a file that you may replace");
        }
        if (!force && !questions.confirm(file + " exists. Replace it, and keep a copy?")) {
            throw new BadInputException(file + " exists, and was left as it is; name another file, or add --force");
        }
        return true;
    }

    /** An old file is written over in place, since it may be a link, or be mounted into a container. */
    private void write(Path file, String text, boolean replace) throws IOException {
        if (!replace) {
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
            return;
        }
        Path copy = Path.of(file + ".old");
        for (int number = 2; Files.exists(copy, NOFOLLOW_LINKS); number++) {
            copy = Path.of(file + ".old" + number);
        }
        Files.copy(file, copy);
        Files.writeString(file, text);
        out().println(Printable.line("The old file is kept as " + copy + "."));
    }

    /** The schema of the archive or the checkout, so that an editor needs no network. */
    private static Optional<String> schema() {
        return Stream.ofNullable(System.getenv("RYRY_HOME"))
                .flatMap(home -> Stream.of("schemas", "libs/wire/src/main/resources/schemas")
                        .map(folder -> Path.of(home, folder, "station.schema.json")))
                .filter(Files::exists)
                .findFirst()
                .map(schema -> schema.toAbsolutePath().normalize().toUri().toASCIIString());
    }

    private static boolean isTerminal() throws IOException {
        return new File("/dev/stdin").getCanonicalPath().matches("/dev/(pts/|tty|console).*");
    }
}
