package io.ryry.fetcher.adding;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TextEncoding;
import io.ryry.input.TextFiles;
import io.ryry.service.ProblemException;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.YAMLException;

/** Writes a new source into station.yaml, or says what to write there. Thread-safe. */
public final class SourceAdder {
    private static final Logger LOG = Logger.getLogger(SourceAdder.class);
    private static final int TRIES = 3;

    private final StationWatch<Station> watch;
    private final StationFile parser;
    private final Runnable pause;

    /**
     * What came of a request to add a source.
     *
     * @param advice why it was not added, and what to do with the lines
     * @param lines of station.yaml
     */
    public record SourceAddition(
            String id, boolean added, @Nullable String advice, String lines) {}

    /** The pause waits for as long as an editor may take to save a file */
    public SourceAdder(StationWatch<Station> watch, StationFile parser, Runnable pause) {
        this.watch = watch;
        this.parser = parser;
        this.pause = pause;
    }

    public synchronized SourceAddition add(NewSource asked) {
        Path file = watch.file().orElse(null);
        if (file == null) {
            return new SourceAddition(
                    asked.id(),
                    false,
                    "this is the bundled station, which has no station.yaml. Save these lines under that name where you run ryry up, or under compose in deploy/station, and they take effect within seconds",
                    parser.bundledText().replaceAll("(?m)^#.*\n", "") + "  - "
                            + checked(asked, watch.current()).asOneLine() + "\n");
        }
        if (watch.problem().isPresent()) {
            watch.check();
        }
        // The parser alone does not find every fault that keeps an edit from taking effect.
        watch.problem().ifPresent(problem -> {
            throw new ProblemException(409, "mend station.yaml first, since " + problem);
        });
        for (int tries = 0; tries < TRIES; tries++) {
            Optional<SourceAddition> done = addTo(file, asked);
            if (done.isPresent()) {
                return done.get();
            }
        }
        throw new ProblemException(409, "somebody else keeps changing station.yaml; try again");
    }

    /** Empty if somebody else has changed the file meanwhile. */
    private Optional<SourceAddition> addTo(Path file, NewSource asked) {
        byte[] before;
        Station old;
        try {
            before = TextFiles.bytes(file, StationFile.MAX_BYTES);
            old = parse(before, file);
        } catch (BadInputException e) {
            throw new ProblemException(409, "mend station.yaml first: " + e.reason());
        }
        NewSource source = checked(asked, old);
        byte[] after = edited(before, old, source, file);
        if (after == null) {
            return byHand(source, "it is written in a way that is not safe to extend, perhaps with an alias");
        }
        if (after.length > StationFile.MAX_BYTES) {
            throw new ProblemException(
                    409, "station.yaml would be larger than the limit of " + StationFile.MAX_BYTES + " bytes");
        }
        try {
            if (!FileSwap.swap(file, before, after, pause)) {
                return Optional.empty();
            }
        } catch (FileSystemException e) {
            return byHand(
                    source,
                    e instanceof AccessDeniedException
                            ? "permission is denied"
                            : "it cannot be replaced (" + e.getReason() + ")");
        } catch (IOException e) {
            return byHand(source, String.valueOf(e.getMessage()));
        }
        LOG.infof("source %s has been added to %s", source.id(), file);
        watch.check();
        return Optional.of(new SourceAddition(source.id(), true, null, lines(source)));
    }

    /** Leaves out the channels that carry it anyway. */
    private static NewSource checked(NewSource source, Station station) {
        if (NewSource.isTaken(source.id(), station)) {
            throw new ProblemException(409, "there is a source called " + source.id() + " already; choose another id");
        }
        NewSource.readerOf(URI.create(source.url()), station).ifPresent(id -> {
            throw new ProblemException(409, "the source " + id + " reads this address already");
        });
        List<String> channels = source.channels().stream()
                .filter(id -> !station.channel(id)
                        .orElseThrow(
                                () -> new BadInputException("channels: there is no channel " + Printable.quote(id)))
                        .carries(source.id()))
                .toList();
        return new NewSource(source.id(), source.url(), source.fullText(), channels);
    }

    /** Null unless the parser finds just the change that was asked for. */
    private byte @Nullable [] edited(byte[] before, Station old, NewSource source, Path file) {
        try {
            EncodedText text = new EncodedText(before);
            byte[] after = text.with(YamlInsertions.of(text.outline(), source));
            Station next = parse(after, file);
            boolean asAsked = next.sources().equals(plus(old.sources(), source.config()))
                    && next.callsign().equals(old.callsign())
                    && next.transmitters().size() == old.transmitters().size()
                    && next.channels().stream()
                            .map(ChannelConfig::sources)
                            .toList()
                            .equals(old.channels().stream()
                                    .map(channel -> source.channels().contains(channel.id())
                                            ? plus(channel.sources(), source.id())
                                            : channel.sources())
                                    .toList());
            return asAsked ? after : null;
        } catch (BadInputException | YAMLException misplaced) {
            return null;
        }
    }

    private Station parse(byte[] bytes, Path file) {
        return parser.parse(
                TextEncoding.of(bytes, null).text(),
                file.toString(),
                Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    private static Optional<SourceAddition> byHand(NewSource source, String reason) {
        return Optional.of(new SourceAddition(
                source.id(),
                false,
                "station.yaml has not been changed, because " + reason
                        + ". Add this entry to its sources, and it takes effect within seconds",
                lines(source)));
    }

    private static String lines(NewSource source) {
        return "sources:\n  - " + source.asOneLine() + "\n"
                + source.channels().stream()
                        .map(id -> "# Also add " + source.idAsYaml() + " to the sources of the channel " + id + ".\n")
                        .collect(Collectors.joining());
    }

    private static <T> List<T> plus(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
