package io.ryry.cli;

import io.ryry.cli.launch.Launcher;
import io.ryry.input.BadOptionException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "up", description = "Runs the whole station on this machine, until Ctrl-C.")
final class UpCommand extends Subcommand implements Callable<Integer> {
    private static final Path DEFAULT_CONFIG = Path.of("station.yaml");
    private static final int HIGHEST_FIRST_PORT = 65_400;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "Default: station.yaml if it is here, else a bundled station.")
    @Nullable
    Path config;

    @Mixin
    DataOption data = new DataOption();

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The listening page's port; the rest follow it (default: ${DEFAULT-VALUE}).")
    int port = 8080;

    @Option(names = "--offline", description = "Turn off every source that is not on this machine.")
    boolean offline;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > HIGHEST_FIRST_PORT) {
            throw new BadOptionException("port", port + " is not between 1 and " + HIGHEST_FIRST_PORT);
        }
        Path file = config == null && Files.exists(DEFAULT_CONFIG) ? DEFAULT_CONFIG : config;
        Launcher.run(new Launcher.Request(file, data.folder, port, offline), out(), err());
        return ExitCode.OK;
    }
}
