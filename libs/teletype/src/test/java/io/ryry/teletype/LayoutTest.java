package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.TooLargeException;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private final Machine narrow = Machine.with("width", 20);
    private final Machine usual = Machine.with();

    @Test
    void setsBellsRuleHeadlineCreditAndBodyInsideTheFraming() {
        Story story = new Story(
                "042",
                "Sample\nheadline",
                "One.\n\n\n\nTwo.",
                "By Desk",
                ZonedDateTime.parse("2027-01-05T06:07Z"),
                "Wire",
                4,
                false);

        assertThat(Machine.with("width", 40, "framing", true)
                        .typesetter()
                        .typeset(story)
                        .text())
                .isEqualTo("ZCZC 042\n\7\7\7\7" + "-".repeat(40)
                        + "\nSAMPLE HEADLINE\nBY DESK, 5 JAN 2027 0607 UTC, WIRE\n\nONE.\n\nTWO.\nNNNN\n");
    }

    @Test
    void countsTheWidthAfterSpellingOut() {
        assertThat(narrow.prose("5% 6% 7% 8%")).isEqualTo("5 PCT 6 PCT 7 PCT 8\nPCT\n");
    }

    @Test
    void breaksAUrlAfterASlashAndNotInsideANumber() {
        assertThat(narrow.prose("http://example.org/news/today")).isEqualTo("HTTP://EXAMPLE.ORG/\nNEWS/TODAY\n");
        assertThat(narrow.prose("abcdefghijklmnopq123456")).isEqualTo("ABCDEFGHIJKLMNOPQ\n123456\n");
    }

    @Test
    void keepsShortLinesButRewrapsTextWrappedForAWiderPage() {
        assertThat(narrow.prose("one\r\ntwo\rthree")).isEqualTo("ONE\nTWO\nTHREE\n");
        assertThat(narrow.prose("the quick brown fox jumps\nover the lazy dog\n"))
                .isEqualTo("THE QUICK BROWN FOX\nJUMPS OVER THE LAZY\nDOG\n");
    }

    @Test
    void keepsColumnsWhereASignGrowsEvenUnasked() {
        String table = "Item     (%)      Note\n\n\nTea      5%       up\nRice     12       down\n";

        assertThat(usual.prose(table))
                .isEqualTo("ITEM     (PCT)    NOTE\n\n\nTEA      5 PCT    UP\nRICE     12       DOWN\n");
    }

    @Test
    void drawsRulesAndPicturesWithLookAlikes() {
        assertThat(usual.preformatted("+====+\n| ab |\n└────┘\n")).isEqualTo("X----X\n! AB !\nX----X\n");
        assertThat(Machine.with("alphabet", "ita2").preformatted("  $$$  #\n \\__/\n"))
                .isEqualTo("  SSS  X\n )--/\n");
    }

    @Test
    void readsABulletinWithItsControlsAndLineEnds() {
        assertThat(usual.preformatted("\u0001593\r\r\n\r\r\n* WARNING FOR\r\r\n\tBAY\r\r\n\u0003"))
                .isEqualTo("593\n\n- WARNING FOR\n        BAY\n");
    }

    @Test
    void keepsOverstrikeButNeverStrikesWordsOut() {
        assertThat(usual.preformatted(" XXX\r OOO\n")).isEqualTo(" XXX\r OOO\n");
        assertThat(usual.preformatted("TITLE\r_____\n")).isEqualTo("TITLE\n");
        assertThat(narrow.preformatted("X".repeat(22) + "\r" + "O".repeat(21) + "\n"))
                .isEqualTo("X".repeat(20) + "\r" + "O".repeat(20) + "\nXX\rO\n");
    }

    @Test
    void fitsAWideLayoutByItsSpareMarginItsRulesAndThenByWrapping() {
        assertThat(narrow.preformatted("      AAAAAAAAA BBBBBBB\n       C\n"))
                .isEqualTo("   AAAAAAAAA BBBBBBB\n    C\n");
        assertThat(narrow.preformatted("-".repeat(30) + "\n  one two three four five\n"))
                .isEqualTo("-".repeat(20) + "\n  ONE TWO THREE FOUR\n  FIVE\n");
    }

    @Test
    void narrowsAPictureThatIsALittleTooWideRatherThanTearIt() {
        assertThat(narrow.preformatted("XX     OOO     XX\nX      OOO           X\n"))
                .isEqualTo("XX     OOO     XX\nX      OOO         X\n");
    }

    @Test
    void breaksUpWhatWouldSwitchAMachine() {
        assertThat(usual.prose("nnnn ZC\u200BZC ÑÑНН ,,,, \":\": &#78;NNN"))
                .isEqualTo("NNN N ZCZ C NNN N ,,, , \":\" : NNN N\n");
        assertThat(usual.preformatted("NNNN\n")).isEqualTo("NNN N\n");
    }

    @Test
    void printsARowOfNInAPictureInTwoPasses() {
        assertThat(usual.preformatted(" NNNNNNNNN\n")).isEqualTo(" NNN NNN N\r    N   N\n");
    }

    @Test
    void letsTheOperatorRingAndSwitch() {
        Page page = usual.typesetter().typesetOperatorText("zczc\n\7\7hello\nnnnn");

        assertThat(usual.print(new Encoder(usual.settings()).encodeOperatorText(page), true))
                .isEqualTo("ZCZC\n\7\7HELLO\nNNNN\n");
    }

    @Test
    void refusesTextBeyondTheLimit() {
        assertThatThrownBy(() -> usual.prose("x".repeat(Typesetter.MAX_CHARACTERS + 1)))
                .isInstanceOf(TooLargeException.class);
    }
}
