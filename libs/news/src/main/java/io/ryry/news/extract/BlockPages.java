package io.ryry.news.extract;

import java.util.regex.Pattern;
import org.jsoup.nodes.Document;

/** Knows a captcha, a bot check or a refusal: a page with little text, and the words or the frame of a challenge. */
final class BlockPages {
    private static final int BODY_CHARS = 600;
    private static final int PAGE_CHARS = 3000;
    private static final Pattern TITLE = Pattern.compile("(?i)(?:just a moment|attention required|access denied"
            + "|access to this page has been (?:denied|blocked)|(?:403 |error 403\\W*)?forbidden|(?:429 )?too many requests"
            + "|pardon our interruption|are you a (?:robot|human)|security check|one more step|request rejected"
            + "|human verification|robot check|captcha)\\W*(?:[|–-].*)?");
    private static final Pattern WORDS = Pattern.compile("(?i)enable js and disable any ad ?blocker"
            + "|enable javascript and cookies to continue|checking (?:your browser before|if the site connection is secure)"
            + "|(?:verify(?:ing)?|confirm|prove|let us know) (?:that )?you(?: are|.re) (?:a human|human|not a (?:ro)?bot)"
            + "|sorry, you have been blocked|unusual (?:traffic|activity) from your computer|incapsula incident id"
            + "|you don.t have permission to access");
    private static final String CHALLENGE = "script[src*=captcha-delivery], iframe[src*=captcha-delivery],"
            + " iframe[src*=_Incapsula_Resource], #px-captcha, #challenge-form, #cf-challenge-running";

    private BlockPages() {}

    static boolean matches(Document page, String body) {
        if (body.length() > BODY_CHARS) {
            return false;
        }
        String text = page.body().text();
        return text.length() < PAGE_CHARS
                && (TITLE.matcher(TextMeasures.start(page.title(), 200)).matches()
                        || WORDS.matcher(text).find()
                        || page.selectFirst(CHALLENGE) != null);
    }
}
