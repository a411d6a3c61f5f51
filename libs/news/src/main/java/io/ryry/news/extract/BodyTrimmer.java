package io.ryry.news.extract;

import static io.ryry.news.extract.NoteWording.phrases;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Takes out of a page's article the {@link Notes}, and the furniture that only pages have. */
final class BodyTrimmer {
    private static final int REFRAIN_CHARS = 100;
    private static final int REPEAT_REACH = 5;
    private static final int SECTION_PROSE = 100;

    private static final Pattern LABEL = phrases("""
            \\W*(?:supported by|don.t miss|loading|share|tweet|print|e-?mail|comments?|image|photo|video|continue reading.{0,30}
            |(?:story|article) continues.{0,40}|scroll (?:down|to continue).{0,30})\\W*""");
    private static final Pattern POINTER = phrases("""
            ^\\W*(?:(?:read|see) (?:more|also|next)|also (?:read|see)|related(?: \\w+)?|recommended|tags?
            |filed under|don.t miss|must read|(?:photo|image|picture)s?(?: credits?| source)?|credit|more|watch)\\s?[:|]
            |^\\W*(?:click|tap) here|^(?:©|copyright (?:©|\\d{4}))|all rights reserved(?:\\.|$)
            |^\\W*(?:subscribe (?:for|to)|(?:sign up|subscribe) (?:now|here|today))\\b|^[^\\w"“]*(?:follow|like) .{0,50}on (?:twitter|facebook|instagram)
            |(?:^\\W*|you can (?:also )?)(?:sign up|subscribe)\\b.{0,60}\\bnewsletter|already a (?:subscriber|member)\\?
            |(?:subscribe|log in|sign in|register).{0,40} to (?:continue|keep) reading
            |^to (?:continue|keep) reading|^this (?:article|story|content) is (?:only )?(?:available|reserved|for)\\b.{0,30}subscribers
            |^(?:please )?(?:enable|turn on) javascript|^you need to enable javascript|^your browser does(?: not|n.t) support
            |^(?:this (?:web)?site|we) uses? cookies|^this site uses akismet""");
    private static final Pattern ENDING = phrases("""
            \\W*(?:related(?: (?:articles?|stories|posts?|news|content|coverage))?|more (?:from|on|stories).{0,30}
            |you (?:may|might) (?:also )?like|recommended(?: for you)?|read (?:more|next)|about the authors?
            |leave a (?:reply|comment)|(?:\\d+ )?comments|most (?:read|popular)|share this.{0,10})\\W*""");
    private static final Pattern INVITATION = phrases(
            "\\b(?:follow|subscribe|sign up|newsletter|your inbox|click here|contact|e-?mail|reached at|join our|listen (?:to|back)|let us know)\\b");
    private static final Pattern BYLINE = phrases("^(?:by|written by|posted|published|updated|last updated)\\b");

    private static final Pattern BIOGRAPHY = Pattern.compile(
            "(?:\\p{Lu}\\S+ ){2,3}(?:is|ist) (?:an? |the |\\S+['’]s )?(?:\\S+ ){0,3}"
                    + "(?:writer|reporter|editor|journalist|correspondent|columnist|curator|Redakteur|Autor|Journalist|Korrespondent)");

    private static final Pattern SMALL_PRINT = phrases("font-size: ?(?:[6-9]|10)px");
    private static final Pattern SIGN_OFF =
            phrases("\\W*(?:additional reporting by .{1,80}|(?:last )?updated(?: at)? [\\d:. apm]+)");

    private BodyTrimmer() {}

    static List<TextBlock> trim(List<TextBlock> blocks, String headline, String link) {
        double total = blocks.stream().mapToDouble(TextBlock::prose).sum();
        double seen = 0;

        List<TextBlock> kept = new ArrayList<>();
        for (int i = 0; i < blocks.size(); i++) {
            TextBlock block = blocks.get(i);
            String text = block.text();
            boolean brief = text.length() < Notes.NOTE_CHARS;
            if (TimesMarkers.endsBody(text)
                    || (brief && seen > 0.8 * total && ENDING.matcher(text).matches())) {
                break;
            }
            boolean note = brief
                    && (LABEL.matcher(text).matches() || POINTER.matcher(text).find());
            boolean heading = brief && seen == 0 && isHeading(block, headline);
            // Pages carry some passages twice, once for wide screens and once for narrow ones.
            boolean repeat = text.length() > REFRAIN_CHARS
                    && kept.subList(Math.max(0, kept.size() - REPEAT_REACH), kept.size()).stream()
                            .anyMatch(earlier -> earlier.text().equals(text));
            if (!note && !heading && !repeat && (!isPointer(block) || opensSection(blocks, i))) {
                kept.add(block);
                seen += block.prose();
            }
        }
        kept = new Notes(link).without(kept);
        while (!kept.isEmpty() && isLeftOver(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        return kept;
    }

    /** The headline, byline or date, which are given separately. */
    private static boolean isHeading(TextBlock block, String headline) {
        return block.region().tag().equals("h1")
                || (TextMeasures.share(block.text(), headline) > 0.85
                        && TextMeasures.share(headline, block.text()) > 0.7)
                || (!TextMeasures.endsSentence(block.text())
                        && BYLINE.matcher(block.text()).find());
    }

    /** An invitation in italics, or a link that stands alone and is no sentence, quotation or table. */
    private static boolean isPointer(TextBlock block) {
        boolean aside = block.isItalic()
                && block.linked() > 0
                && block.text().length() < Notes.NOTE_CHARS
                && INVITATION.matcher(block.text()).find();
        return aside
                || (block.isLink()
                        && !isSentence(block)
                        && !block.isTable()
                        && !block.region().tag().matches("blockquote|tr"));
    }

    /** A heading may be a link to what its section is about. */
    private static boolean opensSection(List<TextBlock> blocks, int at) {
        return blocks.get(at).isHeading()
                && at + 1 < blocks.size()
                && blocks.get(at + 1).prose() > SECTION_PROSE;
    }

    /** The headline of another story has no full stop. */
    private static boolean isSentence(TextBlock block) {
        return block.region().tag().equals("p") && block.text().matches(".*[^.]\\.[\"”’]?");
    }

    /** A heading whose section was furniture, a note on the author or the time, or small print. */
    private static boolean isLeftOver(TextBlock block) {
        boolean brief = block.text().length() < Notes.NOTE_CHARS;
        return block.isHeading()
                || (brief && block.isItalic() && BIOGRAPHY.matcher(block.text()).lookingAt())
                || (brief
                        && block.region().tag().equals("p")
                        && SMALL_PRINT
                                .matcher(block.region().element.attr("style"))
                                .find())
                || (brief && SIGN_OFF.matcher(block.text()).matches())
                || block.text().endsWith(":")
                || block.text().chars().noneMatch(Character::isLetterOrDigit);
    }
}
