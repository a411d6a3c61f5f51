package io.ryry.news.extract;

import io.ryry.news.extract.TextBlock.Link;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Web addresses and hashtags, which take long to print and cannot be followed from paper. */
public final class LinkShortener {
    private static final String HOST = "[\\p{L}\\d][\\p{L}\\d.-]{0,250}[\\p{L}\\d]";
    /** A path ends before the punctuation of its sentence, but may hold a pair of brackets. */
    private static final String PATH = "[/?#](?:[^\\s<>\"“”„«»()\\[\\]\\p{IsHan}，。]++|\\([^\\s()]{0,200}\\)){0,20}+";
    /** Without a scheme only the common endings count, or Node.js/Deno would be an address. Nor is Shop.com/Rival one. */
    private static final String ENDINGS =
            "com|org|net|gov|edu|int|info|news|social|example|io|co|uk|us|ca|au|nz|de|at|ch"
                    + "|eu|fr|nl|be|dk|no|se|fi|it|es|ru|ly|me|tv|gl|gg|fm";

    private static final Pattern URL = Pattern.compile(
            "(?<![\\w@/.-])(?:(?i:(?:https?|ftp)://(?:[^\\s/@]{1,100}@)?(?:www\\.)?|www\\.(?=[\\w.-]{1,250}+/))" + "("
                    + HOST + ")(?::\\d{1,5})?(" + PATH + ")?|(" + HOST + "\\.(?:" + ENDINGS
                    + "))(?=/)(?!/\\p{Lu}\\p{Ll}++(?![\\w/?=-]|\\.\\w))(" + PATH + "))");
    private static final Pattern SENTENCE_PUNCTUATION = Pattern.compile("(?<![.,;:!?'’])[,;:!?'’.]{1,2}$");
    private static final Pattern GLUED = Pattern.compile("(?<=[\\w.!\\uFE0F\\p{So}-])(?=https?://)");
    /** The host of a short link tells the reader nothing. */
    private static final Pattern SHORT_LINK = Pattern.compile(
            "(?:https?://)?(?:t\\.co|bit\\.ly|goo\\.gl|ow\\.ly|buff\\.ly|dlvr\\.it|tinyurl\\.com|pic\\.(?:twitter|x)\\.com)/");

    private static final Pattern HASHTAG = Pattern.compile("#\\d*\\p{L}[\\p{L}\\p{N}_]*,?");
    private static final Pattern LAST_EMOJI =
            Pattern.compile("(#[\\p{L}\\p{N}_]{1,100}+)[ \\p{So}\\uFE0F\\u200D]{1,30}+$");
    private static final Pattern NAME = Pattern.compile("#\\p{Lu}(?:\\p{Ll}+|\\p{Lu}?\\d+)");
    /** A word that cannot end a sentence, so that the hashtag after it is part of one. */
    private static final Pattern LEADS_ON = Pattern.compile("(?iu)(?:a|an|the|and|or|of|for|to|in|on|at|by|as|from|with"
            + "|about|under|using|is|are|was|were|hashtags?|der|die|das|de[mn]|eine?[mnr]?|und|oder|vo[mn]|für|zu[mr]?|im|mit"
            + "|bei|aus|nach|über|unter|gegen|ist|sind)");

    private static final int MAX_TRAILING = 60;

    private LinkShortener() {}

    static boolean areIn(String text) {
        return mayBeIn(text) && URL.matcher(text).find();
    }

    /** Each address as its host. */
    public static String shrink(String text) {
        return mayBeIn(text) ? URL.matcher(GLUED.matcher(text).replaceAll(" ")).replaceAll(LinkShortener::host) : text;
    }

    /** Running text without the addresses and hashtags that follow its last sentence, and with hosts for the others. */
    static String clean(String text) {
        if (text.indexOf('#') < 0 && !mayBeIn(text)) {
            return text;
        }
        String line = GLUED.matcher(LAST_EMOJI.matcher(text).replaceFirst("$1")).replaceAll(" ");
        int end = line.length();
        int firstEnd = end;
        int count = 0;
        for (; end > 0 && count < MAX_TRAILING; count++) {
            int space = line.lastIndexOf(' ', end - 1);
            String word = line.substring(space + 1, end);
            if (!HASHTAG.matcher(word).matches() && !isAddress(word)) {
                break;
            }
            firstEnd = end;
            end = Math.max(0, space);
        }
        return shrink(count == 0 ? line : sentence(line, end, firstEnd));
    }

    /** Social networks link the hashtags of a sentence, which is read without their signs. */
    static String withoutHashes(String text, List<Link> links) {
        return text.indexOf('#') < 0
                ? text
                : HASHTAG.matcher(text).replaceAll(tag -> tag.group().substring(isLinked(tag.group(), links) ? 1 : 0));
    }

    private static boolean isLinked(String hashtag, List<Link> links) {
        String bare = hashtag.replace(",", "");
        return links.stream().limit(MAX_TRAILING).anyMatch(link -> link.text().equals(bare));
    }

    /** A line up to where its words end, with as much of the addresses and hashtags after them as it needs. */
    private static String sentence(String line, int wordsEnd, int firstEnd) {
        String words = line.substring(0, wordsEnd);
        if (words.isEmpty()
                || words.endsWith("\uFE0F")
                || TextMeasures.endsSentence(words)
                || Character.getType(words.codePointBefore(wordsEnd)) == Character.OTHER_SYMBOL) {
            return words;
        }
        String first = line.substring(wordsEnd + 1, firstEnd);
        boolean needed =
                LEADS_ON.matcher(words.substring(words.lastIndexOf(' ') + 1)).matches();
        if (!first.startsWith("#")) {
            return !needed && SHORT_LINK.matcher(first).lookingAt() && !first.endsWith(".")
                    ? words
                    : words + " " + first;
        }
        if (words.endsWith(":") || words.endsWith(",") || first.endsWith(",")) {
            return line;
        }
        if (needed) {
            return words + " " + first;
        }
        // One alone may be the last word of the sentence, and so may a name, as in "Storm reaches #Kiel #weather".
        return line.startsWith(" #", firstEnd) && !NAME.matcher(first).matches()
                ? words
                : words + " " + first.substring(1);
    }

    static boolean isAddress(String word) {
        return mayBeIn(word) && URL.matcher(word).matches();
    }

    private static boolean mayBeIn(String text) {
        return text.indexOf('/') >= 0;
    }

    private static String host(MatchResult url) {
        boolean marked = url.group(1) != null;
        String path = url.group(marked ? 2 : 4);
        Matcher punctuation = SENTENCE_PUNCTUATION.matcher(path == null ? "" : path);
        return Matcher.quoteReplacement(url.group(marked ? 1 : 3) + (punctuation.find() ? punctuation.group() : ""));
    }
}
