package io.ryry.news.extract;

import static io.ryry.news.extract.NoteWording.has;
import static io.ryry.news.extract.NoteWording.is;
import static io.ryry.news.extract.Notes.NOTE_CHARS;

import io.ryry.news.extract.TextBlock.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the {@link Notes notes} at the end of one line. */
final class ClosingNotes {
    private static final int MOST_IN_A_ROW = 6;
    private static final int MOST_LINKS = 30;
    private static final Pattern SENTENCE_START =
            Pattern.compile("(?<=[.!?…][\"”“’\\])]?) (?=\\W{0,3}\\p{L}|©)|(?<=[.!?…])(?=\\[)");
    private static final Pattern LEAD_IN = Pattern.compile("[ \\[(|·•»›>→–—-]{0,12}$");
    private static final Pattern POINTING = Pattern.compile("[\\[|·•»›>→…]|\\.\\.\\.");

    private final String ownPath;

    ClosingNotes(String link) {
        ownPath = path(link);
    }

    static boolean endsInPictureCredit(String text) {
        return sentenceStarts(text).stream().anyMatch(start -> isPictureCredit(text.substring(start)));
    }

    /** A line without its notes, of which it may consist. */
    String trim(TextBlock block, boolean afterText) {
        String text = block.text();
        List<Link> links = new ArrayList<>(last(block.links(), MOST_LINKS));
        for (int i = 0; i < MOST_IN_A_ROW && !text.isEmpty(); i++) {
            int end = Math.min(Math.min(lastLink(text, links, afterText), lastNote(text, links)), footer(text, links));
            if (end == text.length()) {
                break;
            }
            String rest = text.substring(0, end).stripTrailing();
            links.removeIf(link -> !rest.contains(link.text()));
            text = rest;
        }
        return text;
    }

    /** Where a closing link starts that only points away; else the length of the text. */
    private int lastLink(String text, List<Link> links, boolean afterText) {
        Link link = links.isEmpty() ? new Link("", "") : links.get(links.size() - 1);
        int start = text.lastIndexOf(link.text());
        if (links.isEmpty() || start < 0 || link.text().length() > NOTE_CHARS) {
            return text.length();
        }
        String after = text.substring(start + link.text().length());
        if (after.codePoints().anyMatch(Character::isLetter)) {
            return text.length();
        }
        Matcher leadIn = LEAD_IN.matcher(text).region(Math.max(0, start - 12), start);
        int end = leadIn.find() ? leadIn.start() : start;
        String before = text.substring(0, end);
        String label = text.substring(end).strip();
        boolean pointing = POINTING.matcher(label).find();
        boolean fullStop = !pointing && TextMeasures.endsSentence(label);
        boolean lowerCase = Character.isLowerCase(link.text().charAt(0));
        boolean first = before.codePoints().noneMatch(Character::isLetterOrDigit);
        boolean apart = first || (TextMeasures.endsSentence(before) && !(fullStop && lowerCase));
        boolean more = is(NoteWording.MORE, label);
        if (more || is(NoteWording.LINK_LABEL, label)) {
            boolean capital =
                    more && !fullStop && Character.isUpperCase(link.text().charAt(0));
            return apart || pointing || capital ? end : text.length();
        }
        boolean sign = label.codePoints().noneMatch(ClosingNotes::isWriting);
        // In any language, a few words that lead to the story itself are an invitation to read on.
        boolean own =
                isOwn(link) && !fullStop && (afterText || !first) && words(label) <= 4 && !label.matches(".*\\d.*");
        boolean aside = isOwn(link) && afterText && text.startsWith("[") && text.indexOf(']') == text.length() - 1;
        return aside ? 0 : apart && (sign || own) ? end : text.length();
    }

    /** Where a closing note starts; else the length of the text. */
    private static int lastNote(String text, List<Link> links) {
        for (int start : sentenceStarts(text)) {
            if (isNote(text.substring(start), links, start == 0)) {
                return start;
            }
        }
        return topicList(text, links);
    }

