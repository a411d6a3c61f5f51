package io.ryry.cli.setup;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.keying.Keyers;
import io.ryry.keying.LocalTransmitters;
import io.ryry.keying.TransmitterFaults;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.schedule.Item;
import io.ryry.schedule.Planner;
import io.ryry.schedule.Schedule;
import io.ryry.wire.config.Finding;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.SourceConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.StationFindings;
import io.ryry.wire.config.TransmitterConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Holds a station.yaml against the rules of the services, and against this machine. It opens no port or connection. */
public record StationCheck(Map<String, String> environment, Hardware hardware) {
    /** Long enough for every weekly entry to meet every other. */
    private static final Duration SCHEDULE_HORIZON = Duration.ofDays(8);

    private static final String TRANSMITTERS = "transmitters";

    public static StationCheck here() {
        return new StationCheck(System.getenv(), Hardware.THIS_MACHINE);
    }

    /** The faults that would keep the station from starting, and the warnings. */
    public StationFindings of(Path file) {
        StationFindings findings = completed(new StationFile(environment).check(file));
        if (Files.isRegularFile(file) && file.toFile().length() == 0) {
            findings.add(new Finding(
                    Printable.line(file.toString()), 0, "the file is empty, so the station has no sources", false));
        }
        return findings;
    }

    /** The same for the text of a file called {@code name} in {@code folder}. */
    public StationFindings of(String text, String name, Path folder) {
        return completed(new StationFile(environment).check(text, name, folder));
    }

    /** Adds the faults of the schedules, including those that the console keeps in the data folder. */
    public void addSchedules(StationFindings findings, Path data, Instant now) {
        findings.station()
                .ifPresent(station -> local(station).forEach(config -> {
                    String key = findings.entry(TRANSMITTERS, config.id()) + ".schedule";
                    Path named = config.playout().schedule();
                    if (named == null && !findings.isAsWritten(key.replace(".schedule", ".id"))) {
                        return;
                    }
                    try {
                        Path file = named != null
                                ? named
                                : data.resolve("transmitter/" + config.id() + "/schedule/schedule.lst");
                        if (named != null || Files.exists(file)) {
                            scheduleFaults(file, config, station, now).forEach(findings::add);
                        }
                    } catch (BadInputException e) {
                        findings.refuse(key, e.reason());
                    }
                }));
    }

    private StationFindings completed(StationFindings findings) {
        findings.station().ifPresent(station -> {
            station.sources().forEach(source -> checkFolder(findings, source));
            List<TransmitterConfig> local = local(station);
            for (TransmitterFaults.Fault fault : TransmitterFaults.of(local)) {
                String entry = findings.entry(TRANSMITTERS, fault.transmitter());
                if (!fault.key().equals("keyer") || findings.isAsWritten(entry + ".channel")) {
                    findings.refuse(entry + "." + fault.key(), fault.reason());
                }
            }
            local.forEach(config -> checkHardware(findings, config));
        });
        return findings;
    }

    /** A station with edges names transmitters of other machines too, whose ports are nothing to this one. */
    private List<TransmitterConfig> local(Station station) {
        return new LocalTransmitters(environment.getOrDefault("RYRY_TRANSMITTERS", "")).of(station);
    }

    private static void checkFolder(StationFindings findings, SourceConfig source) {
        if (source.details() instanceof SourceConfig.Folder folder) {
            Path path = folder.path();
            String problem = Files.notExists(path)
                    ? "does not exist"
                    : Files.isRegularFile(path)
                            ? "is a file, not a folder"
                            : Files.isReadable(path) && Files.isExecutable(path) ? null : "cannot be read by this user";
            if (problem != null) {
                findings.warn(findings.entry("sources", source.id()) + ".path", shown(path) + " " + problem);
            }
        }
    }

    private void checkHardware(StationFindings findings, TransmitterConfig config) {
        String entry = findings.entry(TRANSMITTERS, config.id());
        KeyerConfig keyer = config.keyer();
        for (String port : keyer.ports()) {
            portProblem(port)
                    .or(() -> Optional.of(config)
                            .filter(known -> findings.isAsWritten(entry + ".keyer"))
                            .flatMap(known -> chipProblem(known, port)))
                    .ifPresent(problem ->
                            findings.warn(entry + (port.equals(keyer.port()) ? ".port" : ".com-ports"), problem));
        }
        if (keyer.has(Ability.TONES) && hardware.soundCards().isEmpty()) {
            findings.warn(entry + ".keyer", "this machine has no sound card");
        }
        boolean radio = config.machine() == TransmitterConfig.Machine.RADIO
                && findings.isAsWritten(entry + ".machine")
                && keyer.hasHardware();
        if (radio
                && config.identify().text().contains(Station.NO_CALLSIGN)
                && findings.isAsWritten("station.callsign")) {
            findings.warn(entry, "this radio would identify as " + Station.NO_CALLSIGN + "; set station.callsign");
        }
    }

    /** Why the port could not be opened, as far as that can be told without trying. */
    public Optional<String> portProblem(String port) {
        Optional<SerialDevice> known = hardware.port(port);
        Path path = Path.of(port);
        if (known.isEmpty() && !Files.exists(path)) {
            return Optional.of(Printable.line(port) + " does not exist; " + hardware.suggestion());
        }
        if (known.isEmpty() && (Files.isRegularFile(path) || Files.isDirectory(path))) {
            return Optional.of(Printable.line(port) + " is not a serial port; " + hardware.suggestion());
        }
        return known.map(SerialDevice::obstacle)
                .orElseGet(() -> Hardware.obstacle(path))
                .map(obstacle -> Printable.line(port) + ": " + obstacle);
    }

    private Optional<String> chipProblem(TransmitterConfig config, String port) {
        return hardware.port(port)
                .flatMap(device ->
                        Keyers.profile(config).refusal(config.channel().format(), device.adapter()));
    }

    private static List<Finding> scheduleFaults(Path file, TransmitterConfig config, Station station, Instant now) {
        // Reading a pipe or a device could wait for ever, or key a radio.
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(shown(file) + " is not an ordinary file");
        }
        KeyerProfile profile = Keyers.profile(config);
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        Map<Integer, Finding> byLine = new LinkedHashMap<>();
        for (Item item : new Planner(
                        folder, station.timezone(), config.channel().format())
                .timeline(Schedule.read(file), now, SCHEDULE_HORIZON)
                .items()) {
            Optional.ofNullable(item.problem())
                    .or(() -> item.goesOnAir() ? profile.refusal(item.comPort()) : Optional.empty())
                    .or(() -> item.goesOnAir() && item.kind() == Item.Kind.FILE
                            ? profile.refusal(item.format())
                            : Optional.empty())
                    .ifPresent(problem -> byLine.putIfAbsent(
                            item.line(), new Finding(shown(file), item.line(), Printable.line(problem), true)));
        }
        return byLine.values().stream().limit(StationFindings.MAX_FAULTS).toList();
    }

    private static String shown(Path path) {
        Path here = Path.of("").toAbsolutePath();
        return Printable.line((path.startsWith(here) && !path.equals(here) ? here.relativize(path) : path).toString());
    }
}
