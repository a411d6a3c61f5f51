package io.ryry.order;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Story;
import io.ryry.wire.Article;
import io.ryry.wire.Heading;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoryMarksTest {
    @Test
    void aFramedStoryIsClosedAndOpenedAgainAndItsNameStaysOneHarmlessLine() {
        StoryMarks marks =
                marks(Map.of("framing", true, "width", 40), "Sample\u0007 NNNN rises 5% in a very long headline");

        assertThat(text(marks, marks.interrupted())).isEqualTo("(MORE LATER)\nNNNN\n");
        assertThat(text(marks, marks.continued()))
                .startsWith("ZCZC\n(CONTINUED: SAMPLE")
                .endsWith("...)\n")
                .hasLineCount(2)
                .doesNotContain("NNNN", "\u0007");
    }

    @ParameterizedTest
    @CsvSource({"rtty,false,1", "rtty,true,2", "ascii,false,1", "cw,false,1", "tdd,true,2"})
    void theHeadlineFollowsTheFramingAndTheRule(String mode, boolean framing, int index) {
        StoryMarks marks = marks(Map.of("mode", mode, "framing", framing, "width", 10), "Sample");
        LineFormat format = marks.format();

        assertThat(marks.headline(
                        format.encode(format.typeset(new Story("1", "Sample", "Text.", null, null, null, 10, false)))))
                .isEqualTo(index);
        assertThat(text(marks, marks.update())).isEqualTo("(UPDATE)\n");
    }

    @ParameterizedTest
    @CsvSource({
        "rtty,compact,true,2",
        "rtty,headlines,false,1",
        "cw,compact,false,1",
        "cw,headlines,true,2",
        "ascii,compact,false,1"
    })
    void theHeadlineIsFoundInEveryStyle(String mode, String style, boolean framing, int index) {
        StoryMarks marks = marks(Map.of("mode", mode, "style", style, "framing", framing), "Sample");
        LineFormat format = marks.format();

        for (int bells : new int[] {0, 10}) {
            Story story = new Story("1", "Sample", "Text.", null, null, "Desk", bells, false);
            assertThat(marks.headline(format.encode(format.typeset(story)))).isEqualTo(index);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "en, de, (FORTSETZUNG: BOEEN UEBER 5 PROZENT), (ZURUECKGEZOGEN)",
        "de,   , (FORTSETZUNG: BOEEN UEBER 5 PROZENT), (ZURUECKGEZOGEN)",
        "de, en, (CONTINUED: BOEN UBER 5 PCT), (WITHDRAWN)",
        "de, xx, (CONTINUED: BOEN UBER 5 PCT), (WITHDRAWN)"
    })
    void marksAreInTheArticlesLanguageOrElseTheChannels(String channel, String own, String continued, String ended) {
        StoryMarks marks = new StoryMarks(
                LineFormat.from(Options.of(Map.of("language", channel, "style", "headlines"))),
                Heading.of(Article.builder("Böen über 5%", "").language(own).build(), Instant.EPOCH));

        assertThat(text(marks, marks.continued())).isEqualTo(continued + "\n");
        assertThat(text(marks, marks.ended(StoryVersions.Fact.WITHDRAWN))).isEqualTo(ended + "\n");
    }

    private static StoryMarks marks(Map<String, ?> options, String title) {
        return new StoryMarks(
                LineFormat.from(Options.of(options)),
                Heading.of(Article.builder(title, "").build(), Instant.EPOCH));
    }

    private static String text(StoryMarks marks, List<byte[]> lines) {
        return String.join("", new Decoder(marks.format().page(), false).decodeEach(LineFormat.join(lines)))
                .replace("\r", "");
    }
}
