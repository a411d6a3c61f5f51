package io.ryry.news.extract;

import static io.ryry.news.extract.NoteWording.has;
import static io.ryry.news.extract.NoteWording.is;

import java.util.ArrayList;
import java.util.List;

/**
 * Takes out of a feed's item or a page's article what is said to the reader, as against what is reported. A note is a
 * whole line or follows the last sentence of one, so no rule takes words out of a sentence.
 */
final class Notes {
    static final int NOTE_CHARS = 320;

    private static final int CAPTION_CHARS = 120;
    private static final int MOST_LINKS = 30;

    private final ClosingNotes closing;

    /** The link is the story's own address, if that is known. */
    Notes(String link) {
        closing = new ClosingNotes(link);
    }

    List<TextBlock> without(List<TextBlock> blocks) {
        List<TextBlock> kept = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            TextBlock block = blocks.get(i);
            int listEnd = endOfLinks(blocks, i);
            if (block.place().laidOut()) {
                // These signs part the sections of a weather product for machines.
                String rows = block.text().replaceAll("(?m)^(?:\\$\\$|&&)$\\n?", "");
                kept.addAll(rows.isBlank() ? List.of() : List.of(block.with(rows.stripTrailing())));
            } else if (listEnd > i) {
                i = listEnd;
            } else if (!isCaption(block, blocks.size()) && !isVoteCount(blocks, i)) {
                String text = goesOn(blocks, i) || isAnnouncedAddress(block, kept)
                        ? LinkShortener.shrink(block.text())
                        : LinkShortener.clean(closing.trim(block, !kept.isEmpty()));
                boolean divides = !kept.isEmpty() && i + 1 < blocks.size() && text.matches("_{3,5}|-{3,5}");
                if (divides || text.codePoints().anyMatch(ClosingNotes::isWriting)) {
                    kept.add(block.with(LinkShortener.withoutHashes(text, block.links())));
                }
            }
        }
        return kept;
    }

    /** As after "For shelters, see:". */
    private static boolean isAnnouncedAddress(TextBlock block, List<TextBlock> before) {
        return !before.isEmpty()
                && before.get(before.size() - 1).text().endsWith(":")
                && LinkShortener.isAddress(block.text());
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
                TextBlock line = blocks.get(++end);
                links |= !line.links().isEmpty() || LinkShortener.areIn(line.text());
                if (has(NoteWording.TELEPHONE, line.text())) {
                    return heading;
                }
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
        return (blocks > 2 && ClosingNotes.endsInPictureCredit(block.text()))
                || ((withPicture || block.isItalic())
                        && !block.isHeading()
                        && !is(NoteWording.LATE_NEWS, block.text())
                        && block.text().length() < CAPTION_CHARS
                        && !block.text().endsWith(":")
                        && !TextMeasures.endsSentence(block.text()));
    }
}
