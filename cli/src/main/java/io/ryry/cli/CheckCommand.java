package io.ryry.cli;

import io.ryry.cli.setup.StationCheck;
import io.ryry.input.Printable;
import io.ryry.wire.config.Finding;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFindings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = {
            "Lists every fault of station.yaml and its schedules, and what is probably a mistake.",
            "It starts nothing and opens no port. Only a fault makes it fail."
        })
final class CheckCommand extends Subcommand implements Callable<Integer> {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The same as --config FILE.")
    @Nullable
    Path named;

    @Mixin
    ConfigOption config = new ConfigOption();

    @Mixin
    DataOption data = new DataOption();

    @Override
    public Integer call() {
        Path file = named != null ? named : config.required();
        StationCheck check = StationCheck.here();
        StationFindings findings = check.of(file);
        check.addSchedules(findings, data.folder, Instant.now());
        print(findings, err());
        int faults = findings.faults().size();
        int warnings = findings.all().size() - faults;
        String name = Printable.line(file.toString());
        if (faults > 0) {
            out().println(name + " has " + (faults >= StationFindings.MAX_FAULTS ? "at least " : "")
                    + count(faults, "fault") + (warnings == 0 ? "" : " and " + count(warnings, "warning")) + ".");
            return ExitCode.SOFTWARE;
        }
        Station station = findings.station().orElseThrow();
        out().println(name + " is in order" + (warnings == 0 ? "" : ", but for " + count(warnings, "warning")) + ": "
                + count(station.sources().size(), "source") + ", "
                + count(station.channels().size(), "channel") + " and "
                + count(station.transmitters().size(), "transmitter") + ".");
        return ExitCode.OK;
    }

    /** In the form of a compiler's messages, from which an editor can jump to the line. */
    static void print(StationFindings findings, PrintWriter err) {
        for (Finding finding : findings.all()) {
            err.println(
                    Printable.line(finding.place() + ": " + (finding.fault() ? "" : "warning: ") + finding.problem()));
        }
    }

    private static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }
}
