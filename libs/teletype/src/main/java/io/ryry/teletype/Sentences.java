package io.ryry.teletype;

import java.util.Locale;

/** Finds where sentences end: not at every point, since abbreviations and some languages' ordinals have one too. */
record Sentences(Language language) {
    private static final int LONGEST_LEAD = 160;

    /** The index after the last sentence that ends in a line, or zero. */
    int lastEnd(String line) {
        for (int end = line.length(); end > 0; end = line.lastIndexOf(' ', end - 1)) {
            if (endsAt(line, end)) {
                return end;
            }
        }
        return 0;
    }

    /** What stands in for the headline of a clean text: its first sentence or paragraph, or the start of that. */
    String lead(String text) {
        StringBuilder paragraph = new StringBuilder();
        boolean worded = false;
        for (String line : text.split("\n", -1)) {
            if (worded && line.isBlank()) {
                break;
            }
            worded |= line.codePoints().anyMatch(Character::isLetterOrDigit);
            paragraph.append(worded ? line.strip() + " " : "");
        }
        String lead = paragraph.toString();
        int kept = 0;
        for (int end = lead.indexOf(' '); end >= 0 && end <= LONGEST_LEAD; end = lead.indexOf(' ', end + 1)) {
            kept = end;
            if (end == lead.length() - 1 || endsAt(lead, end)) {
                return lead.substring(0, end);
            }
        }
        return lead.isEmpty() ? text : lead.substring(0, kept > 0 ? kept : LONGEST_LEAD) + "...";
    }

    private boolean endsAt(String line, int end) {
        int stop = end - 1;
        while ("'\")’”“«»".indexOf(SpelledLine.at(line, stop)) >= 0) {
            stop--;
        }
        int start = stop;
        while (Character.isLetterOrDigit(SpelledLine.at(line, start - 1))) {
            start--;
        }
        char mark = SpelledLine.at(line, stop);
        return mark == '?' || mark == '!' || (mark == '.' && pointEnds(line, start, stop));
    }

    private boolean pointEnds(String line, int start, int stop) {
        String word = line.substring(start, stop).toUpperCase(Locale.ROOT);
        boolean initial = word.length() == 1 && Character.isLetter(word.charAt(0));
        boolean ordinal = language.words("ordinal-point").equals("yes") && word.matches("\\d{1,3}");
        boolean abbreviation = (" " + language.words("abbreviations") + " ").contains(" " + word + " ");
        return !initial && !ordinal && !abbreviation && SpelledLine.at(line, stop - 1) != '.';
    }
}
