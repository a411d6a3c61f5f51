package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ryry.audio.edition.Edition;
import io.ryry.testkit.SitorJudge;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SitorEditionsTest extends ChannelFixture {
    @Test
    void aFlashAndTheInstalmentsOfASerialJoinInPhaseWithinTheBudget() throws IOException {
        Instance audio = start(Map.of("mode", "sitor-b", "editions", Map.of("budget", "90s", "lead", "1s")));
        Frame serial = audio.receive("A", 20);
        assertThat(audio.announced.get(0).seconds()).isCloseTo(serial.seconds(), within(1e-6));
        Edition first = audio.cut();
        audio.receive("F", Priority.FLASH);
        Edition second = audio.cut();

        assertThat(audio.text(second)).contains("SAMPLE F LINE 1", "(CONTINUED", "(MORE LATER)");
        for (Edition edition : new Edition[] {first, second}) {
            assertThat(SitorJudge.text(wav(audio, edition))).isEqualTo("\n" + audio.text(edition) + SitorJudge.END);
            assertThat(edition.seconds()).isLessThanOrEqualTo(90);
        }
    }
}
