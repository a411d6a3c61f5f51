package io.ryry.service;

import io.ryry.input.Printable;
import java.nio.file.AccessDeniedException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.AuthenticationException;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.UnknownServerException;

/** Failures in plain words, for health reports and replies. */
final class Failures {
    private static final int MAX_CAUSES = 20;
    private static final int MAX_CHARS = 300;

    private Failures() {}

    /** What the broker refused, and why; empty if it did not answer, or only asks for patience. */
    static Optional<String> refusal(Throwable failure) {
        return causes(failure)
                .filter(cause -> cause instanceof ApiException
                        && !(cause instanceof RetriableException || cause instanceof UnknownServerException))
                .findFirst()
                .map(cause -> {
                    if (cause instanceof AuthenticationException) {
                        return "the log-in failed (" + plain(cause) + ")";
                    }
                    return cause instanceof AuthorizationException
                            ? "this user lacks the permission (" + plain(cause) + ")"
                            : plain(cause);
                });
    }

    /** The deepest cause's message, without the names of Java's classes. */
    static String plain(Throwable failure) {
        Throwable deepest = causes(failure).reduce(failure, (outer, inner) -> inner);
        if (deepest instanceof TimeoutException || deepest instanceof java.util.concurrent.TimeoutException) {
            return "no answer in time";
        }
        String message = Objects.requireNonNullElse(deepest.getMessage(), "no reason was given")
                .replaceAll("\\b(?:\\w+\\.){2,9}\\w+(?:Exception|Error):? ?", "");
        return Printable.line(Printable.shorten(message, MAX_CHARS))
                + (deepest instanceof AccessDeniedException ? ": permission denied" : "");
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES);
    }
}
