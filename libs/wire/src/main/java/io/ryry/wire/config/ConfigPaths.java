package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/** The paths of station.yaml: relative to its folder, or with {@code ~} to the home folder. */
final class ConfigPaths {
    private static final Pattern WINDOWS_PORT = Pattern.compile("(?i)(?:\\\\\\\\\\.\\\\)?COM\\d+:?");
    private static final Pattern WINDOWS_PATH = Pattern.compile("(?s)[A-Za-z]:.*|.*[\\\\\\p{Cntrl}].*");

    private ConfigPaths() {}

    static Path resolve(Options options, String key, String text, Path folder) {
        if (WINDOWS_PORT.matcher(text).matches()) {
            options.warn(key, Printable.quote(text) + " is a Windows port; here it has a name such as /dev/ttyUSB0");
        } else if (WINDOWS_PATH.matcher(text).matches()) {
            options.warn(key, "is a Windows path; write it as this machine knows it, with / and no drive letter");
        } else if (text.startsWith("$HOME")) {
            options.warn(key, "$HOME is taken as it stands; write ~ for the home folder");
        }
        try {
            return text.equals("~") || text.startsWith("~/")
                    ? Path.of(home(), text.substring(1))
                    : folder.resolve(text);
        } catch (InvalidPathException e) {
            throw options.refuse(key, Printable.quote(text) + " is not a path: " + e.getReason());
        }
    }

    /** As the shell has it, which under sudo or in a container is not always Java's idea. */
    private static String home() {
        return Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home", "/"));
    }
}
