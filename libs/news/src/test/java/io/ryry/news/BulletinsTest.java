package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.wire.Article;
import io.ryry.wire.Priority;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BulletinsTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n"})
    void theFirstLineIsTheTitle(String end) {
        Article article = Bulletins.read(
                        "\n \nNet tonight \n\nAt eight.\n\nAll welcome.\n\u001a".replace("\n", end), null)
                .build();

        assertThat(article.title()).isEqualTo("Net tonight");
        assertThat(article.body()).isEqualTo("At eight.\n\nAll welcome.");
        assertThat(article.preformatted()).isFalse();
    }

    @Test
    void theColoursOfAProgramsOutputAreDropped() {
        assertThat(Bulletins.read("\u001b[1;31mAlarm\u001b[0m", null).build().title())
                .isEqualTo("Alarm");
    }

    @Test
    void aFirstLineTooLongForATitleIsTheBody() {
        Article article = Bulletins.read("word ".repeat(100), null).build();

        assertThat(article.title()).isEmpty();
        assertThat(article.body()).hasSize(499);
    }

    @Test
    void aPictureKeepsEveryLineAndItsOverstrikes() {
        String picture = "       XX\n      X  X\r      O  O\n       XX";
        Article article = Bulletins.read(picture, null).build();

        assertThat(article.preformatted()).isTrue();
        assertThat(article.body()).isEqualTo(picture);
    }

    @Test
    void aWeatherProductGetsItsNameAndPriority() {
        String product =
                "\u0001\r\r\n001\r\r\nWFUS50 KXYZ 011200\r\r\n/O.NEW.KXYZ.TO.W.0001.260301T1200Z-260301T1300Z/\r\r\n"
                        + "Sample Tornado Warning\r\r\nNational Weather Service Sample\r\r\n\u0003";

        assertThat(Bulletins.read(product, null).build()).satisfies(article -> {
            assertThat(article.title()).isEqualTo("Sample Tornado Warning");
            assertThat(article.priority()).isEqualTo(Priority.FLASH);
            assertThat(article.body()).startsWith("001\nWFUS50").endsWith("Sample");
        });
        assertThat(Bulletins.read(product.replace("/O.", "/T."), null).build().priority())
                .isEqualTo(Priority.ROUTINE);
    }

    @ParameterizedTest
    @CsvSource({
        "KWBC, true",
        "PHFO, true",
        "PAFC, true",
        "TJSJ, true",
        "EGRR, false",
        "CWAO, false",
        "RJTD, false",
        "PGTW, false"
    })
    void onlyAnAmericanOfficeIsCreditedToTheAmericanService(String office, boolean american) {
        Article article = Bulletins.read("FQNT21 " + office + " 011200\n=====\nWEST 4=\nEAST 5 =\n=\n", null)
                .build();

        assertThat(article.credit()).isEqualTo(american ? "National Weather Service" : null);
        assertThat(article.body()).endsWith("\n=====\nWEST 4\nEAST 5");
    }

    @ParameterizedTest
    @CsvSource({"Seewetterbericht für die Ostsee, Seewetterbericht für die Ostsee", "WEST 4, Weather bulletin"})
    void anotherServicesBulletinIsTitledInItsOwnWords(String line, String title) {
        Article article =
                Bulletins.read("FQEN50 EDZW 011200\n" + line + "\nOST 5=", null).build();

        assertThat(article.title()).isEqualTo(title);
        assertThat(article.title() + article.body()).containsOnlyOnce(line);
    }

    @Test
    void whatIsNotTextIsRefused() {
        assertThatThrownBy(() -> Bulletins.read("PK\u0003\u0004\u0014".repeat(20), null))
                .hasMessageContaining("not text");
        assertThatThrownBy(() -> Bulletins.read("%PDF-1.4\n1 0 obj", null)).hasMessageContaining("not plain text");
        assertThatThrownBy(() -> Bulletins.read("{\\rtf1\\ansi Net tonight}", null))
                .hasMessageContaining("not plain text");
    }
}
