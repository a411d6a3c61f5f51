package io.ryry.wire.config;

import io.ryry.input.BadInputException;
import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.input.TextFiles;
import io.ryry.wire.Fields;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads station.yaml. An unknown key or a bad value is refused, naming file, line and key. */
public final class StationFile {
    public static final int MAX_BYTES = 256 * 1024;

    private static final Pattern CALLSIGN = Pattern.compile("[A-Z0-9][A-Z0-9/ -]{0,23}");
    private static final List<Map<String, String>> DEFAULT_CHANNELS =
            List.of(Map.of("id", "60wpm", "baud", "45.45"), Map.of("id", "100wpm", "baud", "75"));
    private static final List<Map<String, String>> DEFAULT_TRANSMITTERS =
            List.of(Map.of("id", "paper", "keyer", "paper"));

    private final Map<String, String> environment;
    private final boolean withSources;

    /** A reader that takes {@code ${NAME}} from the given environment. */
    public StationFile(Map<String, String> environment) {
        this(environment, true);
    }

    private StationFile(Map<String, String> environment, boolean withSources) {
        this.environment = environment;
        this.withSources = withSources;
    }

    /** A reader that skips {@code sources}, so that a service which fetches nothing needs none of their keys. */
    public StationFile withoutSources() {
        return new StationFile(environment, false);
    }

    /** The station in the file, or the bundled one when there is no file. */
    public Station read(@Nullable Path file) {
        if (file == null) {
            String name = environment.getOrDefault("NYT_API_KEY", "").isBlank()
                    ? "default-rss.yaml"
                    : "default-newswire.yaml";
            return parse(bundled(name), name, Path.of(""));
        }
        Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
        return parse(TextFiles.read(file, MAX_BYTES), file.toString(), folder);
    }

    /** Reads the text of a file called {@code name} in {@code folder}. */
    public Station parse(String text, String name, Path folder) {
        YamlDocument yaml = new YamlDocument(name, environment, withSources ? Set.of() : Set.of("sources"));
        Options root = Options.of(yaml.parse(text));
        try {
            return station(root, folder);
        } catch (BadOptionException e) {
            throw new BadInputException(yaml.place(e.key()) + e.reason(), e);
        }
    }

    private static Station station(Options root, Path folder) {
        root.integer("version", 1, 1, 1);
        root.byDefault("channels", DEFAULT_CHANNELS).byDefault("transmitters", DEFAULT_TRANSMITTERS);
        Options header = root.section("station");
        String callsign = callsign(header);
        ZoneId timezone = timezone(header);
        List<SourceConfig> sources = entries(root, "sources", (id, entry) -> SourceConfig.from(id, entry, folder));
        Map<String, ChannelConfig> channels = new LinkedHashMap<>();
        entries(root, "channels", ChannelConfig::from).forEach(channel -> channels.put(channel.id(), channel));
        if (channels.isEmpty()) {
            throw root.refuse("channels", "needs at least one channel");
        }
        List<TransmitterConfig> transmitters = entries(
                root,
                "transmitters",
                (id, entry) -> TransmitterConfig.from(id, channel(entry, channels), callsign, entry, folder));
        root.refuseUnknown();
        return new Station(callsign, timezone, sources, List.copyOf(channels.values()), transmitters);
    }

    private static <T> List<T> entries(Options root, String key, BiFunction<String, Options, T> reader) {
        List<T> entries = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Options entry : root.sections(key)) {
            String id = entry.required("id");
            if (!Fields.isName(id)) {
                throw entry.refuse(
                        "id", Printable.quote(id) + " must be up to 64 letters, digits, dots, hyphens and underscores");
            }
            if (!ids.add(id.toLowerCase(Locale.ROOT))) {
                throw entry.refuse("id", Printable.quote(id) + " is used twice");
            }
            entries.add(reader.apply(id, entry));
        }
        return List.copyOf(entries);
    }

    private static ChannelConfig channel(Options transmitter, Map<String, ChannelConfig> channels) {
        String id = transmitter.text("channel", channels.keySet().iterator().next());
        ChannelConfig channel = channels.get(id);
        if (channel == null) {
            throw transmitter.refuse(
                    "channel", Printable.quote(id) + " is not one of " + String.join(", ", channels.keySet()));
        }
        return channel;
    }

    private static String callsign(Options header) {
        String callsign = header.text("callsign", Station.NO_CALLSIGN).strip().toUpperCase(Locale.ROOT);
        if (!CALLSIGN.matcher(callsign).matches()) {
            throw header.refuse(
                    "callsign",
                    Printable.quote(callsign) + " must be up to 24 letters, digits, slashes, hyphens and spaces");
        }
        return callsign;
    }

    private static ZoneId timezone(Options header) {
        String zone = header.text("timezone", "UTC").strip();
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException e) {
            throw header.refuse(
                    "timezone", Printable.quote(zone) + " is not a time zone such as UTC or America/Chicago");
        }
    }

    private static String bundled(String name) {
        try (InputStream in = StationFile.class.getResourceAsStream(name)) {
            return TextFiles.decode(Objects.requireNonNull(in).readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
