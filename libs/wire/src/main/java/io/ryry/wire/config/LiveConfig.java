package io.ryry.wire.config;

import io.ryry.input.Options;
import java.time.Duration;

/**
 * How a channel's live stream sounds between new stories.
 *
 * @param lead the mark before each story of a silent stream, in which a motor can start
 */
public record LiveConfig(Between between, Duration lead) {
    public static final LiveConfig USUAL = new LiveConfig(Between.RERUNS, Duration.ofSeconds(6));

    public enum Between {
        RERUNS,
        SILENCE
    }

    static LiveConfig from(Options options) {
        LiveConfig config = new LiveConfig(
                options.choice("between", USUAL.between),
                options.duration("lead", USUAL.lead, Duration.ofSeconds(1), Duration.ofSeconds(30)));
        if (!config.lead.equals(USUAL.lead) && !config.fallsSilent()) {
            options.warn("lead", "has no effect without between: silence");
        }
        return config;
    }

    public boolean fallsSilent() {
        return between == Between.SILENCE;
    }
}
