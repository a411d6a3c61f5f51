package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.OptionFaults;
import io.ryry.input.Options;
import io.ryry.wire.Fields;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that is wrong with one station.yaml. The caller adds what only the machine or another file can tell. */
public final class StationFindings {
    /** Reading ends with so many. */
    public static final int MAX_FAULTS = 100;

    private static final Map<String, List<String>> STAND_INS = Map.of(
            "id", List.of("?"),
            "type", Stream.of(SourceConfig.Type.values()).map(Options::name).toList(),
            "url", List.of("http://stand-in.invalid/"),
            "path", List.of("stand-in"),
            "port", List.of("stand-in"),
            "address", List.of("stand-in.invalid"));

    private final YamlDocument yaml;
    private final OptionFaults options = new OptionFaults(MAX_FAULTS, STAND_INS);
    private final Set<Finding> findings = new LinkedHashSet<>();
    private final Map<String, @Nullable Object> values;
    private final @Nullable Station station;

    /** The first fault of each entry that has any, under a name such as {@code sources[1]}. */
    private final Map<String, Finding> ofEntries = new LinkedHashMap<>();

    /** @param ofYaml where the document puts its own faults */
    StationFindings(YamlDocument yaml, List<Finding> ofYaml, Function<Options, Station> reader) {
        this.yaml = yaml;
        Optional<Map<String, @Nullable Object>> parsed = yaml.parse();
        values = parsed.orElse(Map.of());
        yaml.unread().forEach(options::leaveOut);
        Options root = Options.of(values, options);
        station = parsed.isEmpty() ? null : root.read(reader).orElse(null);
        List<Finding> faults = new ArrayList<>(ofYaml);
        ofYaml.forEach(fault -> ofEntries.putIfAbsent(entryOf(fault.problem()), fault));
        options.all().stream().filter(fault -> !followsFromLostChannel(fault)).forEach(fault -> {
            faults.add(yaml.refusal(fault));
            ofEntries.putIfAbsent(entryOf(fault.key()), yaml.refusal(fault));
        });
        faults.stream().distinct().limit(MAX_FAULTS).forEach(findings::add);
        findings.addAll(yaml.warnings(root.warnings().stream()
                .filter(warning -> !options.isMended(warning.key()))
                .map(warning -> new Options.Warning(options.asWritten(warning.key()), warning.problem()))
                .toList()));
    }

    /** Where a channel could not be read, it is no fault to name it, nor to have no other. */
    private boolean followsFromLostChannel(BadOptionException fault) {
        if (fault.key().equals("channels")) {
            return !written("channels").isEmpty();
        }
        return fault.key().endsWith(".channel")
                && (options.isMended("channels")
                        || IntStream.range(0, written("channels").size())
                                .anyMatch(i -> options.isMended("channels[" + i + "].id")));
    }

    /** With faults, some of its values are guesses, so it is fit only for finding more. Empty if nothing could be read. */
    public Optional<Station> station() {
        return Optional.ofNullable(station);
    }

    /** The station with each faulty source as an {@link SourceConfig.Unreadable} one. Any other fault is thrown. */
    Station despiteSources() {
        ofEntries.forEach((entry, fault) -> {
            if (!entry.startsWith("sources[")) {
                throw new BadInputException(fault.toString());
            }
        });
        Station read = station().orElseThrow();
        Map<String, SourceConfig> sources = new LinkedHashMap<>();
        for (int i = 0; i < written("sources").size(); i++) {
            String place = "sources[" + i + "]";
            String id = written("sources").get(i) instanceof Map<?, ?> entry
                            && entry.get("id") instanceof String given
                            && Fields.isName(given)
                            && !sources.containsKey(given)
                    ? given
                    : place;
            Optional<SourceConfig> source =
                    read.sources().stream().filter(one -> one.id().equals(id)).findFirst();
            Finding fault = ofEntries.get(place);
            sources.put(
                    id,
                    fault == null
                            ? source.orElseThrow()
                            : SourceConfig.unreadable(
                                    id,
                                    source.map(SourceConfig::type).orElse(SourceConfig.Type.FEED),
                                    fault.toString()));
        }
        return new Station(
                read.callsign(),
                read.timezone(),
                List.copyOf(sources.values()),
                read.channels(),
                read.transmitters(),
                read.warnings(),
                read.dialIn());
    }

    private static String entryOf(String key) {
        return key.substring(0, key.indexOf(']') + 1);
    }

    /** The full name of the entry with this id in a section, such as {@code transmitters[1]}. */
    public String entry(String section, String id) {
        List<?> written = written(section);
        return IntStream.range(0, written.size())
                .filter(i -> written.get(i) instanceof Map<?, ?> entry && id.equals(entry.get("id")))
                .mapToObj(i -> section + "[" + i + "]")
                .findFirst()
                .orElse(section + "[" + written.size() + "]");
    }

    /** Whether the station has for this key what the file says, rather than a guess. */
    public boolean isAsWritten(String key) {
        return !options.isMended(key);
    }

    /** Adds a fault of a key, unless its value is only a guess. */
    public void refuse(String key, String problem) {
        add(key, problem, true);
    }

    /** Adds a warning about a key, unless its value is only a guess. */
    public void warn(String key, String problem) {
        add(key, problem, false);
    }

    public void add(Finding finding) {
        findings.add(finding);
    }

    /** By line, those of station.yaml before those of other files. */
    public List<Finding> all() {
        List<String> files = Stream.concat(
                        Stream.of(yaml.name()), findings.stream().map(Finding::file))
                .distinct()
                .toList();
        return findings.stream()
                .sorted(Comparator.comparingInt((Finding finding) -> files.indexOf(finding.file()))
                        .thenComparingInt(Finding::line))
                .toList();
    }

    public List<Finding> faults() {
        return all().stream().filter(Finding::fault).toList();
    }

    private void add(String key, String problem, boolean fault) {
        if (isAsWritten(key)) {
            findings.add(yaml.finding(options.asWritten(key), problem, fault));
        }
    }

    private List<?> written(String section) {
        return values.get(options.asWritten(section)) instanceof List<?> entries ? entries : List.of();
    }
}
