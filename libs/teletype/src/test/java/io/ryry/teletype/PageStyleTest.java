package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PageStyleTest {
    private static final ZonedDateTime DATE = ZonedDateTime.parse("2026-01-31T12:00Z[UTC]");

    private static Story story(String title, String body, int bells, boolean preformatted) {
        return new Story("7", title, body, "By Staff", DATE, "Sample Wire", bells, preformatted);
    }

    private static String page(String style, Story story) {
        return Machine.with("style", style).typesetter().typeset(story).text();
    }

    @Test
    void compactHasAShortRuleAndOneShortDateline() {
        assertThat(page("compact", story("Port opens", "Ships sail.", 0, false)))
                .isEqualTo("---\nPORT OPENS\nSAMPLE WIRE, 31 JAN 1200 UTC\n\nSHIPS SAIL.\n");
    }

    @Test
    void headlinesKeepTheirCredit() {
        assertThat(page("headlines", story("Port opens", "Ships sail.", 0, false)))
                .isEqualTo("---\nPORT OPENS\nSAMPLE WIRE\n");
        assertThat(page("headlines", new Story("7", "Port opens", "", "By Staff", null, null, 0, false)))
                .isEqualTo("---\nPORT OPENS\nBY STAFF\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"compact", "headlines"})
    void anOldStoryGivesItsYear(String style) {
        Story old = new Story(
                "7",
                "Port opens",
                "",
                null,
                DATE,
                "Sample Wire",
                0,
                false,
                null,
                DATE.toInstant().plus(Duration.ofDays(365)));

        assertThat(page(style, old)).endsWith("\nSAMPLE WIRE, 31 JAN 2026\n");
    }

    @Test
    void aChannelOfHeadlinesPrintsWarningsAndTablesWhole() {
        Story warning = story("Flood warning", "Leave the valley.", 4, false);
        Story table = story("Tides", "HIGH   0412\nLOW    1030", 0, true);

        assertThat(page("headlines", warning))
                .isEqualTo(page("compact", warning))
                .startsWith("\7\7\7\7---\n")
                .endsWith("LEAVE THE VALLEY.\n");
        assertThat(page("headlines", table)).endsWith("\nHIGH   0412\nLOW    1030\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Dr. Sample opens~the port. Ships sail. | DR. SAMPLE OPENS THE PORT.
            ~~* * *~~Port opens~~Ships sail.       | PORT OPENS
            “We sail!” Nobody did.                 | "WE SAIL!"
            """)
    void theFirstSentenceStandsInForAMissingHeadline(String body, String headline) {
        assertThat(page("headlines", story("", body.replace('~', '\n'), 0, false)))
                .isEqualTo("---\n" + headline + "\nSAMPLE WIRE\n");
    }

    @Test
    void aFirstSentenceThatIsTooLongShowsThatItGoesOn() {
        assertThat(page("headlines", story("😀", "word ".repeat(200), 0, false)))
                .endsWith(" WORD...\nSAMPLE WIRE\n")
                .hasLineCount(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"full", "compact", "headlines"})
    void bellsFramingAndTheCutWorkInEveryStyle(String style) {
        Machine machine = Machine.with("style", style, "framing", true, "max-air-time", "1m");
        Page page = machine.typesetter().typeset(story("Flood", "The river rises. ".repeat(99), 10, false));

        assertThat(page.text())
                .startsWith("ZCZC 7\n" + "\7".repeat(10) + "---")
                .endsWith("RISES.\n(CUT FOR AIR TIME)\nNNNN\n");
        assertThat(machine.seconds(page)).isBetween(50.0, 60.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"compact", "headlines"})
    void morseKeepsItsBreakSign(String style) {
        assertThat(Machine.with("alphabet", "morse", "style", style)
                        .typesetter()
                        .typeset(story("Port opens", "", 0, false))
                        .text())
                .startsWith("=\nPORT OPENS\nSAMPLE WIRE");
    }
}
