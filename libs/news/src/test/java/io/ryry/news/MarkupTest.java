package io.ryry.news;

import static io.ryry.news.Read.item;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What markup means, in a feed and on a page alike. All the news is sample text, and a ¶ stands for a line end. */
class MarkupTest {
    private static final String PROSE =
            "The harbour reopened on Monday after a week of storms, and the first ferry left the north quay at dawn.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p>It is open <del>until May</del>, they say.                     | It is open, they say.
            <p>Toll <span style='color:red;TEXT-DECORATION-LINE: line-through'>9</span> 4 | Toll 4
            <p class=strikethrough>Closed<p class=strike-news>Open       | Open
            <p>Toll 4̶0̶ 14                                                     | Toll 14
            <p>2<sup>3</sup>/<sub>4</sub> in, 1<sup>1/2</sup> h, <sup>1</sup>&frasl;<sub>8</sub> | 2 3/4 in, 1 1/2 h, 1/8
            <p>5<span class=num>1</span>&frasl;<span>4</span> miles           | 5 1/4 miles
            <p>10<sup>&minus;3</sup>, 2<sup>n</sup>, x<sup>2</sup>, 9 km<sup>2</sup>, 1<sup>st</sup> | 10^-3, 2^n, x², 9 km2, 1st
            <p>$19<sup>99</sup> um 20<sup>15</sup> Uhr bei 3<sup>o</sup>C     | $19.99 um 20.15 Uhr bei 3°C
            <p>In 2019<sup><a href=#n>1</a></sup> he said <q>no</q>.          | In 2019[1] he said "no".
            <p>In 2019<sup>1</sup> it was <span class=strike>9</span> 4.      | In 2019[1] it was 4.
            <pre>A   1¶&amp;&amp;¶B   $$¶¶$$¶¶C</pre>                         | A   1¶B   $$¶¶C
            <table><tr><th>Road<th>Now<tr><td>A1<td><img alt=shut></table>    | Road  Now¶────  ────¶A1    shut
            <p>One<br>two<br><br>three<br></p><p><br>four                     | One¶two¶¶three¶¶four
            <p>See<br>https://example.org/a<br>for the list.                  | See¶example.org¶for the list.
            <ol reversed><li>Bronze<li><p>Silver<li>Gold</ol>                 | 3. Bronze¶2. Silver¶1. Gold
            <ol><li>Up<ol><li>In<li>Out</ol><li value=7>Down</ol><ol><li>New</ol> | 1. Up¶1.1. In¶1.2. Out¶7. Down¶¶1. New
            <ol type=a><li><s>Off</s><li>On</ol><ol type=I start=4><li>Act</ol> | b. On¶¶IV. Act
            <ol><li>1. Typed<li>2. Twice</ol>                                 | 1. Typed¶2. Twice
            <pre>A   <b>1</b>¶ B  <s>3</s> 2¶¶C<br>D</pre>                    | A   1¶ B    2¶¶C¶D
            <table><caption>Tides</caption><tr><td>High<td>4 m<tr><td>Low<td></table> | Tides¶¶────  ───¶High  4 m¶Low
            <table><tr><th><th>Mo<th>Tu<tr><th>Kiel<td><s>4</s><td>5</table>  | `      Mo  Tu¶────  ──  ──¶Kiel      5`
            <table><tr><td>Port<td>Wind<td>Sea<tr><td>Kiel<td>4<td>calm</table> | Port  Wind  Sea¶────  ────  ────¶Kiel  4     calm
            <table><tr><th>A<th>B<th>C<tr><td rowspan=2>x<td colspan=2>y<tr><td>1<td>2</table> | A  B  C¶─  ─  ─¶x  y  y¶x  1  2
            <table><tr><th>A<th>B<tr><td colspan=2>North<tr><td>1<td>2</table> | North¶¶A  B¶─  ─¶1  2
            <table><tr><td><img src=a><td>Only a frame.</table>               | Only a frame.
            """)
    void markupKeepsItsMeaning(String html, String text) {
        String between = "<p>" + PROSE + "</p>" + html.replace('¶', '\n') + "<p>" + PROSE + " Again.</p>";
        String expected = PROSE + "\n\n" + text.replace('¶', '\n') + "\n\n" + PROSE + " Again.";

        assertThat(body(between)).isEqualTo(expected);
        assertThat(PageReader.read(between.getBytes(UTF_8), null, null)
                        .article()
                        .body())
                .isEqualTo(expected);
    }

    @Test
    void aTableTooWideForAnyPageIsWrittenRowByRow() {
        assertThat(body("<table><tr><th>Port<th>Wind<th>Outlook<tr><td>Kiel<td><td>" + PROSE + "</table>"))
                .isEqualTo("Port: Kiel\nOutlook: " + PROSE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Wind: west 4¶Sea: slight                                        | Wind: west 4¶Sea: slight
            `¶    The ferry to the islands is late today because of the¶    North Sea swell, and¶    waits.¶  ` | The ferry to the islands is late today because of the North Sea swell, and waits.
            Port   Wind¶Kiel   4¶¶Calm later.                                | Port   Wind¶Kiel   4¶¶Calm later.
            """)
    void plainTextKeepsTheLineEndsThatAreMeant(String typed, String text) {
        assertThat(body(typed.replace('¶', '\n'))).isEqualTo(text.replace('¶', '\n'));
    }

    @Test
    void deletedTextGoesFromHeadlinesAndFromEveryKindOfField() {
        String html = "Toll <span style=\"text-decoration:line-through\">40</span> 14";
        Article bare = item("<title>Road <del>closed</del> open</title><description>" + html + "</description>");
        Article both = item("<description>Toll 40 14</description><content:encoded>" + html + "</content:encoded>");
        String json = "{\"items\": [{\"content_text\": \"Toll 40 14\", \"content_html\": \"Toll <s>40</s> 14\"}]}";
        byte[] page = ("<h1>Road <s>closed</s> open</h1><p>" + PROSE).getBytes(UTF_8);

        assertThat(bare.title()).isEqualTo("Road open");
        assertThat(bare.body()).isEqualTo("Toll 14");
        assertThat(both.body()).isEqualTo("Toll 14");
        assertThat(Read.articles(json).get(0).body()).isEqualTo("Toll 14");
        assertThat(PageReader.read(page, null, null).article().title()).isEqualTo("Road open");
    }

    /** The id is the one that the first release gave. */
    @Test
    void anItemWithoutALinkKeepsItsIdHoweverItsTextIsCleaned() {
        Article article =
                item("<title>Toll</title><description><![CDATA[<h1>Toll</h1><s>40</s> 14<br>hurt]]></description>");

        assertThat(article.body()).isEqualTo("14\nhurt");
        assertThat(article.id()).isEqualTo("2fe8c17b1b7280fe01143efd");
    }

    @Test
    void anItemWithoutAGuidIsKnownByItsWordsBeforeCleaning() {
        Item item = Read.listing(Read.rss(
                        "<item><title>Toll</title><link>/a</link><description>Toll. It is 14.</description></item>"))
                .items()
                .get(0);

        assertThat(item.article().body()).isEqualTo("It is 14.");
        assertThat(item.wordingId()).isEqualTo(item.spareId()).isIn(item.aliases());
    }

    private static String body(String html) {
        return item("<title>News</title><description><![CDATA[" + html + "]]></description>")
                .body();
    }
}
