package io.ryry.news.extract;

import io.ryry.news.extract.TextBlock.Link;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Takes out of a feed's item or a page's article what is said to the reader, as against what is reported. A note is a
 * whole line or follows the last sentence of one, so no rule takes words out of a sentence.
 */
final class Notes {
    static final int NOTE_CHARS = 320;

    private static final int CAPTION_CHARS = 120;
    private static final int MOST_IN_A_ROW = 6;
    private static final int MOST_LINKS = 30;
    private static final Pattern SENTENCE_START =
            Pattern.compile("(?<=[.!?…][\"”“’\\])]?) (?=\\W{0,3}\\p{L}|©)|(?<=[.!?…])(?=\\[)");
    private static final Pattern LEAD_IN = Pattern.compile("[ \\[(|·•»›>→–—-]{0,12}$");
    private static final Pattern POINTING = Pattern.compile("[\\[|·•»›>→…]|\\.\\.\\.");
    private static final Pattern ONLY_COMMAS = Pattern.compile("\\((?:, ?)+\\)");

    private final String ownPath;

    /** The link is the story's own address, if that is known. */
    Notes(String link) {
        ownPath = path(link);
    }

    List<TextBlock> without(List<TextBlock> blocks) {
        List<TextBlock> kept = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            TextBlock block = blocks.get(i);
            int listEnd = endOfLinks(blocks, i);
            if (block.place().laidOut()) {
                kept.add(block);
            } else if (listEnd > i) {
                i = listEnd;
            } else if (!isCaption(block, blocks.size()) && !isVoteCount(blocks, i)) {
                String text = goesOn(blocks, i)
                        ? Addresses.shrink(block.text())
                        : Addresses.clean(trim(block, !kept.isEmpty()));
                boolean divides = !kept.isEmpty() && i + 1 < blocks.size() && text.matches("_{3,5}|-{3,5}");
                if (divides || text.codePoints().anyMatch(Notes::isWriting)) {
                    kept.add(block.with(text));
                }
            }
        }
        return kept;
    }

    /** Only above a count of comments, since a match has points too. */
    private static boolean isVoteCount(List<TextBlock> blocks, int at) {
        return at + 1 < blocks.size()
                && is(NoteWording.VOTES, blocks.get(at).text())
                && is(NoteWording.MORE, blocks.get(at + 1).text());
    }

    /** Whether a line break falls in the middle of a sentence. */
    private static boolean goesOn(List<TextBlock> blocks, int at) {
        return at + 1 < blocks.size()
                && blocks.get(at + 1).place().paragraph()
                        == blocks.get(at).place().paragraph()
                && blocks.get(at + 1).text().matches("\\p{Ll}+[ ,.](?![\\p{L}.]*/).*")
                && !TextMeasures.endsSentence(blocks.get(at).text())
                && !blocks.get(at + 1).isLink();
    }

    /** The last block of the list that a heading such as "Related" opens; without one, the index as given. */
    private static int endOfLinks(List<TextBlock> blocks, int heading) {
        int end = heading;
        String text = blocks.get(heading).text();
        if (text.length() < CAPTION_CHARS && is(NoteWording.LIST_HEADING, text)) {
            boolean listed = end + 1 < blocks.size() && blocks.get(end + 1).isListItem();
            boolean links = false;
            while (end + 1 < Math.min(blocks.size(), heading + MOST_LINKS)
                    && (listed ? blocks.get(end + 1).isListItem() : isLinkLine(blocks.get(end + 1)))) {
                links |= !blocks.get(++end).links().isEmpty();
            }
            return links ? end : heading;
        }
        return end;
    }

    private static boolean isLinkLine(TextBlock block) {
        return block.isLink() || block.text().matches("[^:]{1,40}: \\S+[./@]\\S+");
    }

    /** A few words under a picture, in its paragraph or in italics, that are no sentence or end in a credit. */
    private static boolean isCaption(TextBlock block, int blocks) {
        if (!block.place().underPicture() || blocks == 1 || block.text().length() > NOTE_CHARS) {
            return false;
        }
        Region region = block.region();
        boolean withPicture = region.tag().equals("p") && region.images > 0 && region.size() == 1;
        return sentenceStarts(block.text()).stream()
                        .anyMatch(start -> isPictureCredit(block.text().substring(start)) && blocks > 2)
                || ((withPicture || block.isItalic())
                        && !block.isHeading()
                        && block.text().length() < CAPTION_CHARS
                        && !block.text().endsWith(":")
                        && !TextMeasures.endsSentence(block.text()));
    }

    private String trim(TextBlock block, boolean afterText) {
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
        boolean sign = label.codePoints().noneMatch(Notes::isWriting);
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
        return text.length();
    }

    private static boolean isNote(String text, List<Link> links, boolean wholeLine) {
        boolean linked = links.stream().anyMatch(link -> text.contains(link.text())) || Addresses.areIn(text);
        boolean oneSentence = sentenceStarts(text).size() == 1;
        boolean fullStop = text.matches(".*\\p{L}[.!][\"”’]?");
        return (is(NoteWording.MORE, text) && (!fullStop || linked))
                || (linked
                        && ((oneSentence && is(NoteWording.MORE_AT, text))
                                || is(NoteWording.SEE_ALSO, text)
                                || (wholeLine && is(NoteWording.APPEAL, text))))
                || (is(NoteWording.LINK_LABEL, text)
                        && text.matches("\\[[^\\]]{1,12}]|\\p{L}+ ?[»›→>]+|(?:mehr|more) ?(?:…|\\.{3})"))
                || (is(NoteWording.LABEL, text) && (wholeLine || !fullStop))
                || ((wholeLine || oneSentence) && is(NoteWording.PROMOTION, text) && !text.matches("[\"“„‘«].*"))
                || isPictureCredit(text)
                || (!wholeLine && isTopicList(text, links));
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

    /** Nothing but links in brackets. */
    private static boolean isTopicList(String text, List<Link> links) {
        String rest = text;
        for (int i = links.size() - 1; i >= 0 && text.startsWith("("); i--) {
            int at = rest.lastIndexOf(links.get(i).text());
            rest = at < 0
                    ? rest
                    : rest.substring(0, at)
                            + rest.substring(at + links.get(i).text().length());
        }
        return ONLY_COMMAS.matcher(rest).matches();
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

    private static boolean is(Pattern wording, String text) {
        return wording.matcher(text).matches();
    }

    private static long words(String text) {
        return Arrays.stream(text.split(" "))
                .filter(word -> word.codePoints().anyMatch(Character::isLetter))
                .count();
    }

    private static boolean isWriting(int c) {
        return Character.isLetterOrDigit(c) || Character.getType(c) == Character.OTHER_NUMBER;
    }
}
