package io.ryry.wire;

import io.ryry.input.BadInputException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks that the message records share. JSON can leave any field out, whatever its Java type says. */
public final class Fields {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    private Fields() {}

    public static void require(@Nullable Object value, String field) {
        if (value == null) {
            throw new BadInputException(field + " is missing");
        }
    }

    /** Whether the text is safe in a URL, an object key and a file name. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    public static void requireName(@Nullable String value, String field) {
        if (value == null || !isName(value)) {
            throw new BadInputException(field + " must be up to 64 letters, digits, dots, hyphens and underscores");
        }
    }

    public static void requireVersion(int version, int newest) {
        if (version < 1 || version > newest) {
            throw new BadInputException("schemaVersion " + version + " is not known; the newest is " + newest);
        }
    }

    public static void requireSeconds(double seconds) {
        if (!Double.isFinite(seconds) || seconds < 0) {
            throw new BadInputException("seconds must be zero or more");
        }
    }
}
