package io.ryry.fetch;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The terms on which one source fetches.
 *
 * @param home the address that the operator gave; its origin may be private, and alone gets its password
 * @param allowPrivate whether links and redirects may lead to other private addresses
 * @param timeout for one document, redirects included
 * @param pace the least time between two requests to one host; null for the default
 */
public record Visit(
        URI home,
        boolean allowPrivate,
        Duration timeout,
        @Nullable Duration pace) {
    public static final Duration TIMEOUT = Duration.ofSeconds(20);

    private static final Duration PACE = Duration.ofSeconds(1);
    private static final Duration PACE_ON_THIS_MACHINE = Duration.ofMillis(100);

    public static Visit of(URI home) {
        return new Visit(home, false, TIMEOUT, null);
    }

    /** A server that moves its readers from http to https is still the same server. */
    boolean isHome(URI url) {
        boolean upgraded = Urls.host(url).equals(Urls.host(home))
                && Urls.port(home) == 80
                && Urls.port(url) == 443
                && url.getScheme().equals("https");
        return upgraded || Urls.origin(url).equals(Urls.origin(home));
    }

    Duration paceFor(URI url) {
        if (pace != null) {
            return pace;
        }
        return Addresses.isThisMachine(url) ? PACE_ON_THIS_MACHINE : PACE;
    }

    @Override
    public String toString() {
        return "Visit[" + Urls.origin(home) + "]";
    }
}
