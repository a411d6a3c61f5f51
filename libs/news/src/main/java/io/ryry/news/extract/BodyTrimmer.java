package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Takes out of an article's blocks what the publisher says to the reader, as against what the writer says. */
final class BodyTrimmer {
    private static final int NOTE_CHARS = 320;
    private static final int REFRAIN_CHARS = 100;
    private static final int REPEAT_REACH = 5;

    private static final Pattern LABEL = phrases("""
            \\W*(?:advert(?:isement|ising)?s?|sponsored(?: content| links)?|supported by|skip advertisement|anzeige
            |publicidad|publicidade|publicité|реклама|loading|share(?: this(?: \\w+)?| on \\w+)?|tweet|print|e-?mail
            |like this|comments?|\\d+ (?:comments?|shares?|min(?:ute)?s? read)|image|photo|video|continue reading.{0,30}
            |(?:story|article) continues.{0,40}|scroll (?:down|to continue).{0,30})\\W*""");
    private static final Pattern POINTER = phrases("""
            ^\\W*(?:(?:read|see) (?:more|also|next)|also (?:read|see)|related(?: \\w+)?|more|watch|recommended|tags?
            |filed under|don.t miss|must read|(?:photo|image|picture)s?(?: credits?| source)?|credit)\\s?[:|]
            |^\\W*(?:click|tap) here|^(?:©|copyright (?:©|\\d{4}))|all rights reserved
            |^\\W*(?:sign up|subscribe) (?:for|to|now|here|today)|^\\W*(?:follow|like) .{0,50}on (?:twitter|facebook|instagram)
            |(?:sign up|subscribe)\\b.{0,60}\\bnewsletter|already a (?:subscriber|member)\\?
            |(?:subscribe|log in|sign in|register).{0,40} to (?:continue|keep) reading
            |^to (?:continue|keep) reading|^this (?:article|story|content) is (?:only )?(?:available|reserved|for)\\b.{0,30}subscribers
            |^(?:please )?(?:enable|turn on) javascript|^you need to enable javascript|^your browser does(?: not|n.t) support
            |^(?:this (?:web)?site|we) uses? cookies|^this site uses akismet""");
    private static final Pattern ENDING = phrases("""
            \\W*(?:related(?: (?:articles?|stories|posts?|news|content|coverage))?|more (?:from|on|stories).{0,30}
            |you (?:may|might) (?:also )?like|recommended(?: for you)?|read (?:more|next)|about the authors?
            |leave a (?:reply|comment)|(?:\\d+ )?comments|most (?:read|popular)|share this.{0,10})\\W*""");
    private static final Pattern INVITATION =
            phrases("\\b(?:follow|subscribe|sign up|newsletter|your inbox|click here|contact|e-?mail|reached at)\\b");
    private static final Pattern BYLINE = phrases("^(?:by|written by|posted|published|updated|last updated)\\b");

    private BodyTrimmer() {}

    static List<String> paragraphs(List<TextBlock> blocks, String headline) {
        double total = blocks.stream().mapToDouble(TextBlock::prose).sum();
        double seen = 0;

        List<TextBlock> kept = new ArrayList<>();
        for (TextBlock block : blocks) {
            String text = block.text();
            boolean brief = text.length() < NOTE_CHARS;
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
            if (!note && !heading && !repeat && !isPointer(block)) {
                kept.add(block);
                seen += block.prose();
            }
        }
        while (!kept.isEmpty() && isLeftOver(kept.get(kept.size() - 1))) {
            kept.remove(kept.size() - 1);
        }
        return kept.stream().map(TextBlock::text).toList();
    }

    /** The headline, byline or date, which are given separately. */
    private static boolean isHeading(TextBlock block, String headline) {
        return block.region().tag().equals("h1")
                || (TextMeasures.share(block.text(), headline) > 0.85
                        && TextMeasures.share(headline, block.text()) > 0.7)
                || (!TextMeasures.endsSentence(block.text())
                        && BYLINE.matcher(block.text()).find());
    }

    /** An invitation in italics, or a link that stands alone outside a quotation or a table. */
    private static boolean isPointer(TextBlock block) {
        boolean aside = block.isItalic()
                && block.linked() > 0
                && block.text().length() < NOTE_CHARS
                && INVITATION.matcher(block.text()).find();
        return aside || (block.isLink() && !block.region().tag().matches("blockquote|tr"));
    }

    /** A heading whose section was furniture. */
    private static boolean isLeftOver(TextBlock block) {
        return block.isHeading()
                || block.text().endsWith(":")
                || block.text().chars().noneMatch(Character::isLetterOrDigit);
    }

    private static Pattern phrases(String lines) {
        return Pattern.compile(lines.replace("\n", ""), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
    }
}
