package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TextFiles;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The text files of one timeline, each read and set once for each format, between header.txt and footer.txt. */
final class ScheduleTexts {
    private static final long MAX_TOTAL_CHARACTERS = 16_000_000;
    private static final int MAX_TOTAL_LINES = 500_000;
    private static final int HINTED_WORDS = 5;

    private record Key(Path file, LineFormat format) {}

    private final ScheduleFolder folder;
    private final Map<Key, EntryContent> known = new HashMap<>();
    private long characters;
    private long totalLines;

    ScheduleTexts(Path folder) {
        this.folder = new ScheduleFolder(folder);
    }

    boolean exists(String name) {
        try {
            return Files.isRegularFile(folder.resolve(name));
        } catch (BadInputException notAName) {
            return false;
        }
    }

    EntryContent content(ScheduleEntry entry, LineFormat format) {
        String name = entry.name();
        try {
            Path file = folder.resolve(name);
            if (!Files.exists(file)) {
                return EntryContent.failed(
                        Item.Status.MISSING, "no file " + Printable.quote(name) + " in the folder" + hint(entry));
            }
            return known.computeIfAbsent(new Key(file, format), key -> set(name, file, format));
        } catch (BadInputException e) {
            return EntryContent.failed(Item.Status.INVALID, e.reason());
        }
    }

    private String hint(ScheduleEntry entry) {
        String name = entry.name();
        if (name.indexOf('\uFFFD') >= 0) {
            return "; the schedule's encoding cannot be told, so save it as UTF-8";
        }
        if (name.matches("(?i)NEWS|B\\d[\\d.]*|COM\\d|ITA#?2|TELEX|MILITARY|ASCII|SITOR")) {
            return "; a command starts with $";
        }
        String whole = name;
        for (String word : entry.rest().subList(0, Math.min(entry.rest().size(), HINTED_WORDS))) {
            whole += " " + word;
            if (exists(whole.replace("'", "")) || exists(whole)) {
                return "; put a name with spaces in double quotes";
            }
            if (!name.contains(".") && exists(word)) {
                return "; only a time may stand before " + Printable.quote(word);
            }
        }
        return Stream.of(name + ".txt", name.replaceAll("^'|['‘’,;.]$|^‘", ""))
                .filter(this::exists)
                .findFirst()
                .map(meant -> "; did you mean " + Printable.quote(meant) + "?")
                .orElse("");
    }

    private EntryContent set(String name, Path file, LineFormat format) {
        try {
            Typesetter typesetter = new Typesetter(format.page(), format.signal());
            String text = read(name, file);
            StringBuilder whole = new StringBuilder();
            for (String part : List.of(optional("header.txt"), text, optional("footer.txt"))) {
                whole.append(typesetter.typesetOperatorText(part).text());
            }
            Page page = new Page(whole.toString());
            List<byte[]> lines = List.copyOf(new Encoder(format.page()).encodeOperatorText(page));
            // What is kept is the page and its codes, which spelling out makes several times as long as the files.
            characters +=
                    Math.max(0, lines.stream().mapToLong(line -> line.length).sum() - text.length());
            totalLines += lines.size();
            requireRoom();
            return new EntryContent(Item.Status.OK, null, format.seconds(lines), page, lines, text.hashCode());
        } catch (BadInputException e) {
            return EntryContent.failed(Item.Status.INVALID, e.reason());
        }
    }

    private String optional(String name) {
        Path file = folder.resolve(name);
        return Files.exists(file) ? read(name, file) : "";
    }

    private String read(String name, Path file) {
        // Reading a pipe or a device could wait for ever.
        if (!Files.isRegularFile(file)) {
            throw new BadInputException(Printable.quote(name) + " is not an ordinary file");
        }
        requireRoom();
        String text = TextFiles.read(file, Schedule.MAX_FILE_BYTES);
        characters += text.length();
        return text;
    }

    private void requireRoom() {
        if (characters > MAX_TOTAL_CHARACTERS || totalLines > MAX_TOTAL_LINES) {
            throw new BadInputException("the schedule's files together pass the limit of " + MAX_TOTAL_CHARACTERS
                    + " characters or " + MAX_TOTAL_LINES + " lines");
        }
    }
}
