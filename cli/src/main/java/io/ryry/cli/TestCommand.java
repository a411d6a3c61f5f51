package io.ryry.cli;

import io.ryry.cli.setup.StationCheck;
import io.ryry.cli.setup.TestTarget;
import io.ryry.cli.setup.TestTransmission;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.PortOpener;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFindings;
import io.ryry.wire.config.StationHeader;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "test",
        description = {
            "Sends RY and the quick brown fox to one port, with no station running.",
            "It keys a radio only with --ptt. Ctrl-C unkeys at once."
        },
        sortOptions = false)
final class TestCommand extends Subcommand implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "TRANSMITTER|PORT",
            description = "An id in station.yaml, or a port (default: the only transmitter that has one).")
    @Nullable
    String target;

    @Option(names = "--port", paramLabel = "PORT", description = "The same as PORT.")
    @Nullable
    Path port;

    @Option(names = "--time", paramLabel = "TIME", description = "Repeat or cut the text to last so long, up to 5m.")
    @Nullable
    String time;

    @Option(
            names = "--ptt",
            arity = "0..1",
            paramLabel = "BY",
            description = "Key the radio, and end with the call sign. For a bare port: dtr (default), rts or rigctld.")
    @Nullable
    String ptt;

    @Option(names = "--callsign", paramLabel = "CALL", description = "For a bare port (default: the station's).")
    @Nullable
    String callsign;

    @Mixin
    FormatFlags format = new FormatFlags();

    @Mixin
    WiringFlags wiring = new WiringFlags();

    @Mixin
    ConfigOption config = new ConfigOption();

    @Mixin
    DataOption data = new DataOption();

    static final class FormatFlags extends GivenFlags {
        @Spec
        void declare(CommandSpec spec) {
            flags = spec;
            text("--baud", "N", "Default: the channel's, or 45.45.");
            text("--alphabet", "A", "Such as us or ita2 (default: the channel's, or us).");
            text("--mode", "MODE", "Such as rtty or ascii (default: the channel's, or rtty).");
            text("--stop", "BITS", "Stop bits, 1 to 8.");
            text("--width", "N", "Columns, 10 to 250.");
            text("--line-end", "CODES", "Such as cr-lf or cr-cr-lf-ltrs.");
        }
    }

    static final class WiringFlags extends GivenFlags {
        @Spec
        void declare(CommandSpec spec) {
            flags = spec;
            text("--keyer", "KEYER", "For a bare port: uart (default), software, tinyfsk or sound-card.");
            toggle("--eight-bit", "For a bare port whose adapter has no five-bit characters.");
            text("--port-baud", "N", "For a bare port: the rate to ask of it.");
            text("--data-line", "WIRE", "For a bare port's software keyer: break (default), dtr or rts.");
            text("--data-polarity", "P", "For a bare port's software keyer: normal or inverted.");
            text("--motor", "WIRE", "For a bare port: dtr or rts runs the printer's motor.");
            text("--rigctld", "ADDRESS", "For a bare port with --ptt rigctld (default: 127.0.0.1:4532).");
            text("--sound-card", "NAME", "Test a sound card that is not in station.yaml.");
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        System.setProperty("java.util.logging.SimpleFormatter.format", "ryry: %5$s%n");
        Duration length = time == null
                ? null
                : Options.of(Map.of("time", time.matches("[\\d.]+") ? time + "s" : time))
                        .duration("time", Duration.ZERO, Duration.ofSeconds(1), TestTransmission.LONGEST);
        // In "--ptt hf", the flag has taken the transmitter for its own value.
        if (ptt != null && target == null && port == null && !ptt.matches("(?i)|dtr|rts|rigctld|none")) {
            target = ptt;
            ptt = "";
        }
        boolean keys = ptt != null && !ptt.equalsIgnoreCase("none");
        StationCheck check = StationCheck.here();
        String named = port != null ? port.toAbsolutePath().toString() : target;
        TestTarget targets = targets(named, check);
        TransmitterConfig chosen = targets.choose(named, keys ? ptt : null);
        for (String path : chosen.keyer().ports()) {
            check.portProblem(path).ifPresent(problem -> {
                throw new BadInputException(problem);
            });
        }
        targets.requireFree(chosen, check.hardware(), data.folder);
        TestTransmission test =
                new TestTransmission(chosen, keys, length, PortOpener.REAL, Time.real(Clock.systemUTC()));
        announce(chosen, keys, test.seconds());
        test.run(out()::println, message -> err().println("ryry: " + message));
        if (test.wasLate()) {
            err().println("ryry: the machine was too busy to time every bit, so some characters may be garbled");
        }
        err().println("Done. The paper should show the lines above.");
        return ExitCode.OK;
    }

    /** A bare port may be tested beside a station.yaml that has faults, unless that port is in it. */
    private TestTarget targets(@Nullable String named, StationCheck check) {
        Optional<StationFindings> findings = config.file().map(check::of);
        Optional<Station> station = findings.flatMap(StationFindings::station);
        TestTarget targets = new TestTarget(
                station.map(Station::transmitters).orElse(List.of()),
                callsign != null
                        ? StationHeader.callsign(Options.of(Map.of("callsign", callsign)))
                        : station.map(Station::callsign).orElse(Station.NO_CALLSIGN),
                wiring.toMap(),
                format.toMap());
        if (findings.isPresent()
                && !findings.get().faults().isEmpty()
                && (named == null || !targets.isStranger(named))) {
            CheckCommand.print(findings.get(), err());
            throw new BadInputException("mend " + config.required() + " first");
        }
        return targets;
    }

    private void announce(TransmitterConfig chosen, boolean keys, double seconds) {
        LineFormat line = chosen.channel().format();
        boolean hasPtt = chosen.ptt().by() != PttConfig.By.NONE;
        if (keys && chosen.identify().text().contains(Station.NO_CALLSIGN)) {
            err().println("ryry: warning: it identifies as " + Station.NO_CALLSIGN
                    + ", which is only for a dummy load");
        }
        err().println(Printable.line("Sending to "
                + Objects.requireNonNullElse(chosen.keyer().port(), "the sound card")
                + " for " + Math.round(seconds) + " s: "
                + Options.name(line.page().alphabet())
                + (line.signal().mode().isFsk()
                        ? " at " + Options.plain(line.signal().baud()) + " baud"
                        : "")
                + ", " + Options.name(chosen.keyer().type()) + " keyer"
                + (!hasPtt
                        ? keys ? ", no PTT line" : ""
                        : keys ? ", PTT by " + Options.name(chosen.ptt().by()) : ", PTT off (--ptt keys it)")
                + ". Ctrl-C stops it."));
    }
}
