package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables and other rows among prose. */
class RowsTest {
    private static final String TABLE = """
            Port  Rain  Sea
            ────  ────  ────
            Kiel  100%  calm
            Oban        high
            """;

    @Test
    void columnsAreMeasuredAfterTheirSignsAreSpelled() {
        assertThat(set(TABLE, 69, Alphabet.ITA2)).isEqualTo("""
                PORT  RAIN     SEA
                KIEL  100 PCT  CALM
                OBAN           HIGH
                """);
    }

    @Test
    void whereColumnsCannotBeKeptEachValueGetsItsHeading() {
        String named = "PORT: KIEL\nRAIN: 100 PCT\nSEA: CALM\n\nPORT: OBAN\nSEA: HIGH\n";

        assertThat(set(TABLE, 18, Alphabet.ITA2)).isEqualTo(named);
        assertThat(set(TABLE, 69, Alphabet.MORSE)).isEqualTo(named);
    }

    @Test
    void withoutHeadingsNoRowIsTakenForThemAndAnEmptyCellIsMarked() {
        assertThat(set("─────────  ─────  ────\nKiel       rough  4\nStornoway         high\n", 20, Alphabet.ITA2))
                .isEqualTo("KIEL      ROUGH 4\nSTORNOWAY       HIGH\n");
        assertThat(set("─────────  ─────  ────\nKiel       rough  4\nStornoway         high\n", 19, Alphabet.ITA2))
                .isEqualTo("KIEL: ROUGH / 4\nSTORNOWAY: - / HIGH\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "The ferry to the islands is late again because of the swell.\nNext boat at nine.",
                "Outlook: rain at first, then showers and some sunny spells later\nNext: fog",
                "Harbour Rovers 2 Valley United 1\nNext Town 0 City 0",
                "0300Z 24012KT 9999 FEW020 07/04 Q1012 0330Z 24014KT 9999 FEW022\nNext 24015KT"
            })
    void aLineThatIsTooLongDoesNotSwallowTheNext(String text) {
        assertThat(set(text, 28, Alphabet.ITA2)).contains("\nNEXT");
    }

    private static String set(String text, int width, Alphabet alphabet) {
        PageSettings settings = PageSettings.from(Options.of(Map.of("width", width)), alphabet);
        return new Typesetter(settings, codes -> 0).typeset(text, false).text();
    }
}
