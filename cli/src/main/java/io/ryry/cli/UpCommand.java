package io.ryry.cli;

import io.ryry.cli.launch.Launcher;
import io.ryry.cli.setup.StationCheck;
import io.ryry.input.BadOptionException;
import io.ryry.input.Printable;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.StationFindings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Runs the whole station on this machine, until Ctrl-C.")
final class UpCommand extends Subcommand implements Callable<Integer> {
    private static final int HIGHEST_FIRST_PORT = 65_400;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The listening page's port; the rest follow it (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(names = "--offline", description = "Fetch from no source and call no teleprinter beyond this machine.")
    boolean offline;

    @Option(names = "--no-audio", description = "For printers and radios alone: no audio service, and no S3.")
    boolean noAudio;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > HIGHEST_FIRST_PORT) {
            throw new BadOptionException("port", port + " is not between 1 and " + HIGHEST_FIRST_PORT);
        }
        Path file = config.file().orElse(null);
        Station station;
        if (file == null) {
            station = new StationFile(System.getenv()).read(null);
        } else {
            StationFindings findings = StationCheck.here().of(file);
            findings.all()
                    .forEach(finding ->
                            err().println(Printable.line("ryry: " + (finding.fault() ? "" : "warning: ") + finding)));
            if (!findings.faults().isEmpty()) {
                return ExitCode.SOFTWARE;
            }
            station = findings.station().orElseThrow();
        }
        Launcher.run(new Launcher.Request(file, data.folder, port, offline, !noAudio), station, out(), err());
        return ExitCode.OK;
    }
}
