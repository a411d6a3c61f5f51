package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Misspellings;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.input.TextEncoding;
import io.ryry.input.TextFiles;
import io.ryry.wire.Fields;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads station.yaml. An unknown key or a bad value is refused, naming file, line and key. */
public final class StationFile {
    public static final int MAX_BYTES = 256 * 1024;

    private static final int CHECKED_SOURCES = 100;
    private static final List<Map<String, String>> DEFAULT_CHANNELS =
            List.of(Map.of("id", "60wpm", "baud", "45.45"), Map.of("id", "100wpm", "baud", "75"));
    private static final List<Map<String, String>> DEFAULT_TRANSMITTERS =
            List.of(Map.of("id", "paper", "keyer", "paper"));

    private final Map<String, String> environment;
    private final YamlDocument.Sources sources;

    /** A reader that takes {@code ${NAME}} from the given environment. */
    public StationFile(Map<String, String> environment) {
        this(environment, YamlDocument.Sources.ALL);
    }

    private StationFile(Map<String, String> environment, YamlDocument.Sources sources) {
        this.environment = environment;
        this.sources = sources;
    }

    /** A reader that skips {@code sources}, so that a service which fetches nothing needs none of their keys. */
    public StationFile withoutSources() {
        return new StationFile(environment, YamlDocument.Sources.NONE);
    }

    /** A reader for finding faults without the fetcher's keys: a source that uses a variable is read as samples. */
    public StationFile withoutSecretSources() {
        return new StationFile(environment, YamlDocument.Sources.WITHOUT_VARIABLES);
    }

    /** The station in the file, or the bundled one when there is no file. */
    public Station read(@Nullable Path file) {
        if (file == null) {
            return parse(bundledText(), bundledName(), Path.of(""));
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        TextEncoding encoding = TextEncoding.of(TextFiles.bytes(file, MAX_BYTES), null);
        return parse(encoding.text(), file.toString(), folder, encoding.doubt().orElse(null));
    }

    /** As {@link #read}, but a source that has a fault is only {@link SourceConfig.Unreadable}, and stops nothing else. */
    public Station readDespiteSources(@Nullable Path file) {
        return file == null ? read(null) : check(file).despiteSources();
    }

    /** Reads the text of a file called {@code name} in {@code folder}. */
    public Station parse(String text, String name, Path folder) {
        return parse(text, name, folder, null);
    }

    private Station parse(String text, String name, Path folder, @Nullable String encodingDoubt) {
        YamlDocument yaml = new YamlDocument(name, text, encodingDoubt, environment, sources, fault -> {
            throw new BadInputException(fault.toString());
        });
        try {
            return station(Options.of(yaml.parse().orElseThrow()), folder, yaml);
        } catch (BadOptionException e) {
            throw new BadInputException(yaml.refusal(e).toString(), e);
        }
    }

    /** Reads a file to its end, whatever faults it has. Only one that cannot be read or passes a limit is refused. */
    public StationFindings check(Path file) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        TextEncoding encoding = TextEncoding.of(TextFiles.bytes(file, MAX_BYTES), null);
        return check(encoding.text(), file.toString(), folder, encoding.doubt().orElse(null));
    }

    /** Checks the text of a file called {@code name} in {@code folder}. */
    public StationFindings check(String text, String name, Path folder) {
        return check(text, name, folder, null);
    }

    private StationFindings check(String text, String name, Path folder, @Nullable String encodingDoubt) {
        List<Finding> faults = new ArrayList<>();
        YamlDocument yaml = new YamlDocument(name, text, encodingDoubt, environment, sources, faults::add);
        return new StationFindings(yaml, faults, root -> station(root, folder, yaml));
    }

