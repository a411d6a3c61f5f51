package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '\0', textBlock = """
            us ⇒ up 5% to €3 ⇒ UP 5 PCT TO EUR 3
            us ⇒ 5%–10%, -€3, 3€, £2.5m, 50¢, CN¥9 ⇒ 5 PCT-10 PCT, -EUR 3, 3 EUR, GBP 2.5M, 50 CENTS, CNY 9
            us ⇒ 1½, ½-inch, 1¹⁄₂, ½2 ⇒ 1 1/2, 1/2-INCH, 1 1/2, 1/2 2
            us ⇒ 10², 10⁻³, 10²5 ⇒ 10 TO THE POWER 2, 10 TO THE POWER -3, 10 TO THE POWER 2 5
            us ⇒ 5 km², CO₂, 101₂, Ca²⁺, he claims.¹ ⇒ 5 SQ KM, CO2, 101 SUB 2, CA(2 PLUS), HE CLAIMS.(1)
            us ⇒ −4°C, 20ºC, 72℉, −4–−2 ⇒ -4 DEG C, 20 DEG C, 72 DEG F, -4 TO -2
            us ⇒ 5 μg, 5 µm, 4.7 kΩ, α-ray ⇒ 5 MCG, 5 MICRO M, 4.7 K OHM, ALPHA-RAY
            us ⇒ 2+2=4, x=-5, p<.05, a>=b ⇒ 2 PLUS 2 EQUALS 4, X EQUALS -5, P LESS THAN .05, A AT LEAST B
            us ⇒ 5*3, 2×4, ±3, ~5, 1|2, x∈y ⇒ 5 TIMES 3, 2 X 4, PLUS OR MINUS 3, ABOUT 5, 1 -- 2, X ELEMENT OF Y
            us ⇒ *really* free*, f*** [sic] ⇒ 'REALLY' FREE(STAR), F--- (SIC)
            us ⇒ no. #1, #MeToo, C# ⇒ NO. NO. 1, HASHTAG METOO, C SHARP
            us ⇒ <jo_e@example.com> ⇒ (JO UNDERSCORE E AT EXAMPLE.COM)
            us ⇒ “It’s over”—or not… ⇒ "IT'S OVER" -- OR NOT...
            us ⇒ Straße, Łódź, naïve, ﬁn, Ｎ１ ⇒ STRASSE, LODZ, NAIVE, FIN, N1
            us ⇒ Москва, Η Αθήνα, 北京, ٣٤ ⇒ MOSKVA, I ATHINA, BEIJING, 34
            us ⇒ hi😀there 1😀2 1️⃣2️⃣ ①② ★★★ ⇒ HI THERE 1 2 1 2 1 2 (3 STARS)
            us ⇒ A&amp;amp;B &#8217; &#x20AC;5&nbsp;&#147;x R&D; ⇒ A&B ' EUR 5 "X R&D;
            ita2 ⇒ $5, US$4bn, A$3, the $ fell ⇒ USD 5, USD 4BN, AUD 3, THE DLRS FELL
            ita2 ⇒ AT&T said "No!"; 2+2=4?! ⇒ AT AND T SAID 'NO.', 2+2=4?
            ita2 ⇒ "a 6'2" man", 12" ⇒ 'A 6'2'' MAN', 12''
            ita2 ⇒ “a 12” pizza”, “Apollo 13” and “Up” ⇒ 'A 12'' PIZZA', 'APOLLO 13' AND 'UP'
            us ⇒ a 90º turn, Nº 5 ⇒ A 90(O) TURN, NO 5
            weather ⇒ -7 ↑ 5%-10% -€3 ⇒ MINUS 7 ↑ 5 PCT DASH 10 PCT MINUS EUR 3
            weather ⇒ It's 1,500 ft (low), ok? 10:30 ⇒ ITS 1500 FT PAREN LOW UNPAREN COMMA OK QUERY 10.30
            weather ⇒ $5-$9 "so-so" 1,5 ⇒ USD 5 DASH USD 9 QUOTE SO SO UNQUOTE 1 COMMA 5
            fractions ⇒ IBM 12⅝, up 1⅓ ⇒ IBM 12⅝ COMMA UP 1 1/3
            tdd ⇒ a+b=c & d ⇒ A+B=C AND D
            ascii ⇒ Up 5% [sic] to €3, 10² ⇒ Up 5% [sic] to EUR 3, 10^2
            morse ⇒ a@b.c & 5%; <ar> <b> ⇒ A@B.C AND 5 PCT, <AR> (B)
            """)
    void spellsAsAWireEditorWould(String alphabet, String text, String printed) {
        assertThat(Machine.with("alphabet", alphabet, "width", 100).prose(text)).isEqualTo(printed + "\n");
    }

    @Test
    void keepsAMixedNumberOnOneLine() {
        assertThat(Machine.with("width", 20).prose("The bank sold its 2¼-year notes"))
                .isEqualTo("THE BANK SOLD ITS\n2 1/4-YEAR NOTES\n");
    }

    @Test
    void dropsControlsWithoutFusingDigits() {
        assertThat(Machine.with().prose("\u0001a\u0007b\u0005 \u001B[31mred\u001B[0m 1\u00002 co\u00ADop\u2009x"))
                .isEqualTo("AB RED 1 2 COOP X\n");
    }

    @Test
    void usesOverriddenFiguresAndSpellsWhatTheyDisplace() {
        Machine machine = Machine.with("figures", Map.of("D", "£", "g", "ä", "H", "%"));

        assertThat(machine.prose("£5 $5 Väst 5% R&D")).isEqualTo("£5 USD 5 VÄST 5% R AND D\n");
    }

    @Test
    void givesACapitalsOnlyAsciiMachineItsSixtyFourCharacters() {
        assertThat(Machine.with("alphabet", "ascii", "capitals", true).prose("a {b} 5% ~5"))
                .isEqualTo("A (B) 5% ABOUT 5\n");
    }

    @Test
    void neverKeysAProsignForAnArticle() {
        assertThat(Machine.with("alphabet", "morse")
                        .typesetter()
                        .typeset(Machine.story("Ship", "<SOS>"))
                        .text())
                .isEqualTo("=\nSHIP\n\n(SOS)\n");
    }

    @Test
    void leavesNoLetterOfAnyCommonScriptUnprinted() {
        Typesetter typesetter = Machine.with().typesetter();
        for (int c : "ÆðŋəǆЖщїΨωאשبضकखกขㄱ한あカ漢ԱაሀᎠ".codePoints().toArray()) {
            assertThat(typesetter.typeset(Character.toString(c), false).text())
                    .as(Character.toString(c))
                    .isNotBlank()
                    .doesNotContain("?");
        }
    }
}
