package io.ryry.transmitter.menu;

import io.ryry.input.BadInputException;
import io.ryry.wire.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * A folder with a file for each held story, written once so as to spare a memory card, and one for what has ended. Only
 * that one is synced: a power cut may cost the menu a story, but must not bring back a withdrawn one.
 */
final class RecentNewsFiles {
    private static final Logger LOG = Logger.getLogger(RecentNewsFiles.class);
    private static final String STORY = ".story.json";
    private static final String ENDINGS = "ended.json";
    private static final int MAX_BYTES = 2 << 20;

    private record Endings(int version, List<String> keys) {
        Endings {
            if (version != HeldStory.VERSION || keys == null) {
                throw new BadInputException("not a list of version " + HeldStory.VERSION);
            }
            keys = List.copyOf(keys);
        }
    }

    private final Path folder;
    private final Set<Path> stored = new HashSet<>();
    private List<String> storedEndings = List.of();
    private boolean failing;

    RecentNewsFiles(Path folder) {
        this.folder = folder;
    }

    synchronized List<String> readEndings() {
        Path file = folder.resolve(ENDINGS);
        if (Files.exists(file)) {
            read(file, Endings.class).ifPresent(endings -> storedEndings = endings.keys());
        }
        return storedEndings;
    }

    synchronized List<HeldStory> readStories() {
        List<HeldStory> stories = new ArrayList<>();
        try (Stream<Path> files = Files.exists(folder) ? Files.list(folder) : Stream.empty()) {
            files.filter(file -> file.toString().endsWith(STORY)).forEach(stored::add);
        } catch (IOException e) {
            LOG.warnf("the menu starts empty, as %s cannot be read: %s", folder, e);
        }
        for (Path file : stored) {
            read(file, HeldStory.class)
                    .filter(story -> file.getFileName().toString().equals(story.id() + STORY))
                    .ifPresent(stories::add);
        }
        return stories;
    }

    synchronized void write(List<HeldStory> stories, List<String> endings) {
        Set<Path> wanted = stories.stream().map(this::file).collect(Collectors.toSet());
        try {
            for (Path file : List.copyOf(stored)) {
                if (!wanted.contains(file)) {
                    Files.deleteIfExists(file);
                    stored.remove(file);
                }
            }
            Files.createDirectories(folder);
            if (!endings.equals(storedEndings)) {
                Path draft = Files.write(
                        folder.resolve(ENDINGS + ".new"),
                        Json.bytes(new Endings(HeldStory.VERSION, endings)),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.TRUNCATE_EXISTING,
                        StandardOpenOption.DSYNC);
                Files.move(draft, folder.resolve(ENDINGS), StandardCopyOption.ATOMIC_MOVE);
                storedEndings = endings;
            }
            for (HeldStory story : stories) {
                if (!stored.contains(file(story))) {
                    stored.add(Files.write(file(story), Json.bytes(story)));
                }
            }
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                LOG.warnf("the menu's news will not last over a restart, as %s cannot be written: %s", folder, e);
            }
            failing = true;
        }
    }

    private Path file(HeldStory story) {
        return folder.resolve(story.id() + STORY);
    }

    private static <T> Optional<T> read(Path file, Class<T> type) {
        try {
            if (Files.size(file) > MAX_BYTES) {
                throw new BadInputException("larger than " + MAX_BYTES + " bytes");
            }
            return Optional.of(Json.read(Files.readAllBytes(file), type));
        } catch (IOException | BadInputException e) {
            LOG.warnf("the menu does without %s: %s", file, e.getMessage());
            return Optional.empty();
        }
    }
}
