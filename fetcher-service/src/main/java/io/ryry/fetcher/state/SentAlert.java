package io.ryry.fetcher.state;

import io.ryry.news.AlertScope;
import io.ryry.wire.Fields;
import io.ryry.wire.Priority;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has become of a weather alert that went out.
 *
 * @param left the areas for which it has not been cancelled
 */
public record SentAlert(
        AlertScope scope, Priority priority, @Nullable Instant expires, List<String> left, State state) {
    public enum State {
        CURRENT,
        REPLACED,
        CANCELLED
    }

    public SentAlert {
        Fields.require(scope, "scope");
        Fields.require(priority, "priority");
        Fields.require(left, "left");
        Fields.require(state, "state");
    }

    public SentAlert now(State next) {
        return new SentAlert(scope, priority, expires, left, next);
    }

    public SentAlert without(List<String> areas) {
        return new SentAlert(
                scope,
                priority,
                expires,
                left.stream().filter(area -> !areas.contains(area)).toList(),
                state);
    }
}
