package io.ryry.audio.lab;

import java.time.Duration;

/** The sizes of one request. Whatever the lab renders, it can also read back. */
final class LabLimits {
    static final int TEXT_CHARACTERS = 2000;
    /** Signs such as an emoji are spelt out, so a short text can make a long tape. */
    static final int CODES = 10_000;

    static final Duration AUDIO = Duration.ofMinutes(10);
    /** Just below {@code quarkus.http.limits.max-body-size}, so that the refusal is ours and names the limit. */
    static final int WAV_BYTES = 16_000_000;

    static final Duration PROCESSOR_TIME = Duration.ofSeconds(10);

    private LabLimits() {}
}
