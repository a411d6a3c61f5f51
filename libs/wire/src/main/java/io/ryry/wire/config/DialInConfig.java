package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The port on which i-Telex callers reach the menu.
 *
 * @param host the address to listen on, or null for the service's own choice, which is loopback outside a container
 * @param maxIdle how long a call may last with no text in either direction
 */
public record DialInConfig(
        @Nullable String host,
        int port,
        ChannelConfig channel,
        String answerback,
        int maxCallers,
        Duration maxCall,
        Duration maxIdle) {

    static DialInConfig from(Options options, ChannelConfig channel) {
        TelexConfig.requireCarried(options, channel);
        String host = options.text("host").map(String::strip).orElse(null);
        if (host != null && !HostPort.isHost(host)) {
            throw options.refuse("host", Printable.quote(host) + " is not an address such as 127.0.0.1 or 0.0.0.0");
        }
        return new DialInConfig(
                host,
                options.integer("port", 2342, 1, 65_535),
                channel,
                TelexConfig.answerback(options).orElse("RYRY"),
                options.integer("max-callers", 8, 1, 100),
                options.duration("max-call", Duration.ofMinutes(30), Duration.ofSeconds(10), Duration.ofHours(6)),
                options.duration("max-idle", Duration.ofMinutes(2), Duration.ofSeconds(10), Duration.ofMinutes(10)));
    }
}
