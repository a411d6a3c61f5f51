package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds names below a folder as Windows would. It remembers what it has listed, so make one for each piece of work. */
public final class ScheduleFolder {
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z]:");

    private final Path folder;
    private final Map<Path, Map<String, List<Path>>> listings = new HashMap<>();

    public ScheduleFolder(Path folder) {
        this.folder = folder;
    }

    /**
     * The file that a name means, with either slash and in any letter case, or where it would be if there is none.
     *
     * @throws BadInputException if the name leads out of the folder, through a symbolic link too, or fits several files
     */
    public Path resolve(String name) {
        try {
            Path root = folder.toRealPath();
            Path path = root;
            Deque<String> steps = steps(name);
            while (!steps.isEmpty()) {
                path = child(path, steps.remove(), name);
                if (Files.exists(path)) {
                    path = path.toRealPath();
                } else if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                    throw refuse(name, "is a link to nothing");
                } else {
                    // Nothing lies below what is not there, so the remaining steps need no look at the disk.
                    return path.resolve(String.join("/", steps));
                }
                if (!path.startsWith(root)) {
                    throw refuse(name, "is a link that leads out of the schedule's folder");
                }
            }
            return path;
        } catch (InvalidPathException e) {
            throw new BadInputException(Printable.quote(name) + " is not a file name here", e);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(Printable.quote(name) + " cannot be looked up: " + e.getMessage(), e);
        }
    }

    /** One spelling for all the ways to write a name. */
    static String canonical(String name) {
        return fold(name).replace('\\', '/').replaceFirst("^\\./", "");
    }

    private static Deque<String> steps(String name) {
        if (ABSOLUTE.matcher(name).lookingAt()) {
            throw refuse(name, "is a full path; name the file from the schedule's folder");
        }
        Deque<String> steps = new ArrayDeque<>();
        for (String step : name.split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                if (steps.pollLast() == null) {
                    throw refuse(name, "leads out of the schedule's folder");
                }
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        if (steps.isEmpty()) {
            throw refuse(name, "names no file");
        }
        return steps;
    }

    private Path child(Path parent, String step, String name) throws IOException {
        Path exact = parent.resolve(step);
        if (Files.exists(exact, LinkOption.NOFOLLOW_LINKS) || !Files.isDirectory(parent)) {
            return exact;
        }
        List<Path> matches = listing(parent).getOrDefault(fold(step), List.of(exact));
        if (matches.size() > 1) {
            throw refuse(name, "fits several files that differ only in letter case; write it as one of them is");
        }
        return matches.get(0);
    }

    private Map<String, List<Path>> listing(Path parent) throws IOException {
        Map<String, List<Path>> listing = listings.get(parent);
        if (listing == null) {
            try (Stream<Path> children = Files.list(parent)) {
                listing = children.collect(Collectors.groupingBy(child -> fold(String.valueOf(child.getFileName()))));
            }
            listings.put(parent, listing);
        }
        return listing;
    }

    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    private static BadInputException refuse(String name, String problem) {
        return new BadInputException(Printable.quote(name) + " " + problem);
    }
}
