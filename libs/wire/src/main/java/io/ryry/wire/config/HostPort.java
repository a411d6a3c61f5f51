package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a TCP server listens.
 *
 * @param host a name, an IPv4 number, or an IPv6 number in brackets
 */
public record HostPort(String host, int port) {
    private static final String HOST = "[\\w.-]{1,253}|\\[[\\p{XDigit}:]{2,39}]";
    private static final Pattern ADDRESS = Pattern.compile("(" + HOST + ")(?::(\\d{1,5}))?");

    public static boolean isHost(String text) {
        return text.matches(HOST);
    }

    static HostPort from(Options options, String key, String text, HostPort example) {
        Matcher address = ADDRESS.matcher(text.strip());
        int port =
                !address.matches() ? 0 : address.group(2) == null ? example.port : Integer.parseInt(address.group(2));
        if (port < 1 || port > 65_535) {
            throw options.refuse(key, Printable.quote(text.strip()) + " is not an address such as " + example);
        }
        return new HostPort(address.group(1), port);
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
