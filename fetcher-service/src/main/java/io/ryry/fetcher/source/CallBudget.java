package io.ryry.fetcher.source;

import io.ryry.fetch.FetchException;
import io.ryry.fetcher.state.FetchState;
import io.ryry.wire.Ids;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The calls that the Times allows one API key, shared by all sources and fetchers that use it. */
final class CallBudget {
    private static final int PER_MINUTE = 5;
    private static final int PER_DAY = 500;
    /** A little more than a minute, since a call reaches the Times some time after it is counted here. */
    private static final Duration MINUTE = Duration.ofSeconds(63);

    private final FetchState state;
    private final Clock clock;
    private final String account;

    CallBudget(FetchState state, Clock clock, String apiKey) {
        this.state = state;
        this.clock = clock;
        this.account = Ids.of("nyt", apiKey);
    }

    /** Counts a call and returns zero, or returns how long it is until the minute allows one. */
    Duration take() throws FetchException {
        state.catchUp();
        if (state.calls(account).size() >= PER_DAY) {
            throw new FetchException(
                    "the Times allows " + PER_DAY + " calls a day, and they are used up; lengthen every");
        }
        return state.alone(() -> {
            List<Instant> calls = state.calls(account);
            if (calls.size() >= PER_MINUTE) {
                Duration wait = Duration.between(
                        clock.instant(), calls.get(calls.size() - PER_MINUTE).plus(MINUTE));
                if (wait.compareTo(Duration.ZERO) > 0) {
                    return wait;
                }
            }
            state.recordCall(account);
            return Duration.ZERO;
        });
    }
}
