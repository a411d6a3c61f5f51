package io.ryry.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.Hosts;
import java.net.URI;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.auth.AuthScope;
import org.apache.hc.client5.http.auth.UsernamePasswordCredentials;
import org.apache.hc.client5.http.impl.auth.BasicCredentialsProvider;
import org.apache.hc.core5.http.HttpHost;

/** Which proxy a request takes, by http_proxy, https_proxy and no_proxy. A value may hold a password, so none is quoted. */
final class Proxies {
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)(?:http://)?(?:(?!\\w+://)([^:]*)(?::(.*))?@)?([\\w.-]+|\\[[\\p{XDigit}:]+])(?::(\\d{1,5}))?/?");
    private static final Pattern IPV4 = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}");
    private static final Pattern BLOCK = Pattern.compile("(" + IPV4 + ")/(?<bits>[12]?\\d|3[012])");

    private final Map<String, String> environment;
    private final List<String> exempt;

    /** The log-in is offered to this proxy alone, never to a site. */
    record Proxy(HttpHost host, BasicCredentialsProvider login) {
        @Override
        public String toString() {
            return "the proxy " + host.toHostString();
        }
    }

    Proxies(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
        this.exempt = Arrays.stream(value("no_proxy").toLowerCase(Locale.ROOT).split("[,\\s]+", -1))
                .filter(entry -> !entry.isEmpty())
                .toList();
    }

    /** Empty if the request goes direct. */
    Optional<Proxy> of(URI url) throws FetchException {
        String name = url.getScheme() + "_proxy";
        if (value(name).isEmpty()
                || Addresses.isThisMachine(url)
                || Hosts.isNearby(Urls.host(url))
                || exempt.stream().anyMatch(entry -> covers(entry, Urls.host(url), Urls.port(url)))) {
            return Optional.empty();
        }
        Matcher parts = ADDRESS.matcher(value(name));
        int port = parts.matches() ? Integer.parseInt(Objects.requireNonNullElse(parts.group(4), "80")) : 0;
        if (port < 1 || port > 0xFFFF) {
            throw new FetchException(name + " must be an address such as http://proxy.example.org:3128");
        }
        HttpHost host = new HttpHost(parts.group(3).replaceAll("[\\[\\]]", ""), port);
        BasicCredentialsProvider login = new BasicCredentialsProvider();
        if (parts.group(1) != null) {
            login.setCredentials(
                    new AuthScope(host),
                    new UsernamePasswordCredentials(
                            decode(parts.group(1)),
                            decode(Objects.requireNonNullElse(parts.group(2), ""))
                                    .toCharArray()));
        }
        return Optional.of(new Proxy(host, login));
    }

    private String value(String name) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }

    private static boolean covers(String entry, String host, int port) {
        Matcher block = BLOCK.matcher(entry);
        if (block.matches()) {
            int rest = Integer.SIZE - Integer.parseInt(block.group("bits"));
            return IPV4.matcher(host).matches() && number(host) >> rest == number(block.group(1)) >> rest;
        }
        String name = entry.replaceFirst("^\\*?\\.", "").replaceFirst(":" + port + "$", "");
        return name.equals("*") || host.equals(name) || host.equals("[" + entry + "]") || host.endsWith("." + name);
    }

    private static long number(String address) {
        return Arrays.stream(address.split("\\.", -1))
                .mapToLong(Long::parseLong)
                .reduce(0, (high, low) -> high << Byte.SIZE | low);
    }

    /** A percent sign that starts no escape stands for itself. */
    private static String decode(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
