package io.ryry.audio.web;

import io.ryry.audio.Channel;
import io.ryry.audio.edition.Edition;
import io.ryry.input.Printable;
import io.ryry.service.ProblemException;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** Finds the edition that a request names. */
@Singleton
final class EditionFinder {
    private static final Executor SHORTLY = CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS);

    private final Map<String, CompletableFuture<Void>> looks = new ConcurrentHashMap<>();

    static List<Edition> kept(Channel channel) {
        List<Edition> editions = channel.editionStore().editions();
        if (editions.isEmpty()) {
            channel.requireLoaded();
        }
        return editions;
    }

    static Edition latest(Channel channel) {
        return kept(channel).stream()
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        404,
                        "channel " + channel.id() + " has no edition yet; the first is cut as soon as there is news"));
    }

    /**
     * A name that is not known here may come from another instance's redirect a moment ago, so the bucket is asked. All
     * who wait share one read, which keeps made-up names from loading S3.
     */
    CompletableFuture<Edition> named(Channel channel, String name) {
        return channel.editionStore()
                .find(name)
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> {
                    channel.requireLoaded();
                    return looks.compute(
                                    channel.id(),
                                    (id, look) -> look == null || look.isDone()
                                            ? CompletableFuture.runAsync(channel.editionStore()::catchUp, SHORTLY)
                                            : look)
                            .thenApply(looked -> channel.editionStore()
                                    .find(name)
                                    .orElseThrow(() -> new ProblemException(
                                            404,
                                            "channel " + channel.id() + " has no edition " + Printable.quote(name)
                                                    + "; only the last "
                                                    + channel.editionConfig().keep() + " are kept")));
                });
    }
}
