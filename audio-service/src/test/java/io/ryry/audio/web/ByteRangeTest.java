package io.ryry.audio.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ByteRangeTest {
    @ParameterizedTest
    @CsvSource({
        "bytes=0-, 0, 100",
        "bytes=10-19, 10, 20",
        "bytes=-10, 90, 100",
        "bytes=-500, 0, 100",
        "bytes=90-99999999999999999999999, 90, 100",
        "bytes=100-, 100, 100",
        "bytes=200-300, 100, 100",
        "bytes=-0, 100, 100"
    })
    void aRangeIsClippedToTheFile(String header, long start, long end) {
        assertThat(ByteRange.parse(header, 100)).contains(new ByteRange(start, end));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "bytes=-", "bytes=9-3", "bytes=0-1,5-6", "seconds=0-5", "bytes=a-b"})
    void anyOtherHeaderIsIgnored(String header) {
        assertThat(ByteRange.parse(header, 100)).isEmpty();
    }
}
