package io.ryry.news;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTagsTest {
    @ParameterizedTest
    @CsvSource({
        "de, de",
        "en-us, en-US",
        "' DE_at ', de-AT",
        "ger, de",
        "swe, sv",
        "nds, nds",
        "zh-hant-tw, zh-Hant-TW",
        "Deutsch,",
        "xx,",
        "und,",
        "de-,",
        "de-a,",
        "'de, en',",
        "'',"
    })
    void aTagIsMendedOrIgnored(String declared, String tag) {
        byte[] page = ("<html lang='" + declared + "'><h1>Nebel</h1>").getBytes(UTF_8);

        assertThat(Read.articles(Read.rss("<language>" + declared + "</language><item><title>Nebel</title></item>"))
                        .get(0)
                        .language())
                .isEqualTo(tag);
        assertThat(PageReader.read(page, null, null).article().language()).isEqualTo(tag);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<rss><channel><item><title>A</title></item><language>de</language></channel></rss>",
                "<rss xml:lang='de'><channel><item><title>A</title><dc:language>?</dc:language></item></channel></rss>",
                "<rss><channel><language>en</language><item><title>A</title><dc:language>de</dc:language></item></channel></rss>",
                "<rdf:RDF><channel><dc:language>de</dc:language></channel><item><title>A</title></item></rdf:RDF>",
                "<feed xml:lang='de'><entry><title>A</title></entry></feed>",
                "<feed xml:lang='en'><entry xml:lang='de'><title>A</title></entry></feed>",
                "<feed><entry xml:lang='en'><content xml:lang='de'>A</content></entry></feed>",
                "{\"items\": [{\"title\": \"A\"}], \"language\": \"de\"}",
                "{\"language\": \"en\", \"items\": [{\"title\": \"A\", \"language\": \"de\"}]}"
            })
    void theNearestDeclarationCounts(String feed) {
        assertThat(Read.articles(feed).get(0).language()).isEqualTo("de");
    }
}
