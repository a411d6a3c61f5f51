package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.Article;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreakageTest {
    @ParameterizedTest
    @ValueSource(strings = {"<![CDATA[Text", "Text<!-- note"})
    void aSectionThatIsNeverClosedCostsNoOtherItem(String text) {
        String broken = "<item><title>Broken</title><description>" + text + "</description></item>\n  ";
        String sound = "<item><title>Sound</title><description><![CDATA[Text]]><!-- note --></description></item>";

        assertThat(Read.articles(Read.rss(broken + sound + broken)))
                .allMatch(article -> article.body().equals("Text"))
                .extracting(Article::title)
                .containsExactly("Broken", "Sound", "Broken");
    }

    @Test
    void itemsThatAreCommentedOutStayOut() {
        String old = "<item><title>Old</title></item>";

        assertThat(Read.articles(Read.rss("<!--" + old + old + "--><item><title>New</title></item>")))
                .extracting(Article::title)
                .containsExactly("New");
    }

    @ParameterizedTest
    @ValueSource(strings = {"</title>", "</link>", "</description>", "</\\w+>"})
    void aFieldWithoutItsEndTagDoesNotSwallowTheNext(String missing) {
        Article article = Read.item(("<title>Net</title><link>https://example.org/1</link>"
                        + "<description>At eight.</description><pubDate>2026-03-01T10:00Z</pubDate>")
                .replaceAll(missing, ""));

        assertThat(article.title()).isEqualTo("Net");
        assertThat(article.url()).isEqualTo("https://example.org/1");
        assertThat(article.body()).isEqualTo("At eight.");
        assertThat(article.published()).isEqualTo(Instant.parse("2026-03-01T10:00:00Z"));
    }

    @Test
    void aComplaintWithAnEmptyListIsNotAQuietDay() {
        assertThatThrownBy(
                        () -> Read.listing("{\"status\": \"ERROR\", \"errors\": [\"No such list\"], \"results\": []}"))
                .hasMessageContaining("No such list");
        assertThatThrownBy(() -> Read.listing("{\"results\": [], \"status\": \"ERROR\"}"))
                .hasMessageContaining("error");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sat, 12/19/2026 - 10:00 | 2026-12-19T10:00:00Z",
                "19/12/2026 10:00 | 2026-12-19T10:00:00Z",
                "Sa, 19 Dez 2026 10:00:00 GMT | 2026-12-19T10:00:00Z",
                "sam., 19 déc. 2026 10:00:00 +0100 | 2026-12-19T09:00:00Z",
                "mar, 14 juil. 2026 10:00:00 GMT | 2026-07-14T10:00:00Z",
                "mar, 13 ene 2026 10:00:00 GMT | 2026-01-13T10:00:00Z",
                "11/12/2026 10:00 |"
            })
    void aDateInLocalFormCountsUnlessItIsAmbiguous(String text, Instant date) {
        assertThat(Dates.parse(text)).isEqualTo(date);
    }

    @ParameterizedTest
    @ValueSource(strings = {"∞ Permalink", "Comments", "To read this article in full, please click here"})
    void aLinkThatOnlyAsksForAClickTakesNoAirTime(String words) {
        assertThat(Markup.body("<p>Text</p><p><a href='x'>" + words + "</a></p>"))
                .isEqualTo("Text");
    }

    @Test
    void aLinkedWordWithinASentenceStays() {
        assertThat(Markup.body("<p>See the <a href='x'>comments</a> below.</p>"))
                .isEqualTo("See the comments below.");
    }

    @Test
    void aPowerIsNotReadAsALongerNumber() {
        assertThat(Markup.body("<p>10<sup>-3</sup> or 10<sup>6</sup> on the 2<sup>nd</sup></p>"))
                .isEqualTo("10^-3 or 10^6 on the 2nd");
        assertThat(Markup.title("10<sup>6</sup> listeners")).isEqualTo("10^6 listeners");
    }
}