    private static Station station(Options root, Path folder, YamlDocument yaml) {
        root.integer("version", 1, 1, 1);
        root.byDefault("channels", DEFAULT_CHANNELS).byDefault("transmitters", DEFAULT_TRANSMITTERS);
        Options header = root.section("station");
        String callsign = StationHeader.callsign(header);
        ZoneId timezone = StationHeader.timezone(header);
        // Known from here on, so that one which is indented into an entry is told where it belongs.
        root.has("channels");
        root.has("transmitters");
        root.has("dial-in");
        List<SourceConfig> sources = entries(root, "sources", (id, entry) -> SourceConfig.from(id, entry, folder));
        Map<String, ChannelConfig> channels = new LinkedHashMap<>();
        entries(root, "channels", (id, entry) -> checked(ChannelConfig.from(id, entry), entry, sources))
                .forEach(channel -> channels.put(channel.id(), channel));
        if (channels.isEmpty()) {
            throw root.refuse("channels", "needs at least one channel");
        }
        List<String> directory = TelexConfig.directory(root.section("i-telex")).stream()
                .map(HostPort::toString)
                .toList();
        List<TransmitterConfig> transmitters = entries(
                root,
                "transmitters",
                (id, entry) -> TransmitterConfig.from(
                        id,
                        channel(entry, channels),
                        callsign,
                        entry.byDefault(TelexConfig.DIRECTORY, directory),
                        folder));
        Options dialInOptions = root.section("dial-in");
        DialInConfig dialIn =
                root.has("dial-in") ? DialInConfig.from(dialInOptions, channel(dialInOptions, channels)) : null;
        root.refuseUnknown();
        return new Station(
                callsign,
                timezone,
                sources,
                List.copyOf(channels.values()),
                transmitters,
                yaml.warnings(root.warnings()).stream().map(Finding::toString).toList(),
                dialIn);
    }

    private static ChannelConfig checked(ChannelConfig channel, Options entry, List<SourceConfig> sources) {
        if (entry.has("sources") && channel.sources().isEmpty()) {
            entry.warn("sources", "[] carries every source, not none; list those that you want, or leave the key out");
        }
        // Any other name may be a producer's, which is listed nowhere.
        List<String> listed = sources.stream().map(SourceConfig::id).toList();
        channel.sources().stream()
                .limit(CHECKED_SOURCES)
                .filter(source -> !listed.contains(source))
                .forEach(source -> meant(source, listed)
                        .ifPresent(meant -> entry.warn(
                                "sources",
                                "no source is called " + Printable.quote(source) + "; did you mean " + meant + "?")));
        double baud = channel.format().signal().baud();
        if (entry.has("baud") && (baud == 45 || baud == 60)) {
            entry.warn("baud", "this is exactly " + Options.plain(baud) + " baud; for 60 words a minute, write 45.45");
        }
        return channel;
    }

    private static Optional<String> meant(String source, List<String> listed) {
        List<String> words = List.of(source.split(" +", -1));
        if (listed.containsAll(words)) {
            return Optional.of(words.toString());
        }
        return Misspellings.meant(source, listed)
                .or(() -> Optional.of("to leave the key out, for every source")
                        .filter(all -> source.matches("(?i)all|\\*")));
    }

    private static <T> List<T> entries(Options root, String key, BiFunction<String, Options, T> reader) {
        List<T> entries = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Options entry : root.sections(key)) {
            entry.read(options -> {
                        String id = id(options, ids);
                        T read = reader.apply(id, options);
                        options.refuseUnknown();
                        return Map.entry(id, read);
                    })
                    .ifPresent(read -> {
                        ids.add(read.getKey().toLowerCase(Locale.ROOT));
                        entries.add(read.getValue());
                    });
        }
        return List.copyOf(entries);
    }

    private static String id(Options entry, Set<String> taken) {
        String id = entry.required("id");
        if (!Fields.isName(id)) {
            entry.report(
                    "id", Printable.quote(id) + " must be up to 64 letters, digits, dots, hyphens and underscores");
        } else if (taken.contains(id.toLowerCase(Locale.ROOT))) {
            entry.report("id", Printable.quote(id) + " is used twice");
        }
        return id;
    }

    private static ChannelConfig channel(Options transmitter, Map<String, ChannelConfig> channels) {
        String id = transmitter.text("channel", channels.keySet().iterator().next());
        ChannelConfig channel = channels.get(id);
        if (channel == null) {
            throw transmitter.refuse(
                    "channel",
                    Printable.quote(id) + " is not one of " + String.join(", ", channels.keySet())
                            + Misspellings.hint(id, channels.keySet()));
        }
        return channel;
    }

    private String bundledName() {
        return environment.getOrDefault("NYT_API_KEY", "").isBlank() ? "default-rss.yaml" : "default-newswire.yaml";
    }

    /** The station.yaml that stands in when there is none. It ends with its list of sources. */
    public String bundledText() {
        try (InputStream in = StationFile.class.getResourceAsStream(bundledName())) {
            return TextFiles.decode(Objects.requireNonNull(in).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
