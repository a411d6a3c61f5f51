package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '\0', textBlock = """
            de ⇒ ita2 ⇒ würde wurde, zählen zahlen, MÜNCHEN, Straße, GROẞ ⇒ WUERDE WURDE, ZAEHLEN ZAHLEN, MUENCHEN, STRASSE, GROSS
            de ⇒ ita2 ⇒ Århus, Tromsø, Malmö, Ærø, Noël, Citroën, Łódź ⇒ AARHUS, TROMSOE, MALMOE, AEROE, NOEL, CITROEN, LODZ
            de ⇒ ascii ⇒ Ärger ÄRGER FPÖs Ö3 Öl GRÖßE Größe Aß STRAẞE ÆRØ Þór ⇒ Aerger AERGER FPOEs OE3 Oel GROESSE Groesse Ass STRASSE AEROE Thor
            de-CH ⇒ morse ⇒ Zürich & Genf: 5 % ⇒ ZUERICH UND GENF: 5 PROZENT
            ger ⇒ us ⇒ schwül ⇒ SCHWUEL
            da ⇒ ita2 ⇒ Blåbær & rødgrød, 5 %, ÷3 °C, en ø ⇒ BLAABAER OG ROEDGROED, 5 PROCENT, MINUS 3 GRADER C, EN OE
            no ⇒ ita2 ⇒ får far, Bodø, 5 % ⇒ FAAR FAR, BODOE, 5 PROSENT
            nb-NO ⇒ ita2 ⇒ Ålesund > 5 % ⇒ AALESUND MER ENN 5 PROSENT
            nn ⇒ ita2 ⇒ Ålesund > 5 % ⇒ AALESUND MEIR ENN 5 PROSENT
            SV ⇒ ita2 ⇒ Växjö & Åre ≤ 5 ⇒ VAEXJOE OCH AARE HOEGST 5
            fr ⇒ ita2 ⇒ Noël, ambigüe, Müller 5 % ⇒ NOEL, AMBIGUE, MULLER 5 PCT
            fi ⇒ ita2 ⇒ Hämäläinen ⇒ HAMALAINEN
            en ⇒ ita2 ⇒ coöperate, Zürich & 5% ⇒ COOPERATE, ZURICH AND 5 PCT
            de ⇒ ita2 ⇒ 3,5 % auf 1.200 €, § 218, §§ 1-3, 20 °C, 5 ‰ ⇒ 3,5 PROZENT AUF 1.200 EUR, PARAGRAF 218, PARAGRAFEN 1-3, 20 GRAD C, 5 PROMILLE
            de ⇒ ita2 ⇒ „Ja“ & »Nein«, 5%ige, 5-%-Hürde, Mio. US-$ ⇒ 'JA' UND 'NEIN', 5-PROZENTIGE, 5-PROZENT-HUERDE, MIO. US-DOLLAR
            de ⇒ us ⇒ 80 m², 3km², 9 m³, 40 µg/m³, 10², x <= 3 ⇒ 80 QM, 3 QKM, 9 KUBIKMETER, 40 MIKROGRAMM/KUBIKMETER, 10 HOCH 2, X HOECHSTENS 3
            de ⇒ us ⇒ Ø 12 Grad, Ø 8 mm, Øresund, Ø. Berg ⇒ DURCHSCHNITTLICH 12 GRAD, DURCHMESSER 8 MM, OERESUND, OE. BERG
            de ⇒ us ⇒ Muster (* 3. Mai 1950, † 1990), Probe (†85), 2 * 1950 ⇒ MUSTER (GEB. 3. MAI 1950, GEST. 1990), PROBE (GEST. MIT 85), 2 MAL 1950
            de ⇒ us ⇒ Bürger*innen, jede*r, Schüler_innen, LehrerInnen, frei* ⇒ BUERGER/INNEN, JEDE/R, SCHUELER/INNEN, LEHRER/INNEN, FREI(STERN)
            de ⇒ ascii ⇒ Bürger*innen & LehrerInnen 5 % ⇒ Buerger*innen & LehrerInnen 5 %
            de ⇒ us ⇒ x ∈ M, ★★★, #1, Ulm → Hof, 5 → 7 ⇒ X ELEMENT VON M, (3 STERNE), NR. 1, ULM NACH HOF, 5 AUF 7
            de ⇒ weather ⇒ 1,500 m (etwa)? 1.500 1’500 -7 ⇒ 1 KOMMA 500 M KLAMMER AUF ETWA KLAMMER ZU FRAGEZEICHEN 1.500 1500 MINUS 7
            fr ⇒ weather ⇒ 1,500 m 2·5 ⇒ 1 COMMA 500 M 2 COMMA 5
            ru ⇒ mtk2 ⇒ Съезд ещё решил: 5 % в час, 24часа, 5 ч 30 мин, № 5 NATO, нннн ⇒ С'ЕЗД ЕЩЕ РЕШИЛ: 5 ПРОЦ. В 4АС, 24 4АСА, 5 4АС. 30 МИН, НОМЕР 5 NATO, ННН Н
            uk ⇒ mtk2 ⇒ Харків, 5 ч ⇒ ХАРКIВ, 5 CH
            ru ⇒ ita2 ⇒ Москва, 5 % ⇒ MOSKVA, 5 PROTS.
            en-GB ⇒ weather ⇒ 1,500 m 2·5 ⇒ 1500 M 2.5
            """)
    void spellsByTheLanguagesOwnConvention(String language, String alphabet, String text, String printed) {
        Machine machine = Machine.with("language", language, "alphabet", alphabet, "width", 120);

        assertThat(machine.prose(text)).isEqualTo(printed + "\n");
        assertThat(machine.prose(
                        text.replace("ü", "u\u0308").replace("Å", "A\u030A").replace("Ä", "A\u0308")))
                .isEqualTo(printed + "\n");
    }

    @Test
    void aMachineKeepsTheLettersThatItHasEvenInTheWordsForSigns() {
        Machine machine =
                Machine.with("language", "de", "alphabet", "ita2", "figures", Map.of("F", "Ä", "G", "Ö", "H", "%"));

        assertThat(machine.prose(Normalizer.normalize("Bär, Öl, Tür", Normalizer.Form.NFD) + " ≤ 5%ig"))
                .isEqualTo("BÄR, ÖL, TUER HÖCHSTENS 5%IG\n");
    }

    @Test
    void aLongerSpellingLeavesTheColumnsInPlace() {
        assertThat(Machine.with("language", "de").preformatted("Köln     3\nBonn     4\n"))
                .isEqualTo("KOELN    3\nBONN     4\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
               | Europe/Berlin    | 2026-03-05T13:07:00Z | 5 MAR 2026 1407 CET
            fr | +05:30           | 2026-09-05T13:07:00Z | 5 SEP 2026 1837 UTC PLUS 05:30
            de | Europe/Berlin    | 2026-03-05T13:07:00Z | 5. MAERZ 2026 14:07 MEZ
            de | Europe/Vienna    | 2026-10-05T13:07:00Z | 5. OKT. 2026 15:07 MESZ
            de | America/New_York | 2026-12-05T13:07:00Z | 5. DEZ. 2026 08:07 EST
            sv | UTC              | 2026-05-05T13:07:00Z | 5 MAJ 2026 13.07 UTC
            """)
    void datesAreInTheStorysLanguage(String language, ZoneId zone, Instant time, String printed) {
        Story story = new Story("1", "", "", null, time.atZone(zone), null, 0, false, language, null);

        assertThat(Machine.with().typesetter().typeset(story).lines()).endsWith(printed);
    }

    @ParameterizedTest
    @CsvSource({",SCHOEN", "und,SCHOEN", "../de,SCHOEN", "en,SCHON", "xx,SCHON"})
    void theChannelsLanguageIsForStoriesThatNameNone(String own, String printed) {
        Story story = new Story("1", "Schön", "", null, null, null, 0, false, own, null);

        assertThat(Machine.with("language", "de").typesetter().typeset(story).lines())
                .endsWith(printed);
    }

    @Test
    void aGermanTextIsCutAtItsOwnSentenceEndsAndSaysSoInGerman() {
        String text = "Es regnet. Am 3. Mai fielen bzw. flossen ca. 5 Mio. Liter " + "und noch mehr ".repeat(20);

        assertThat(Machine.with("language", "de", "max-air-time", "20s").prose(text))
                .isEqualTo("ES REGNET.\n(GEKUERZT)\n");
    }

    @Test
    void settingsGainKeysOnlyWhenTheyAreSet() {
        assertThat(Machine.with("style", "full").settings().toOptions())
                .containsOnlyKeys(
                        "alphabet", "width", "line-end", "shift-policy", "capitals", "framing", "max-air-time");
        assertThat(Machine.with("language", "de_AT", "style", "Compact")
                        .settings()
                        .toOptions())
                .containsEntry("language", "de-AT")
                .containsEntry("style", "compact");
    }

    @ParameterizedTest
    @ValueSource(strings = {"deutsch", "dk", "", "de, en", "../de"})
    void aSettingThatIsNoLanguageIsRefused(String setting) {
        assertThatThrownBy(() -> Machine.with("language", setting)).hasMessageContaining("not a language tag");
    }

    @Test
    void germanLeavesNothingToEnglish() {
        assertThat(LanguageTable.lines("de"))
                .containsKeys(LanguageTable.lines("en").keySet().toArray(String[]::new));
    }

    static List<String> tables() throws IOException {
        try (Stream<Path> files =
                Files.list(Checkout.file("libs/teletype/src/main/resources/io/ryry/teletype/languages"))) {
            return files.map(file -> file.getFileName().toString().replace(".txt", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aTableHasOnlyKnownKeysAndWordsThatNeedNoSpellingThemselves(String code) {
        Set<String> english = LanguageTable.lines("en").keySet();
        LanguageTable.lines(code).forEach((key, value) -> {
            if (!english.contains(key)) {
                assertThat(key).matches("based-on|letters|zone [A-Z]+|rule [^ ]+ .+|[^\\x00-\\x7F]");
            }
            if (key.matches("[-,.:?/()]|point|minus|(un)?quote|(double-)?prime")) {
                assertThat(value).as(key).matches("[\\p{L} ]+");
            } else if (!key.matches("letters|rule .*|.*date")) {
                assertThat(value.replace("{}", "")).as(key).matches("[-\\p{L} ().]+");
            }
        });
        assertThat(Language.of(code).words("months").split(" ", -1)).hasSize(12);
    }

    @ParameterizedTest
    @MethodSource("tables")
    void everySignAndDateOfATablePrintsOnAMachineWithNoSigns(String code) {
        Map<String, String> none =
                "ABCDFGHJKLMNSVXZ".chars().boxed().collect(Collectors.toMap(Character::toString, key -> "none"));
        String signs = LanguageTable.of(code).entries().keySet().stream()
                .filter(key -> key.length() == 1)
                .map(sign -> "7" + sign + "8 " + sign)
                .collect(Collectors.joining(" "));
        for (String style : List.of("full", "compact", "headlines")) {
            Machine machine = Machine.with("language", code, "figures", none, "style", style);
            for (Instant received : List.of(Instant.EPOCH, Instant.ofEpochSecond(1_000_000_000))) {
                Story story = new Story(
                        "1", signs, "", null, Instant.EPOCH.atZone(ZoneId.of("CET")), null, 0, false, null, received);

                assertThat(machine.typesetter().typeset(story).text()).matches("[A-Z0-9 \n]{500,}");
            }
        }
    }
}
