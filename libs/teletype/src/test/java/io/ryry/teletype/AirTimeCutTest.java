package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.BadInputException;
import org.junit.jupiter.api.Test;

class AirTimeCutTest {
    private static final String SENTENCE = "Mr. Lee of the U.S. team won by 2.5 points again today. ";
    private static final String NOTICE = "\n(CUT FOR AIR TIME)\n";

    private static String cut(int seconds, String body) {
        Machine machine = Machine.with("max-air-time", seconds + "s");
        Page page = machine.typesetter().typeset(Machine.story("Sample", body));
        assertThat(machine.seconds(page)).isLessThanOrEqualTo(seconds);
        return page.text();
    }

    @Test
    void leavesAnArticleThatFits() {
        assertThat(cut(60, SENTENCE)).endsWith("TODAY.\n");
    }

    @Test
    void cutsAtASentenceEndAndNeverAtAnAbbreviation() {
        for (int seconds = 32; seconds < 90; seconds++) {
            assertThat(cut(seconds, SENTENCE.repeat(20))).endsWith("TODAY." + NOTICE);
        }
    }

    @Test
    void prefersAParagraphEndThatCostsLittle() {
        String text = cut(150, SENTENCE.repeat(11) + "\n\nNext. " + SENTENCE.repeat(9));

        assertThat(text).endsWith("TODAY." + NOTICE).doesNotContain("NEXT");
    }

    @Test
    void cutsAnEndlessSentenceAtAWord() {
        assertThat(cut(40, "word ".repeat(500))).endsWith("WORD" + NOTICE);
    }

    @Test
    void givesUpTheRuleBeforeTheHeadline() {
        assertThat(cut(10, SENTENCE)).isEqualTo("SAMPLE" + NOTICE);
    }

    @Test
    void refusesALimitInWhichNothingCanBeSaid() {
        Typesetter slow = new Typesetter(Machine.with("max-air-time", "10s").settings(), codes -> codes.length);

        assertThatThrownBy(() -> slow.typeset(SENTENCE, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("max-air-time 10s");
    }
}
