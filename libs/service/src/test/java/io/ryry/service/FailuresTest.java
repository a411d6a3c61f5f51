package io.ryry.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.errors.NotEnoughReplicasException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void onlyAnAnswerThatWaitingCannotChangeIsARefusal() {
        assertThat(Failures.refusal(new ExecutionException(new PolicyViolationException("too small"))))
                .contains("too small");
        assertThat(Failures.refusal(new IllegalStateException(new TopicAuthorizationException("articles.raw"))))
                .contains("this user lacks the permission (articles.raw)");
        assertThat(Failures.refusal(new ExecutionException(new TimeoutException("call timed out"))))
                .isEmpty();
        assertThat(Failures.refusal(new NotEnoughReplicasException("one is away")))
                .isEmpty();
    }

    @Test
    void noClassIsNamed() {
        assertThat(Failures.plain(new IllegalStateException("java.io.IOException: Broken pipe")))
                .isEqualTo("Broken pipe");
        assertThat(Failures.plain(new ExecutionException(new IllegalStateException())))
                .isEqualTo("no reason was given");
    }
}