    private static boolean isNote(String text, List<Link> links, boolean wholeLine) {
        if (has(NoteWording.TELEPHONE, text)) {
            return false;
        }
        boolean linked = links.stream().anyMatch(link -> text.contains(link.text())) || LinkShortener.areIn(text);
        boolean oneSentence = sentenceStarts(text).size() == 1;
        boolean fullStop = text.matches(".*\\p{L}[.!][\"”’]?");
        return (is(NoteWording.MORE, text) && (!fullStop || linked))
                || (is(NoteWording.SEE_ALSO, text) && isTeaser(text, links, wholeLine && !fullStop))
                || (linked
                        && ((oneSentence
                                        && is(NoteWording.MORE_AT, text)
                                        && (text.contains(":") || !has(NoteWording.REPORTED, text)))
                                || (wholeLine && is(NoteWording.APPEAL, text))))
                || (is(NoteWording.LINK_LABEL, text)
                        && text.matches("\\[[^\\]]{1,12}]|\\p{L}+ ?[»›→>]+|\\(?(?:mehr|more) ?(?:…|\\.{3})\\)?"))
                || (is(NoteWording.LABEL, text) && (wholeLine || !fullStop))
                || ((wholeLine || oneSentence) && isPromotion(text))
                || isPictureCredit(text);
    }

    private static boolean isPromotion(String text) {
        return is(NoteWording.PROMOTION, text) && !text.matches("[\"“„‘«].*") && !has(NoteWording.REPORTED, text);
    }

    /** What follows a label such as "Related:" is a headline or mostly links, and not a sentence with a link in it. */
    private static boolean isTeaser(String text, List<Link> links, boolean headline) {
        int linked = links.stream()
                .map(Link::text)
                .filter(text::contains)
                .mapToInt(String::length)
                .sum();
        return 3 * linked > text.length()
                || LinkShortener.areIn(text)
                || (headline && (linked > 0 || text.matches("(?i)read .*")));
    }

    /** Names follow the label, whereas "Images from space show the flood" goes on in small letters. */
    private static boolean isPictureCredit(String text) {
        Matcher credit = NoteWording.PICTURE_CREDIT.matcher(text);
        return credit.matches()
                && (credit.group(1) == null
                        || Arrays.stream(credit.group(1).split(" "))
                                .allMatch(word -> !word.matches("\\p{Ll}+,?")
                                        || word.matches("on|via|for|and|of|the|und|von|van|de|für|dpa|afp|epd|imago"
                                                + "|picture|alliance|images|privat")));
    }

    /** Where two or more links in brackets start that close a text of whole sentences; else its length. */
    private static int topicList(String text, List<Link> links) {
        for (int count = 2; count <= links.size() && text.endsWith(")"); count++) {
            String list = last(links, count).stream().map(Link::text).collect(Collectors.joining(", ", "(", ")"));
            int start = text.length() - list.length();
            if (text.endsWith(list) && text.substring(0, start).matches(".*[.!?][\"”“]? .*")) {
                return start;
            }
        }
        return text.length();
    }

    private static int footer(String text, List<Link> links) {
        Matcher footer =
                NoteWording.FOOTER.matcher(text).region(Math.max(0, text.length() - 2 * NOTE_CHARS), text.length());
        return footer.find()
                        && (!Character.isLowerCase(footer.group(1).charAt(0))
                                || links.stream().anyMatch(link -> link.text().equals(footer.group(1))))
                ? footer.start()
                : text.length();
    }

    /** The starts of the sentences that are near enough to the end to begin a note. */
    private static List<Integer> sentenceStarts(String text) {
        int from = Math.max(0, text.length() - NOTE_CHARS);
        List<Integer> starts = new ArrayList<>(from == 0 ? List.of(0) : List.of());
        Matcher gap = SENTENCE_START.matcher(text).region(from, text.length()).useTransparentBounds(true);
        while (gap.find()) {
            starts.add(gap.end());
        }
        return last(starts, MOST_IN_A_ROW);
    }

    private static <T> List<T> last(List<T> list, int count) {
        return list.subList(Math.max(0, list.size() - count), list.size());
    }

    private boolean isOwn(Link link) {
        return ownPath.length() > 1 && ownPath.equals(path(link.href()));
    }

    private static String path(String url) {
        return url.replaceFirst("^\\w+://[^/?]*", "").replaceFirst("(?:#|[?&]utm_).*", "");
    }

    private static long words(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> word.codePoints().anyMatch(Character::isLetter))
                .count();
    }

    static boolean isWriting(int c) {
        return Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_NUMBER;
    }
}
