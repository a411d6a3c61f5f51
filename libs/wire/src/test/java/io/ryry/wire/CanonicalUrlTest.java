package io.ryry.wire;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CanonicalUrlTest {
    private static final String STORY = CanonicalUrl.of("https://example.org/story?a=1&b=2");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "http://WWW.Example.org:80/story/?b=2&a=1",
                "https://example.org/story?utm_source=x&a=1&fbclid=y&b=2#utm_medium=z",
                "https://example.org/story?a=1&b=2&partner=rss&emc=rss&ref=homepage",
                "https://example.org/story?a=1&b=2&source=rss-1a2b#comments"
            })
    void spellingsOfOneAddressAreEqual(String url) {
        assertThat(CanonicalUrl.of(url)).isEqualTo(STORY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://example.org/Story?a=1&b=2",
                "https://example.org/story?a=1&b=3",
                "https://example.org/story?a=1&b=2&ref=4711",
                "https://example.org/story?a=1&b=2&source=congress",
                "https://example.org/story?a=1&b=2#post-7",
                "https://example.org:8443/story?a=1&b=2"
            })
    void whatMayNameAnotherPageIsKept(String url) {
        assertThat(CanonicalUrl.of(url)).isNotEqualTo(STORY);
    }
}
