package io.ryry.news;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingsTest {
    private static final String FRENCH = "“Été à Noël” — ça coûte 5 €";
    private static final String RUSSIAN = "Сегодня в городе открылась новая радиостанция и передала первые новости";
    private static final String JAPANESE = "今日は新しい放送局が開局し、最初のニュースを送信しました。";
    private static final String CHINESE = "今天本市新的广播电台正式开播，并且发送了第一条新闻，大家都非常高兴。";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "UTF-8 | | | " + FRENCH,
                "UTF-8 | ISO-8859-1 | windows-1251 | " + FRENCH,
                "UTF-8 | UTF-16 | | " + FRENCH,
                "UTF-16 | UTF-8 | | " + FRENCH,
                "UTF-16LE | | | " + FRENCH,
                "X-UTF-32LE-BOM | | | " + FRENCH,
                "windows-1252 | | | " + FRENCH,
                "windows-1252 | UTF-8 | utf-8 | " + FRENCH,
                "windows-1252 | ISO-8859-1 | | " + FRENCH,
                "windows-1252 | nonsense | | " + FRENCH,
                "windows-1252 | | | Größe, Maßstäbe, Äußerung, Füße, süßer Grüße, größte Süße, äußerst müßig",
                "ISO-8859-2 | ISO-8859-2 | ISO-8859-1 | Příliš žluťoučký kůň",
                "KOI8-R | UTF-8 | koi8-r | " + RUSSIAN,
                "windows-1251 | | | " + RUSSIAN,
                "windows-1251 | ISO-8859-1 | | " + RUSSIAN,
                "Shift_JIS | | | " + JAPANESE,
                "ISO-2022-JP | ISO-2022-JP | | " + JAPANESE,
                "GBK | gb2312 | | 镕基",
                "GBK | UTF-8 | | " + CHINESE
            })
    void theBytesCountForMoreThanTheLabel(String actual, String prolog, String header, String title) {
        String feed = (prolog == null ? "" : "<?xml version='1.0' encoding='" + prolog + "'?>")
                + Read.rss("<item><title>" + title + "</title></item>");

        assertThat(title(feed.getBytes(Charset.forName(actual)), header == null ? null : "text/xml; charset=" + header))
                .isEqualTo(title);
    }

    @Test
    void aStrayLatinByteInUtf8IsMended() {
        String utf8 = new String("Été à Noël ".getBytes(UTF_8), ISO_8859_1);

        assertThat(title(
                        Read.rss("<item><title>" + utf8 + "café</title></item>").getBytes(ISO_8859_1), null))
                .isEqualTo("Été à Noël café");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "windows-1250 | cs-CZ | Příliš žluťoučký kůň úpěl ďábelské ódy",
                "ISO-8859-2 | cs | Příliš žluťoučký kůň",
                "windows-1250 | pl | Wiadomość z Łodzi",
                "windows-1250 | PL | Sąd i rząd",
                "ISO-8859-2 | pl_PL | Sąd i wiadomość",
                "ISO-8859-2 | hu | Árvíztűrő tükörfúrógép",
                "windows-1254 | tr | Işık ve dağ",
                "windows-1257 | lt | Žinių laidą rengė",
                "windows-1252 | cs | Señor Muñoz in Málaga",
                "UTF-8 | cs | Příliš žluťoučký kůň"
            })
    void anUndeclaredFeedIsReadInTheEncodingOfItsLanguage(String actual, String language, String title) {
        String rss = Read.rss("<language>" + language + "</language><item><title>" + title + "</title></item>");
        String atom = "<feed xml:lang='" + language + "'><entry><title>" + title + "</title></entry></feed>";

        assertThat(title(rss.getBytes(Charset.forName(actual)), null)).isEqualTo(title);
        assertThat(title(atom.getBytes(Charset.forName(actual)), "text/xml; charset=ISO-8859-1"))
                .isEqualTo(title);
    }

    private static String title(byte[] feed, String contentType) {
        return new NewsReader()
                .read(feed, contentType, null)
                .items()
                .get(0)
                .article()
                .title();
    }
}
