package io.ryry.service;

import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.math.BigInteger;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Refuses a change without the token, and an oversized body, before any of the body is read. */
@Singleton
final class RequestGuard {
    /** Routes below this path compute a reply from the request and keep nothing, so anyone may post to them. */
    private static final String LAB = "/api/lab/";

    private static final String BEARER = "Bearer ";
    private static final int BEFORE_BODY_LIMIT = -10;

    private final OperatorToken token;
    private final long maxBodyBytes;

    RequestGuard(OperatorToken token, @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize maxBody) {
        this.token = token;
        this.maxBodyBytes = maxBody.asLongValue();
    }

    static boolean needsToken(String method, String path) {
        return !method.equals("GET") && !method.equals("HEAD") && !method.equals("OPTIONS") && !path.startsWith(LAB);
    }

    void install(@Observes Router router) {
        router.route().order(BEFORE_BODY_LIMIT).handler(this::check);
    }

    private void check(RoutingContext context) {
        String length = context.request().getHeader(HttpHeaders.CONTENT_LENGTH);
        if (needsToken(context.request().method().name(), context.normalizedPath()) && !authorized(context)) {
            context.response().putHeader("WWW-Authenticate", "Bearer");
            Problem.of(401, "this needs the operator token: Authorization: Bearer TOKEN")
                    .send(context.response());
        } else if (length != null
                && length.matches("\\d+")
                && new BigInteger(length).compareTo(BigInteger.valueOf(maxBodyBytes)) > 0) {
            Problem.of(413, "the request is larger than the limit of " + maxBodyBytes + " bytes")
                    .send(context.response());
        } else {
            // Generated clients ask for a route's JSON types alone, and of a file or an empty reply that is this one.
            if (Problem.MEDIA_TYPE.equals(context.request().getHeader(HttpHeaders.ACCEPT))) {
                context.request().headers().remove(HttpHeaders.ACCEPT);
            }
            context.next();
        }
    }

    private boolean authorized(RoutingContext context) {
        String header = context.request().getHeader(HttpHeaders.AUTHORIZATION);
        return header != null
                && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                && token.matches(header.substring(BEARER.length()));
    }
}
