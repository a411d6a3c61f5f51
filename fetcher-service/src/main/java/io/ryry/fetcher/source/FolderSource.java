package io.ryry.fetcher.source;

import io.ryry.fetcher.folder.BulletinFile;
import io.ryry.fetcher.folder.OpenFiles;
import io.ryry.fetcher.state.Bookmark;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.news.Item;
import io.ryry.news.ItemFilter;
import io.ryry.wire.Article;
import io.ryry.wire.config.SourceConfig;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A watched folder of bulletins. It is only read: files stay where they are. */
final class FolderSource implements Source {
    private static final int MAX_FILES = 10_000;
    private static final int BATCH_FILES = 500;
    private static final int BATCH_CHARS = ItemFilter.MAX_CHARS / 2;
    /** Reading a file again renews the memory of it. */
    private static final Duration READ_AGAIN = Duration.ofDays(1);

    private static final Duration TRY_AGAIN = Duration.ofSeconds(30);
    private static final Pattern UNFINISHED = Pattern.compile(
            "(?is)[.#~].*|.*(~|\\.(tmp|temp|part|partial|filepart|crdownload|download|swp|bak|lock))|thumbs\\.db|desktop\\.ini");

    private final SourceConfig.Folder config;
    private final ItemFilter filter;
    private final Clock clock;
    private final Map<Path, Watched> files = new HashMap<>();
    private final List<Watched> handedOver = new ArrayList<>();

    private record Stamp(long size, Instant modified) {}

    /** A file since its last change. */
    private static final class Watched {
        final Path path;
        final Stamp stamp;
        Instant due;

        @Nullable
        String problem;

        Watched(Path path, Stamp stamp, Instant due) {
            this.path = path;
            this.stamp = stamp;
            this.due = due;
        }
    }

    FolderSource(SourceConfig.Folder config, ItemFilter filter, Clock clock) {
        this.config = config;
        this.filter = filter;
        this.clock = clock;
    }

    @Override
    public PollResult poll(Bookmark bookmark) {
        Instant now = clock.instant();
        try {
            Path folder = config.path().toRealPath();
            look(folder, now);
            List<Item> items = readDue(folder, now);
            return PollResult.of(filter.choose(items, now), handedOver.size(), bookmark)
                    .despite(problems());
        } catch (NoSuchFileException | NotDirectoryException e) {
            throw new BadInputException("there is no folder " + config.path(), e);
        } catch (AccessDeniedException e) {
            throw new BadInputException(config.path() + ": permission denied", e);
        } catch (IOException | DirectoryIteratorException e) {
            throw new BadInputException(config.path() + " cannot be read: " + e.getMessage(), e);
        }
    }

    @Override
    public void delivered() {
        handedOver.forEach(file -> file.due = clock.instant().plus(READ_AGAIN));
    }

    private void look(Path folder, Instant now) throws IOException {
        Map<Path, Stamp> stamps = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(
                folder,
                path -> !UNFINISHED.matcher(String.valueOf(path.getFileName())).matches())) {
            for (Path path : entries) {
                stamp(path).ifPresent(stamp -> stamps.put(path, stamp));
                if (stamps.size() > MAX_FILES) {
                    throw new BadInputException(
                            config.path() + " holds more than the limit of " + MAX_FILES + " files");
                }
            }
        }
        files.values().removeIf(file -> !file.stamp.equals(stamps.get(file.path)));
        stamps.forEach((path, stamp) -> files.putIfAbsent(path, new Watched(path, stamp, now.plus(config.settle()))));
    }

    private List<Item> readDue(Path folder, Instant now) {
        List<Watched> due = files.values().stream()
                .filter(file -> !file.due.isAfter(now))
                .sorted(Comparator.comparing((Watched file) -> file.stamp.modified())
                        .thenComparing(file -> file.path))
                .toList();
        Set<Path> open = due.isEmpty() ? Set.of() : OpenFiles.beingWrittenIn(folder);
        handedOver.clear();
        List<Item> items = new ArrayList<>();
        int chars = 0;
        for (Watched file : due) {
            if (open.contains(file.path)) {
                file.due = now.plus(config.settle());
            } else if (chars < BATCH_CHARS && handedOver.size() < BATCH_FILES) {
                Optional<Article> article = read(file, folder, now);
                // The filter takes its input newest first.
                article.filter(read -> !isTooOld(read, file, now)).ifPresent(read -> items.add(0, Item.of(read)));
                chars += article.map(ItemFilter::size).orElse(0);
            }
        }
        return items;
    }

    /** The file's time counts for its age but is not its date, or part 3 would go out before part 1. */
    private boolean isTooOld(Article article, Watched file, Instant now) {
        return article.published() == null
                && filter.isTooOld(
                        Item.of(article.toBuilder()
                                .published(file.stamp.modified())
                                .build()),
                        now);
    }

    private Optional<Article> read(Watched file, Path folder, Instant now) {
        try {
            if (!file.path.toRealPath().startsWith(folder)) {
                throw new BadInputException("it is a link that leads out of the folder");
            }
            Article article = BulletinFile.read(file.path, config.preformatted());
            file.problem = null;
            if (stamp(file.path).equals(Optional.of(file.stamp))) {
                handedOver.add(file);
                return Optional.of(article);
            }
        } catch (BadInputException | IOException e) {
            file.problem = Printable.quote(String.valueOf(file.path.getFileName())) + " is left out: " + e.getMessage();
            file.due = now.plus(TRY_AGAIN);
        }
        return Optional.empty();
    }

    private @Nullable String problems() {
        List<String> problems = files.values().stream()
                .filter(file -> file.problem != null)
                .map(file -> String.valueOf(file.problem))
                .sorted()
                .toList();
        if (problems.isEmpty()) {
            return null;
        }
        return problems.get(0) + (problems.size() > 1 ? " (and " + (problems.size() - 1) + " more)" : "");
    }

    /** Empty for what is not a file with content. */
    private static Optional<Stamp> stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.isRegularFile() && file.size() > 0
                    ? Optional.of(new Stamp(file.size(), file.lastModifiedTime().toInstant()))
                    : Optional.empty();
        } catch (IOException goneMeanwhile) {
            return Optional.empty();
        }
    }
}
