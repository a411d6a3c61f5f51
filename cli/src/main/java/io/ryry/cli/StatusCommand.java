package io.ryry.cli;

import io.ryry.cli.station.Endpoints;
import io.ryry.cli.station.StatusReport;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

@Command(name = "status", description = "Shows a running station on one screen. Exits with 1 if a service is not well.")
final class StatusCommand extends Subcommand implements Callable<Integer> {
    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() {
        return new StatusReport(Endpoints.read(data.folder)).print(out()) ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
