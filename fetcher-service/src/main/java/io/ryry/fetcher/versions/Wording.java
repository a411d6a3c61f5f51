package io.ryry.fetcher.versions;

import io.ryry.fetcher.state.SentText;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The words of a story without case, accents, punctuation and counters, for telling a rewrite from a mended typo. */
final class Wording {
    enum Change {
        NONE,
        /** Only numbers below the headline, as a counter's would. */
        FIGURES,
        WORDS
    }

    private static final int KEPT_CHARS = 500;
    private static final String END_OF_HEADLINE = "|";
    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}";
    private static final Pattern WORD = Pattern.compile("(?:(?<![\\p{L}\\p{N}])-)?\\p{Nd}++(?:[.,:]\\p{Nd}++){0,9}|["
            + UNSPACED + "]|[\\p{L}&&[^" + UNSPACED + "]]++");
    private static final Pattern UNSPOKEN = Pattern.compile("\\p{M}|['’]|(?<=\\d),(?=\\d{3}(?!\\d))");
    private static final String COUNTED =
            "(?:comments?|repl(?:y|ies)|views?|likes?|upvotes?|downloads?|kommentare?|aufrufe)";
    private static final Pattern COUNTER = Pattern.compile("\\b(?:(?:\\d[\\d.]{0,9}k?|no|one) " + COUNTED
            + "|(?:" + COUNTED + "|points) ?[:(] ?\\d[\\d.]{0,9}k?"
            + "|(?:\\d{1,4}|an?) (?:sec|second|min|minute|hour|day)s? ago"
            + "|vor \\d{1,4} (?:sekunde|minute|stunde)n?)\\b");
    /** Words whose coming or going changes nothing. */
    private static final Set<String> FILLERS = Set.of("a", "an", "the");
    /** Negations and numbers that lie one letter from another word. */
    private static final Set<String> EXACT = Set.of(
            "no", "not", "nor", "non", "none", "never", "neither", "nicht", "kein", "nie", "eight", "sixty", "fifty");

    private final List<String> words = new ArrayList<>();

    Wording(Article article) {
        add(article.title());
        words.add(END_OF_HEADLINE);
        add(article.body());
    }

    /** The same for every outlet's copy of a story. */
    String key() {
        return Ids.of("words", String.join(" ", words));
    }

    SentText.Words kept() {
        StringBuilder start = new StringBuilder();
        int count = 0;
        while (count < words.size() && start.length() + words.get(count).length() < KEPT_CHARS) {
            start.append(words.get(count++)).append(' ');
        }
        return new SentText.Words(start.toString(), outline(count));
    }

    /** Where the old words are forgotten, any change may be news. */
    Change since(SentText.@Nullable Words kept) {
        if (kept == null) {
            return Change.WORDS;
        }
        List<String> old =
                kept.start().isEmpty() ? List.of() : List.of(kept.start().split(" "));
        boolean figures = false;
        int at = 0;
        for (int i = 0; i < old.size(); ) {
            String was = old.get(i);
            String is = word(words, at);
            if (isRespelt(was, is)) {
                i++;
                at++;
            } else if (isJoined(was, word(old, i + 1), is)) {
                i += 2;
                at++;
            } else if (isJoined(is, word(words, at + 1), was)) {
                i++;
                at += 2;
            } else if (isNumber(was) && isNumber(is) && old.subList(0, i).contains(END_OF_HEADLINE)) {
                figures = true;
                i++;
                at++;
            } else if (isSpare(old, i)) {
                i++;
            } else if (isSpare(words, at)) {
                at++;
            } else {
                return Change.WORDS;
            }
        }
        String outline = outline(at);
        if (outline.equals(kept.outline())) {
            return figures ? Change.FIGURES : Change.NONE;
        }
        return outline.regionMatches(0, kept.outline(), 0, outline.length() / 2) ? Change.FIGURES : Change.WORDS;
    }

    private void add(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replace('−', '-')
                .replace("cannot", "can not")
                .replaceAll("\\bcan['’]t\\b", "can not")
                .replaceAll("n['’]t\\b", " not");
        String spoken = COUNTER.matcher(UNSPOKEN.matcher(plain).replaceAll("")).replaceAll(" ");
        WORD.matcher(spoken).results().map(MatchResult::group).forEach(words::add);
    }

    /** Two digests of equal length: of the initials and negations from this word on, and of the numbers. */
    private String outline(int from) {
        List<String> rest = words.subList(from, words.size());
        String initials = rest.stream()
                .filter(word -> !FILLERS.contains(word))
                .map(word -> EXACT.contains(word) ? word : isNumber(word) ? "0" : word.substring(0, 1))
                .collect(Collectors.joining(" "));
        String numbers = rest.stream().filter(Wording::isNumber).collect(Collectors.joining(" "));
        return Ids.of(initials).substring(0, 8) + Ids.of(numbers).substring(0, 8);
    }

    /** Doubled letters aside, two neighbours are swapped, or one letter of a longer word is added, lost or wrong. */
    private static boolean isRespelt(String was, String is) {
        if (was.equals(is)) {
            return true;
        }
        if (isExact(was) || isExact(is)) {
            return false;
        }
        String one = undoubled(was);
        String other = undoubled(is);
        int same = 0;
        while (same < Math.min(one.length(), other.length()) && one.charAt(same) == other.charAt(same)) {
            same++;
        }
        String a = one.substring(same);
        String b = other.substring(same);
        int length = Math.max(was.length(), is.length());
        if (a.length() != b.length()) {
            return same > 0 && length >= 4 && (a.equals(tail(b)) || b.equals(tail(a)));
        }
        boolean swapped = a.length() >= 2 && b.equals("" + a.charAt(1) + a.charAt(0) + a.substring(2));
        return swapped || (length >= 3 && a.isEmpty()) || (same > 0 && length >= 6 && tail(a).equals(tail(b)));
    }

    private static boolean isJoined(String first, String second, String whole) {
        return !first.isEmpty() && !second.isEmpty() && !isNumber(whole) && whole.equals(first + second);
    }

    /** A filler, or a word that is there twice. */
    private static boolean isSpare(List<String> text, int at) {
        String word = word(text, at);
        return FILLERS.contains(word) || (at > 0 && !isExact(word) && word.equals(text.get(at - 1)));
    }

    private static boolean isExact(String word) {
        return word.isEmpty() || isNumber(word) || EXACT.contains(word);
    }

    private static boolean isNumber(String word) {
        return !word.isEmpty() && Character.isDigit(word.codePointBefore(word.length()));
    }

    private static String undoubled(String word) {
        StringBuilder single = new StringBuilder();
        for (int i = 0; i < word.length(); i++) {
            if (i == 0 || word.charAt(i) != word.charAt(i - 1)) {
                single.append(word.charAt(i));
            }
        }
        return single.toString();
    }

    private static String tail(String word) {
        return word.isEmpty() ? word : word.substring(1);
    }

    private static String word(List<String> text, int at) {
        return at < text.size() ? text.get(at) : "";
    }
}
