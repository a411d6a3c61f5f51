package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Feeds often give an item's headline again as the start of its text, or make the headline from that start. */
final class RepeatedHeadline {
    private static final Pattern CUT_SHORT = Pattern.compile("(?:…|\\.\\.\\.)[\\])]?$");
    private static final Pattern NEXT_SENTENCE =
            Pattern.compile("[.!?]+ (?=[^\\p{Ll}])| [–—|-] (?=\\p{Lu})| (?=(?:The|An|Der|Die|Das|Eine?) )");
    /** Fewer words may well open both a headline and the first sentence. */
    private static final int LONG_WORDS = 9;

    private RepeatedHeadline() {}

    static FeedText once(String title, List<TextBlock> blocks) {
        String headline = letters(title);
        if (headline.isEmpty() || blocks.isEmpty() || blocks.get(0).isTable()) {
            return new FeedText(title, TextBlock.join(blocks), "");
        }
        if (blocks.size() > 1
                && blocks.get(1).isHeading()
                && letters(blocks.get(1).text()).equals(headline)) {
            List<TextBlock> others = new ArrayList<>(blocks);
            others.remove(1);
            return new FeedText(title, TextBlock.join(others), "");
        }
        TextBlock first = blocks.get(0);
        String text = first.text();
        int end = endOf(headline, text);
        List<TextBlock> rest = new ArrayList<>(blocks.subList(1, blocks.size()));
        if (end >= 0 && letters(text.substring(end)).isEmpty()) {
            return withoutFirst(title, first, rest);
        }
        if (end < 0) {
            boolean stub = CUT_SHORT.matcher(text).find() && headline.startsWith(letters(text));
            boolean spread = CUT_SHORT.matcher(title).find() && endOf(headline, TextBlock.join(blocks)) >= 0;
            return new FeedText(spread ? "" : title, TextBlock.join(stub && !spread ? rest : blocks), "");
        }
        boolean cutShort = CUT_SHORT.matcher(title).find();
        Matcher next = NEXT_SENTENCE.matcher(text).region(end, text.length());
        // The full stop may be that of "U.S." or "St.".
        if (!cutShort && next.lookingAt() && !title.matches(".*\\b(?:\\p{Lu}\\p{Ll}?|\\d+)\\.?")) {
            rest.add(0, first.with(text.substring(next.end())));
            return new FeedText(title, TextBlock.join(rest), "");
        }
        boolean start = cutShort || title.split(" ", -1).length >= LONG_WORDS;
        return new FeedText(start ? "" : title, TextBlock.join(blocks), "");
    }

    /** An aggregator links the headline, names the outlet after it, and may list other outlets' headlines below. */
    private static FeedText withoutFirst(String title, TextBlock first, List<TextBlock> rest) {
        if (rest.size() == 1 && rest.get(0).text().matches("[—–-]+ ?@\\w+")) {
            // All that is left of a quoted post is its signature.
            return new FeedText(title, "", "");
        }
        if (first.links().isEmpty()) {
            return new FeedText(title, TextBlock.join(rest), "");
        }
        List<TextBlock> own = rest.stream()
                .dropWhile(block -> first.isListItem() && block.isListItem() && 2 * block.linked() > block.weight())
                .toList();
        String linked = first.links().get(0).text();
        String after = title.startsWith(linked) ? title.substring(linked.length()) : "";
        // In "Kiel - Hamburg line closed" the link is only on a word of the headline.
        boolean partOfHeadline = first.text().contains(title) && after.length() > linked.length();
        return after.matches(" [–—|-] .+") && !partOfHeadline
                ? new FeedText(linked, TextBlock.join(own), after.substring(3))
                : new FeedText(title, TextBlock.join(own), "");
    }

    /** Where a text has spelled out these letters, or -1 if it starts otherwise. */
    private static int endOf(String letters, String text) {
        int matched = 0;
        for (int i = 0; i < text.length(); i++) {
            if (counts(text, i)) {
                if (Character.toLowerCase(text.charAt(i)) != letters.charAt(matched)) {
                    return -1;
                }
                if (++matched == letters.length()) {
                    return i + 1;
                }
            }
        }
        return -1;
    }

    private static String letters(String text) {
        StringBuilder letters = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (counts(text, i)) {
                letters.append(Character.toLowerCase(text.charAt(i)));
            }
        }
        return letters.toString();
    }

    /** Letters and digits, and the signs that make one number differ from another. */
    private static boolean counts(String text, int i) {
        char c = text.charAt(i);
        return Character.isLetterOrDigit(c)
                || ("-.,".indexOf(c) >= 0 && i + 1 < text.length() && Character.isDigit(text.charAt(i + 1)));
    }
}
