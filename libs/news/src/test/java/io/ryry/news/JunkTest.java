package io.ryry.news;

import static io.ryry.news.Read.articles;
import static io.ryry.news.Read.item;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is left out of a story, and what only looks like it. All the news is sample text. */
class JunkTest {
    private static final String NEWS =
            "The harbour reopened on Monday after a week of storms, and the first ferry left the north quay at dawn.";

    @ParameterizedTest
    @ValueSource(
            strings = {
                " <a href=/ice>Read more</a>",
                " Read more »",
                " [<a href=/x>more</a>]",
                " [mehr]",
                " <a href=/x>Weiterlesen …</a>",
                " <a href=/x>Continue reading <span>Ice</span> →</a>",
                " <a href=/x>„Eis“ weiterlesen</a>",
                " <a href=/ice>Lue lisää</a>",
                " Read more at https://example.org/ice",
                " Mehr dazu unter <a href=/x>example.org</a>.",
                " (Foto: Eva Muster/dpa)",
                " (<a href=/a>Ships</a>, <a href=/b>Weather</a>)",
                " #ferry #Föhr",
                " https://example.org/a?b=c #ferry",
                " The post Ice appeared first on Sample Wire.",
                " Subscribe to our newsletter!",
                "<p>Der Beitrag <a href=/ice>Eis</a> erschien zuerst auf <a href=/>Beispiel</a>.",
                "<p><a href=/ice>Permalink</a> | <a href=/c>3 comments</a>",
                "<p>12 Kommentare",
                "<p>Comments (4)",
                "<p><a href=/c>Comments</a>",
                "<p><a href=/x>Den ganzen Artikel lesen</a>",
                "<p>Read the full story on <a href=/x>our site</a>.",
                "<p>Lesen Sie auch: <a href=/x>Sturm naht</a>",
                "<p>Related: <a href=/x>Storm ahead</a>",
                "<p>Anzeige",
                " (more…)",
                " #Sturm #Kiel 🌊",
                "<p>Read more of this story at Sample Wire.",
                "<p>Enjoying this article? Subscribe now for unlimited access.",
                "<p>Donate to support our work.",
                "<p>Dieser Artikel erschien zuerst bei Beispiel.",
                "<p>Läs hela artikeln",
                "<p>READ MORE: Ferry sinks off Kiel",
                "<p>Watch now: <a href=/v>The storm at sea</a>",
                "<p>Mehr zum Thema finden Sie <a href=/x>hier</a>.",
                "<p>Bleiben Sie informiert mit unserem <a href=/n>Newsletter</a>.",
                "<p>This article originally appeared on <a href=/x>Sample Wire</a>.",
                "<p>Thanks for reading Sample Wire! Subscribe for free to receive new posts.",
                "<p>3 posts - 2 participants",
                "<p>Click here to subscribe",
                " (AP Photo/Jane Doe)",
                " (<a href=/a>5G</a>, <a href=/b>Ships</a>)",
                "<p>Here is the chart:<p><img src=a>",
                "<p>Advertisement",
                "<p>Abonnieren Sie unseren <a href=/n>Newsletter</a>!",
                "<p>Jetzt Newsletter abonnieren",
                "<p>Folgen Sie uns auf Instagram",
                "<p>Like this story? <a href=/n>Sign up</a> for our daily newsletter.",
                "<p>Follow us on Facebook and Twitter.",
                "<p>Points: 12<p># Comments: 3",
                " mehr...",
                "<p>Share on <a href=/f>Facebook</a> | <a href=/t>Twitter</a>",
                "<p>Unterstützen Sie uns mit einer <a href=/s>Spende</a>!",
                "<p>Download our free app today.",
                "<p>Photo: Jane Doe/Getty Images",
                "<p>© 2026 Sample Wire. All rights reserved.",
                "<p>Tags: <a href=/a>ships</a>, ports",
                "<h3>Related posts</h3><ul><li><a href=/a>Storm ahead</a><li><a href=/b>Fog</a></ul>",
                "<div class=sharedaddy><h3>Spread it</h3><a href=/f>Facebook</a></div>",
                "<p><img src=a><br>The quay at dawn",
                "<div class=wp-caption><img src=a><p class=wp-caption-text>The quay at dawn.</div>",
                "<figure><img src=a><small>The quay.</small></figure>",
                "<p><img src=a></p><p><em>The quay at dawn</em>",
                "<p style='display:none'>Tracking words",
                "<p>[button link=/x]Send us yours[/button]"
            })
    void notesAreLeftOutOfItemsAndPages(String note) {
        assertThat(body("<p>" + NEWS + note)).isEqualTo(NEWS);
        assertThat(page("<p>" + NEWS + note)).isEqualTo(NEWS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Children should <a href=/x>read more</a>.",
                "Children should <a href=/x>read more</a>",
                "Her advice was simple. Read more.",
                "<a href=/x>Read more books</a>, the minister told pupils.",
                "Read more slowly and you will <a href=/x>keep more</a> of it.",
                "Kinder sollen mehr lesen.",
                "Wer will, kann <a href=/x>weiterlesen</a>.",
                "Die Bahn will <a href=/x>mehr</a>",
                "More than 40 <a href=/x>boats</a> waited.",
                "Mehr als 40 <a href=/x>Boote</a> warteten.",
                "The plan drew <a href=/x>300 comments</a>.",
                "No comment.",
                "Kein Kommentar.",
                "Nobody was hurt.",
                "Closed",
                "Points: 12",
                "<a href=/x>The harbour master resigned on Monday.</a>",
                "<a href=/ice>He resigned.</a>",
                "The #MeToo movement grew.",
                "Thousands marched under #FridaysForFuture",
                "Two tags spread: #ferry #storm",
                "It is now #1",
                "Sign up for the field day by Friday.",
                "Readers who subscribe to our newsletter pay less.",
                "Follow the signs to the <a href=/x>north quay</a>.",
                "Support for our app ends in May.",
                "Images from space show the flood.",
                "The post about the mayor first appeared on Facebook.",
                "Er erstattete Anzeige.",
                "“Follow us on Facebook,” the sign said.",
                "Winds reached 90 km/h and/or more, says Node.js/Deno.",
                "Write to desk@example.org or see www.example.org today.",
                "It ended. (<a href=/x>Sample Wire</a>)",
                "<img src=a><br>Ferries run again.",
                "Melden Sie sich bis Freitag bei uns an.",
                "Get to our shelter now.",
                "Learn more about the evacuation at <a href=/x>the town hall</a> on Friday.",
                "Get out of our channel, the captain told the tanker.",
                "Follow the route on our app and leave by 6 pm.",
                "Download our app for the road closures, the sheriff said.",
                "More information at <a href=/x>the police</a> or on 0800 123456.",
                "Two yards bid (<a href=/a>North</a>, <a href=/b>South</a>)",
                "The Shop.com/Rival merger failed.",
                "More at risk as <a href=/x>river rises</a>, say officials."
            })
    void newsThatOnlyLooksLikeANoteStays(String html) {
        String text = Jsoup.parse(html).text();

        assertThat(body("<p>" + html)).isEqualTo(text);
        assertThat(body("<p>" + NEWS + "<p>" + html)).isEqualTo(NEWS + "\n\n" + text);
        assertThat(page("<p>" + NEWS + "<p>" + html)).isEqualTo(NEWS + "\n\n" + text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            See https://www.example.org/a_(b)?c=d#e, then vote.    | See example.org, then vote.
            The list (http://me:pw@example.org:81/a) is long.      | The list (example.org) is long.
            Anmeldung unter www.verein.example/netz/2026.html.     | Anmeldung unter verein.example.
            It is at example.org/2026/12/net-sched… from today     | It is at example.org from today
            Net tonight https://t.co/abc                           | Net tonight
            Net tonight #hamradio #rtty                            | Net tonight
            News from #Kiel #hamradio #rtty                        | News from #Kiel
            We love #Kiel https://example.org/a                    | We love Kiel
            Related: three more boats sank off <a href=/x>Kiel</a>. | Related: three more boats sank off Kiel.
            Calm.<p>Reach us via<p>Shop: https://example.org/a     | Calm.
            Watch: gales until noon                                | Watch: gales until noon
            Calm.<p>Contact us<ul><li><a href=/>example.org</a></ul> | Calm.
            Contact us<ul><li><a href=/>0800 123456</a></ul>       | Contact us¶¶0800 123456
            Police close #A7 #traffic                              | Police close A7
            Storm reaches #Kiel #weather #Sturm                    | Storm reaches Kiel
            Ice in <a href=/t>#<span>Kiel</span></a>, they say.    | Ice in Kiel, they say.
            For shelters see:<br>https://example.org/a             | For shelters see:¶example.org
            <img src=a><p><i>Update: all open</i><p>It was shut.   | Update: all open¶¶It was shut.
            <p>Stocks fell.<p class=share-price>Sample 5.20        | Stocks fell.¶¶Sample 5.20
            It sank. Von Eva (<a href=/a>See</a>, <a href=/b>Eis</a>) | It sank. Von Eva
            <p>Ice<p>— <a href=/x>@sample</a>                      | ''
            <a href=/x>Mayor resigns after vote</a>                | Mayor resigns after vote
            Snow fell and… <a href=/x>more</a>                     | Snow fell and…
            """)
    void anAddressShrinksOrGoesAndTheWordsStay(String html, String text) {
        assertThat(body(html)).isEqualTo(text.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Snow closes pass       | SNOW CLOSES PASS. Ploughs are out. | Snow closes pass | Ploughs are out.
            Snow closes pass       | Snow closes pass for a week.       | Snow closes pass | Snow closes pass for a week.
            Snow closes pass again | Snow closes…                       | Snow closes pass again | ''
            Snow closes pa...      | Snow closes pass.                  | ''               | Snow closes pass.
            Talks in the U.S.      | Talks in the U.S. Senate failed.   | Talks in the U.S. | Talks in the U.S. Senate failed.
            Low of 5               | Low of -5                          | Low of 5         | Low of -5
            Fog - Sample Wire      | It lifts.                          | Fog              | It lifts.
            ★ Fog                  | It lifts.                          | Fog              | It lifts.
            Kiel - Hamburg line shut | <a href=/k>Kiel</a> - Hamburg line shut | Kiel - Hamburg line shut | ''
            Kiel - Hamburg         | Closed.                            | Kiel - Hamburg   | Closed.
            """)
    void aHeadlineIsPrintedOnce(String title, String text, String printedTitle, String printedText) {
        Article article = item("<title>" + title + "</title><description>" + text + "</description>");

        assertThat(article.title()).isEqualTo(printedTitle);
        assertThat(article.body()).isEqualTo(printedText);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Valley Times – News you can trust since 1901 ; Valley Times
            Your daily voice | Harbour Post              ; Harbour Post
            Hafenblatt: Aktuelle Nachrichten             ; Hafenblatt
            All that is new here | The Example Org       ; The Example Org
            Harbour Post RSS Feed                        ; Harbour Post
            Radio Club - Kiel                            ; Radio Club - Kiel
            Met Service - Forecast for the Outer Isles   ; Met Service - Forecast for the Outer Isles
            Nord-Ostsee-Zeitung für Stadt und Land       ; Nord-Ostsee-Zeitung für Stadt und Land
            Stories by Eva Muster on Sample              ; Eva Muster on Sample
            Flux RSS du Journal du Port                  ; Journal du Port
            www.hafen.example                            ; hafen.example
            World News                                   ; World News
            """)
    void theCreditIsThePublishersName(String title, String credit) {
        String feed = Read.rss("<item><title>Fog</title></item>").replace("Sample Wire", title);

        assertThat(articles(feed).get(0).credit()).isEqualTo(credit);
    }

    @Test
    void anAggregatorsOutletIsTheCreditHoweverItIsNamed() {
        String atom =
                "<feed><title>Planet</title><entry><title>Fog</title><source><title>Harbour Post</title></source></entry></feed>";
        Article unmarked =
                item("<title>Fog - Harbour Post</title><description><a href='/x'>Fog</a> Harbour Post</description>");

        assertThat(articles(atom).get(0).credit()).isEqualTo("Harbour Post");
        assertThat(unmarked)
                .extracting(Article::title, Article::body, Article::credit)
                .containsExactly("Fog", "", "Harbour Post");
        assertThat(item("<title>Fog</title><source>Photo agency</source>").credit())
                .isEqualTo("Sample Wire");
    }

    @Test
    void whatAnOperatorWritesIsLeftAsWritten() {
        String text = "Net tonight\n\nRead more at https://example.org/net #rtty\n\n2 + 2 =";

        assertThat(Bulletins.read("Net tonight\n" + text, null).build().body()).isEqualTo(text);
    }

    private static String body(String html) {
        return item("<title>Ice</title><link>/ice</link><description><![CDATA[" + html + "]]></description>")
                .body();
    }

    private static String page(String html) {
        return PageReader.read(("<article>" + html).getBytes(UTF_8), null, "https://example.org/ice")
                .article()
                .body();
    }
}
