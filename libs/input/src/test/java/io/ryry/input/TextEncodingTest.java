package io.ryry.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextEncodingTest {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String REFUSAL =
            "the encoding is not UTF-8, and cannot be told from the text; save it as UTF-8";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251 KOI8-R IBM866 ISO-8859-5 UTF-16LE UTF-32BE | Москва: шторм и снег ночью, дороги закрыты.
            windows-1251 KOI8-R IBM866           | ВНИМАНИЕ ВСЕМ СТАНЦИЯМ: ОЖИДАЕТСЯ СИЛЬНЫЙ ВЕТЕР
            GBK windows-31j x-windows-949        | Шторм и снег ночью, дороги закрыты.
            windows-1251 KOI8-U                  | Київ: уночі сніг і сильний вітер, дороги закриті.
            windows-1253 x-IBM737 UTF-16BE       | Αθήνα: καταιγίδα και χιόνι τη νύχτα, οι δρόμοι είναι κλειστοί.
            windows-1255 IBM862 UTF-16LE         | ירושלים: סערה ושלג בלילה, הכבישים סגורים.
            windows-1256 ISO-8859-6              | القاهرة: عاصفة وأمطار في الليل، والطرق مغلقة.
            x-windows-874                        | กรุงเทพ: คืนนี้มีพายุและฝนตกหนัก ถนนปิด
            GBK UTF-16LE UTF-16BE                | 北京今天夜间有大雪，道路已经关闭。
            Big5 UTF-16LE                        | 台北今天夜間有大雨，道路已經關閉。
            windows-31j EUC-JP ISO-2022-JP UTF-16LE | 東京では今夜、大雪のため道路が閉鎖されます。
            x-windows-949 ISO-2022-KR UTF-16LE   | 서울에 오늘 밤 많은 눈이 내려 도로가 통제됩니다.
            windows-1250 ISO-8859-2 IBM852       | Łódź: w nocy śnieżyca i silny wiatr, drogi są zamknięte, pociągi stanęły.
            windows-1250 ISO-8859-2 IBM852       | Večer přijde bouřka a sněžení, silnice zůstanou uzavřené.
            windows-1254                         | İstanbul için gece fırtına uyarısı: güçlü yağış köprüleri kapattı.
            IBM850 IBM437                        | Sturm über Köln: Straßen und Brücken sind für Fußgänger gesperrt.
            IBM437                               | ╔════╦═══╗ ║ RY ║ 1 ║ ╚════╩═══╝ ░░▒▒▓▓
            """)
    void textAndJsonAreReadInTheirCodePage(String codePages, String text) {
        String json = "{\"title\": \"QST\", \"body\": \"QST\\n" + text + "\"}";
        for (String name : codePages.split(" ", 0)) {
            Charset charset = Charset.forName(name);

            assertThat(TextFiles.decode(text.getBytes(charset))).as(name).isEqualTo(text);
            assertThat(TextFiles.decode(json.getBytes(charset))).as(name).isEqualTo(json);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "é",
                "à",
                "€5",
                "Ærø",
                "ÄÖÜ äöü ß",
                "æøå ÆØÅ",
                "äöüÄÖÜß",
                "ÄÖÜäöüß",
                "áéíóúñ ÁÉÍÓÚÑ ¿¡",
                "Þórður á Þingvöllum: nýtt þjóðþing",
                "Hämäläinen pääsi Jyväskylään yöllä",
                "AÇÃO E ELEIÇÕES EM SÃO JOÃO",
                "¿Qué pasó? ¡Ñandú! Hola¿qué tal?",
                "«\u00A0Été à Noël\u00A0»… l’œuvre créée, cœlacanthe",
                "Un élève «\u00A0doué\u00A0» a été «\u00A0là\u00A0» à l’école",
                "Er wünscht „viel Spaß“ und sagt »zu groß«",
                "Søren, Molière, Tromsø, Genève, Forlì and Cefalù",
                "café, naïve, crème brûlée, piñata, über, smørrebrød, façade",
                "he said“no”and left—then didn’t…well–“yes”or“maybe”",
                "Er sagte„nein“und ging »weiter«, GROßE STRAßE",
                "½cup ¼tsp ¾lb 1½in ±2° 5µm 3×4 20ºC (ºF) nº5 1ªvez 3m³/s 5km² m³h",
                "Acme®Widget Foo™Bar ©2026 §12 £5 US¢ ¥9 note¹ word² text³ more¹ dead† 5‰",
                "•one •two ·········· ———————— ¯¯¯¯¯¯¯¯ ¤¤¤¤ ¦ a ¦ b ¦",
                "WØABC DE KØXYZ, DLØAB, NØCALL",
                "¸,ø¤º°",
                "¸,ø¤º°`°º¤ø,¸¸,ø¤º° Grüße aus Köln ·•·•·•·•",
                "«»«»«»«» ¯¯¯¯¯¯ NEWS ¤¤¤¤¤¤¤¤ ÷×÷×÷×",
                "Škoda, Žižek, Šiauliai, šokolaad ja žürii"
            })
    void westernTextIsNeverTakenForAnythingElse(String text) {
        assertThat(TextFiles.decode(text.getBytes(WESTERN))).isEqualTo(text);
    }

    @Test
    void aWordThatFitsSeveralCodePagesIsRefusedByTheFilesName(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("short.txt"), "снег".getBytes("windows-1251"));

        assertThatThrownBy(() -> TextFiles.read(file, 100)).hasMessage(file + ": " + REFUSAL);
    }

    @ParameterizedTest
    @CsvSource({
        "GBK, 厕轨档惫",
        "x-windows-949, 뗏옐납 젭워",
        "windows-31j, 舎瑳表ケズキグ",
        "windows-1251, Пизо Дегили",
        "windows-1251, Сеть в 20:00",
        "windows-31j, 津波警報",
        "windows-31j, 東京"
    })
    void anOddNameAmongEnglishIsReadRightOrRefused(String codePage, String name) throws IOException {
        String text = "Storm warning for the coast, from " + name;
        TextEncoding encoding = TextEncoding.of(text.getBytes(codePage), null);

        assertThat(encoding.doubt().orElseGet(encoding::text)).isIn(text, REFUSAL);
    }

    @Test
    void aHeaderOrALanguageSettlesIt() throws IOException {
        String json = "{\"language\": \"pl\", \"title\": \"Sąd\"}";

        assertThat(TextFiles.decode("снег".getBytes("windows-1251"), "text/plain; charset=windows-1251"))
                .isEqualTo("снег");
        assertThat(TextFiles.decode(json.getBytes("windows-1250"))).isEqualTo(json);
    }

    @Test
    void aLineInAnotherCodePageAmongUtf8IsRefused() throws IOException {
        String utf8 = new String("Москва: шторм и снег ночью. ".repeat(9).getBytes(UTF_8), ISO_8859_1);
        String added = new String("\nДороги закрыты".getBytes("windows-1251"), ISO_8859_1);

        assertThatThrownBy(() -> TextFiles.decode((utf8 + added).getBytes(ISO_8859_1)))
                .hasMessage(REFUSAL);
    }
}
