package io.ryry.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user most likely meant. */
public final class Misspellings {
    private static final int LONGEST_NAME = 100;
    private static final int SHORT_NAME = 5;

    private Misspellings() {}

    /** The name within one slip of what was typed, or two if it is long. Letter case and separators do not count. */
    public static Optional<String> meant(String typed, Collection<String> names) {
        if (typed.length() > LONGEST_NAME) {
            return Optional.empty();
        }
        String plain = plain(typed);
        int allowed = plain.length() <= 2 ? 0 : plain.length() <= SHORT_NAME ? 1 : 2;
        return names.stream()
                .filter(name -> Math.abs(plain(name).length() - plain.length()) <= allowed)
                .filter(name -> slips(plain, plain(name)) <= allowed)
                .min(Comparator.comparingInt(name -> slips(plain, plain(name))));
    }

    /** The end of a message, such as "; did you mean baud?", or nothing. */
    public static String hint(String typed, Collection<String> names) {
        return meant(typed, names).map(name -> "; did you mean " + name + "?").orElse("");
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
    }

    /** A slip is a character added, left out or changed, or two that have changed places. */
    private static int slips(String a, String b) {
        int[][] slips = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int changed = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(changed, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[a.length()][b.length()];
    }
}
