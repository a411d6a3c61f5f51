package io.ryry.news.extract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.TooLargeException;
import java.nio.charset.Charset;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All the news here is sample text. */
class ExtractorTest {
    private static final String FIRST =
            "The harbour reopened on Monday after a week of storms, and the first ferry left the north quay at dawn.";
    private static final String SECOND =
            "Engineers said that the breakwater had held, though forty metres of its railing were lost to the sea.";
    private static final String THIRD =
            "Fishing crews, who had been ashore for nine days, expect to land their first catch by the end of the week.";
    private static final String BODY = FIRST + "\n\n" + SECOND + "\n\n" + THIRD;
    private static final String OTHER =
            "Something else entirely is said here, at a length that could be taken for the running text of a story.";

    private static Extracted extract(String html) {
        return Extractor.extract(html.getBytes(UTF_8), "text/html", "https://www.example.org/news/harbour");
    }

    private static String p(String text) {
        return "<p>" + text + "</p>";
    }

    private static String article(String insert) {
        return "<h1>Harbour reopens</h1><div>" + p(FIRST) + p(SECOND) + insert + p(THIRD) + "</div>";
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<figure><img src=a.jpg><figcaption>%s</figcaption></figure>",
                "<div><img src=a.jpg><p>%s</p></div>",
                "<p><span class=photo-credit>%s</span></p>",
                "<div class=ad-slot>%s</div>",
                "<div class=newsletterSignup><p>%s</p></div>",
                "<aside>%s</aside>",
                "<script>var text = '%s';</script>",
                "<p style='display: none'>%s</p>",
                "<ul><li><a href=/a>%s</a><li><a href=/b>More</a></ul>",
                "<p>Read more: <a href=/a>Storms ahead</a></p>",
                "<p><em>Get the morning briefing <a href=/a>here</a>, in your inbox.</em></p>",
                "<p>Advertisement</p>",
                "<p><em><a href=/f>Join our forum</a> to talk about harbours and all that floats.</em></p>",
                "<p>Subscribe today to continue reading.</p>",
                "<p>" + FIRST + "</p>"
            })
    void leavesOutWhatIsSetIntoTheArticle(String insert) {
        assertThat(extract(article(insert.replace("%s", OTHER))).body()).isEqualTo(BODY);
    }

    @Test
    void keepsHeadingsListsQuotationsAndTableRows() {
        String body = extract(article("<h2>Damage</h2><ul><li>Two cranes<li>One shed</ul>"
                        + "<blockquote>We were lucky.</blockquote><table><tr><td>Wind<td>60 knots</table>"))
                .body();

        assertThat(body).contains("\n\nDamage\n\nTwo cranes\n\nOne shed\n\nWe were lucky.\n\nWind 60 knots\n\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<p><em>Ann Lee is a staff writer.</em>",
                "<p style='font-size:10px'>Rude comments are removed.",
                "<p>Updated at 1:23 p.m."
            })
    void leavesOutWhatIsAddedAtTheEnd(String note) {
        assertThat(extract("<div>" + p(FIRST) + p(SECOND) + p(THIRD) + note).body())
                .isEqualTo(BODY);
    }

    @Test
    void keepsALinkedHeadingAboveItsSection() {
        assertThat(extract(article("<h3><a href=/a>North quay</a></h3>" + p(OTHER + " " + FIRST)))
                        .body())
                .contains("\n\nNorth quay\n\n");
    }

    @Test
    void longCommentsDoNotOutweighTheArticle() {
        String comments = "<div id=comments>" + p(OTHER).repeat(40) + "</div>";

        assertThat(extract(article("") + comments).body()).isEqualTo(BODY);
        assertThat(extract(article(comments)).body()).isEqualTo(BODY);
    }

    @Test
    void joinsAnArticleThatIsSplitIntoLikeParts() {
        String part = "<div class=row><div class=column>%s</div></div>";
        String html = "<main>" + part.formatted(p(FIRST) + p(SECOND)) + "<div class=ad>Buy</div>"
                + part.formatted(p(THIRD)) + "</main>";

        assertThat(extract(html).body()).isEqualTo(BODY);
    }

    @Test
    void readsParagraphsMadeWithLineBreaksInALayoutTable() {
        String html = "<table><tr><td><a href=/>Home</a><td>" + FIRST + "<br><br>" + SECOND + "<br><br>" + THIRD;

        assertThat(extract(html).body()).isEqualTo(BODY);
    }

    @Test
    void leavesAHoverCardOutOfItsSentence() {
        String html = p("Mayor <a href=/m>Moss</a><span class=popover>All about her</span> spoke. " + FIRST);

        assertThat(extract(html).body()).isEqualTo("Mayor Moss spoke. " + FIRST);
    }

    @Test
    void readsAPageThatIsHiddenUntilItsScriptRuns() {
        assertThat(extract("<div style=display:none>" + article("") + "</div>").body())
                .isEqualTo(BODY);
    }

    @Test
    void takesTheDeclaredBodyOfAnEmptyPageUnlessItIsPaidFor() {
        String html = "<script type=application/ld+json>{\"@type\":\"NewsArticle\",\"isAccessibleForFree\":%s,"
                + "\"articleBody\":\"" + FIRST + "\\n" + SECOND + "\"}</script><div id=app></div>";

        assertThat(extract(html.formatted(true)).body()).isEqualTo(FIRST + "\n\n" + SECOND);
        assertThat(extract(html.formatted(false)).body()).isEmpty();
    }

    @Test
    void aFrontPageHasNoBody() {
        String teaser = "<article><h2><a href=/a>Harbour reopens</a></h2>" + p(FIRST) + "</article>";

        assertThat(extract(teaser.repeat(12)).body()).isEmpty();
    }

    @Test
    void followsTheTimesMarkersAndStopsAtItsPaywallNote() {
        Extracted page = extract("<h1>Section</h1><h1 data-testid=headline>Harbour Reopens</h1>"
                + "<section name=articleBody>" + p(FIRST)
                + "<div data-testid=optimistic-truncator-message><p>Thank you for your patience.</div>"
                + p("We are having trouble retrieving the article content.") + p(SECOND) + "</section>"
                + "<div>" + p(OTHER).repeat(9) + "</div>");

        assertThat(page.title()).isEqualTo("Harbour Reopens");
        assertThat(page.body()).isEqualTo(FIRST);
    }

    @Test
    void readsHeadlineBylineAndDateFromMetadata() {
        Extracted page = extract("<title>Harbour reopens - Example</title><meta name=author content='By Sample Desk'>"
                + "<meta property=article:published_time content=2024-03-04T06:30:00+0100><h1>Example</h1>" + p(FIRST));

        assertThat(page)
                .isEqualTo(new Extracted(
                        "Harbour reopens", FIRST, "Sample Desk", Instant.parse("2024-03-04T05:30:00Z"), false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0001-01-01T00:00:00Z", "2024-13-45", "yesterday"})
    void ignoresADateThatCannotBeRight(String date) {
        assertThat(extract("<meta name=date content=" + date + ">" + article(""))
                        .published())
                .isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<title>Just a moment...</title><p>" + OTHER,
                "<p>Please enable JS and disable any ad blocker",
                "<div id=px-captcha></div>",
                "<h1>Sorry, you have been blocked</h1>"
            })
    void knowsABlockPage(String html) {
        assertThat(extract(html)).isEqualTo(new Extracted("", "", null, null, true));
    }

    @Test
    void anArticleAboutCaptchasIsNoBlockPage() {
        String html =
                "<title>Access denied: life offline</title>" + p("Sites ask you to verify you are human. " + FIRST)
                        + p(SECOND) + p(THIRD) + p(OTHER) + p(FIRST + SECOND) + p(SECOND + THIRD);

        assertThat(extract(html).blocked()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, '', '', Café “Nord”",
        "windows-1252, utf-8, '', Café “Nord”",
        "UTF-8, iso-8859-2, '', Café “Nord”",
        "UTF-16, '', utf-8, Café “Nord”",
        "windows-1251, windows-1251, '', Гавань",
        "Shift_JIS, '', shift_jis, 港が再開",
        "UTF-8, no-such-set, '', Гавань"
    })
    void decodesWhateverIsDeclared(String real, String header, String meta, String headline) {
        String html = "<meta charset='" + meta + "'><h1>" + headline + "</h1>" + p(FIRST);

        Extracted page = Extractor.extract(html.getBytes(Charset.forName(real)), "text/html; charset=" + header, null);

        assertThat(page.title()).isEqualTo(headline);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<div>", "<span class=ad>", "<b a=1><p>", "<table><tr><td>", "<!---->"})
    void readsTheArticleBeforeEndlessMarkup(String markup) {
        assertThat(extract(article("") + markup.repeat(150_000)).body()).isEqualTo(BODY);
    }

    @Test
    void refusesAPageBeyondTheLimit() {
        assertThatThrownBy(() -> Extractor.extract(new byte[Extractor.LIMIT_BYTES + 1], null, null))
                .isInstanceOf(TooLargeException.class);
    }

    @Test
    void anEmptyPageGivesNothing() {
        assertThat(extract("")).isEqualTo(new Extracted("", "", null, null, false));
    }
}
