package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.PageSettings;
import io.ryry.teletype.Story;
import io.ryry.teletype.Typesetter;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sample feeds in the shape of real ones, as they finally print. A ¶ stands for a line end. */
class PrintedFeedsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            aggregator   | FERRY SERVICE RESUMES AFTER STORM¶HARBOUR POST¶BRIDGE CLOSES FOR REPAIRS¶VALLEY TIMES¶
            forum        | DAM REOPENS¶WORLD NEWS¶
            permalink    | ONE¶EXAMPLE¶¶TEXT ONE.¶TWO¶EXAMPLE¶¶TEXT TWO.¶
            promotions   | RAIL STRIKE CALLED OFF¶THE EXAMPLE¶¶UNIONS ACCEPT OFFER HOURS BEFORE WALKOUT¶¶TRAINS WILL RUN ON MONDAY AFTER A DEAL.¶
            social       | EXAMPLE RADIO CLUB¶¶NET TONIGHT AT EIGHT CLUB.EXAMPLE¶
            title-repeat | COUNCIL APPROVES NEW LIBRARY¶EXAMPLE¶¶THE VOTE WAS 7 TO 2.¶EXAMPLE¶¶THE WATER MAIN ON ELM STREET BURST AT NOON AND CREWS ARE ON THE¶SCENE.¶SNOW CLOSES PASS¶EXAMPLE¶
            """)
    void onlyNewsIsPrinted(String feed, String printed) {
        assertThat(printed(feed, 69)).isEqualTo(printed.replace('¶', '\n'));
    }

    @Test
    void aGermanFeedLosesItsLinksAndItsSlogan() {
        Article article = articles("read-more-de").get(0);

        assertThat(article.body())
                .isEqualTo("Die Fähre nach Föhr fährt heute nicht. Reisende müssen warten. Von Eva Muster.");
        assertThat(article.credit()).isEqualTo("beispielschau.de");
        assertThat(article.language()).isEqualTo("de");
        assertThat(articles("latin1-de").get(0).language()).isEqualTo("de");
    }

    @Test
    void whatIsStruckOutGoesAndAFractionStays() {
        assertThat(printed("strike-sup", 250))
                .contains("SAY 14 PEOPLE WERE HURT AND THE ROAD IS OPEN.", "IT IS TUESDAY.", "10 TO THE POWER 6")
                .contains("3RD, CO2, 1 1/2 MILES.")
                .doesNotContain("90");
    }

    @Test
    void tablesListsAndPreformattedRowsKeepTheirShape() {
        assertThat(printed("table", 69)).contains("""
                BAND  DAY   NIGHT
                80M         GOOD
                20M   GOOD

                4. FOURTH PLACE
                5. FIFTH PLACE
                """, """
                INIT  20/0300Z 25.1N  70.3W   50 KT  60 MPH
                 12H  20/1200Z 26.0N  72.0W   60 KT  70 MPH
                 24H  21/0000Z 27.2N  73.9W  100 KT 115 MPH
                """);
    }

    @Test
    void onNarrowPaperEachValueKeepsItsHeadingAndEachRowItsStart() {
        assertThat(printed("table", 14)).contains("BAND: 80M\nNIGHT: GOOD\n\nBAND: 20M\nDAY: GOOD\n");
        assertThat(printed("table", 32)).containsPattern("(?s)\nINIT .*\n 12H .*\n 24H ");
    }

    @Test
    void aLineBreakIsNoBlankLineAndWrappedProseIsWrappedAnew() {
        assertThat(printed("line-breaks", 69))
                .contains("000\nABNT20 KXXX 200230\nTWOAT\n\nTROPICAL WEATHER OUTLOOK\nSAMPLE");
        assertThat(printed("line-breaks", 40))
                .contains("HUNDRED MILES SOUTH OF THE ISLANDS IS\n", "WATER.\n- FORMATION", "CENTER\n930 PM");
    }

    @Test
    void zonesAreKnownByTheirGermanNamesToo() {
        assertThat(articles("zones").subList(0, 3))
                .extracting(Article::published)
                .containsExactly(
                        Instant.parse("2026-12-20T02:00:00Z"),
                        Instant.parse("2026-12-20T02:00:00Z"),
                        Instant.parse("2026-12-20T01:00:00Z"));
    }

    @Test
    void aGermanBulletinIsNotCreditedToTheAmericanService() {
        Article article =
                Bulletins.read(Encodings.decode(bytes("dwd.txt"), null), null).build();

        assertThat(article.credit()).isNull();
        assertThat(print(article, 69)).endsWith("SEE 3 METER.\n");
    }

    private static String printed(String feed, int width) {
        return articles(feed).stream().map(article -> print(article, width)).collect(Collectors.joining());
    }

    /** Without the rule at the top. */
    private static String print(Article article, int width) {
        PageSettings settings = PageSettings.from(Options.of(Map.of("width", width)), Alphabet.ITA2);
        Story story = new Story(
                "id", article.title(), article.body(), null, null, article.credit(), 0, article.preformatted());
        return new Typesetter(settings, codes -> 0).typeset(story).text().substring(width + 1);
    }

    private static List<Article> articles(String feed) {
        return new NewsReader()
                .read(bytes(feed + ".xml"), null, null).items().stream()
                        .map(Item::article)
                        .toList();
    }

    private static byte[] bytes(String name) {
        return TextFiles.bytes(Checkout.file("libs/news/src/test/resources/cases/" + name), NewsReader.MAX_BYTES);
    }
}
