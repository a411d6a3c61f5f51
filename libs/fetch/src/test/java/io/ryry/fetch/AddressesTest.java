package io.ryry.fetch;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The addresses are only parsed: none is looked up or connected to. */
class AddressesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0.0.0.0",
                "10.1.2.3",
                "100.64.0.1",
                "127.9.9.9",
                "169.254.1.1",
                "172.16.0.1",
                "172.31.255.255",
                "192.168.1.1",
                "198.18.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "::",
                "::1",
                "fe80::1",
                "fd12::1",
                "ff02::1",
                "::ffff:10.0.0.1",
                "::10.0.0.1",
                "64:ff9b::10.0.0.1",
                "2002:c0a8:101::1",
                "2001::1",
                "2001:db8::1"
            })
    void privateAndSpecialAddressesAreNotPublic(String address) throws UnknownHostException {
        assertThat(Addresses.isPublic(InetAddress.getByName(address))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"11.0.0.1", "100.128.0.1", "172.32.0.1", "192.169.0.1", "2600::1", "64:ff9b::11.0.0.1"})
    void theirNeighboursAre(String address) throws UnknownHostException {
        assertThat(Addresses.isPublic(InetAddress.getByName(address))).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "http://LOCALHOST:8/, true",
        "http://127.0.0.2/, true",
        "http://[::1]:8/, true",
        "http://[::1]/, true",
        "http://127.0.0.1.example.invalid/, false",
        "http://localhost@example.invalid/, false",
        "http://127.0.0.999/, false"
    })
    void thisMachineIsKnownByItsSpellingAlone(String url, boolean local) throws FetchException {
        assertThat(Addresses.isThisMachine(Urls.parse(url))).isEqualTo(local);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "HTTP://Bücher.example/a b|ü?q=100%#top; http://xn--bcher-kva.example/a%20b%7C%C3%BC?q=100%25",
                "http://my_host:81?a=%20; http://my_host:81/?a=%20"
            })
    void linksAreEscapedAsBrowsersDo(String link, String url) throws FetchException {
        assertThat(Urls.parse(link)).hasToString(url);
    }
}
