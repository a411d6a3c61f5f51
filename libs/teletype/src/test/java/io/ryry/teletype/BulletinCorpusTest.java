package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.TextFiles;
import io.ryry.testkit.Checkout;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BulletinCorpusTest {
    @ParameterizedTest
    @ValueSource(strings = {"art-proud-snoopy", "nws-TOR", "nws-TORBOU_ibw", "nws-TCPAT1", "nws-TCPAT1_mixedcase"})
    void realBulletinsKeepEveryLineThatNeedsNoSpelling(String name) {
        String text = TextFiles.read(Checkout.corpus("bulletins/" + name + ".txt"), 100_000);
        List<String> plain = text.lines()
                .map(line -> line.stripTrailing().toUpperCase(Locale.ROOT))
                .filter(line -> line.matches("[-A-Z0-9 ?:$!&'().,;/\"]+") && !line.equals("NNNN"))
                .toList();

        assertThat(plain).hasSizeGreaterThan(20);
        assertThat(Machine.with("width", 80).prose(text).lines().toList()).containsSubsequence(plain);
    }
}
