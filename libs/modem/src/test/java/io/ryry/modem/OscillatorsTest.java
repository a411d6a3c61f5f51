package io.ryry.modem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OscillatorsTest {
    static List<String> names() {
        return Oscillators.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void makesTheSameSineAcrossBlocks(String name) {
        Oscillators.Oscillator oscillator = Oscillators.create(name, 2295, 8000);
        double[] block = new double[333];
        for (int start = 0; start < 999; start += block.length) {
            oscillator.fill(block);
            for (int i = 0; i < block.length; i++) {
                assertThat(block[i]).isCloseTo(Math.sin(2 * Math.PI * 2295 * (start + i) / 8000), within(3e-4));
            }
        }
    }

    @Test
    void refusesAnUnknownNameAndAnImpossibleTone() {
        assertThatThrownBy(() -> Oscillators.create("saw", 700, 8000)).hasMessageContaining("not one of table");
        assertThatThrownBy(() -> Oscillators.create("table", 4000, 8000)).hasMessageContaining("half the sample rate");
    }
}
