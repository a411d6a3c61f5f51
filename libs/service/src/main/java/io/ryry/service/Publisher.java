package io.ryry.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.BadInputException;
import io.ryry.wire.Json;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.jspecify.annotations.Nullable;

/** Writes messages to Kafka and waits until they are stored. Throws {@link OutageException} when it cannot. */
@ApplicationScoped
public class Publisher {
    private static final int TIMEOUT_SECONDS = 10;

    private final Emitter<byte[]> out;
    private final KafkaWatch kafka;

    Publisher(
            @Channel("out") @OnOverflow(value = OnOverflow.Strategy.BUFFER, bufferSize = 4096) Emitter<byte[]> out,
            KafkaWatch kafka) {
        this.out = out;
        this.kafka = kafka;
    }

    public void publish(String topic, String key, Object message) {
        await(List.of(send(topic, key, message)));
    }

    /** Starts a write, so that several can share one {@link #await}. */
    public CompletableFuture<Void> send(String topic, String key, Object message) {
        return send(topic, key.getBytes(UTF_8), Json.bytes(message), List.of());
    }

    CompletableFuture<Void> send(String topic, byte @Nullable [] key, byte[] value, List<Header> headers) {
        kafka.outage().ifPresent(reason -> {
            throw new OutageException(reason);
        });
        kafka.noteWork();
        CompletableFuture<Void> stored = new CompletableFuture<>();
        Message<byte[]> message = Message.of(value)
                .addMetadata(OutgoingKafkaRecordMetadata.<byte[]>builder()
                        .withTopic(topic)
                        .withKey(key)
                        .withHeaders(new RecordHeaders(headers))
                        .build())
                .withAck(() -> {
                    stored.complete(null);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    stored.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                });
        try {
            out.send(message);
        } catch (IllegalStateException e) {
            throw new OutageException("Kafka is not taking messages", e);
        }
        return stored;
    }

    /** A write for which this throws may be stored all the same, even later; one that {@link #send} refused is not. */
    public void await(List<CompletableFuture<Void>> writes) {
        try {
            CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new)).get(TIMEOUT_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RecordTooLargeException) {
                throw new BadInputException("the message is larger than the 1 MiB that its topic takes", e);
            }
            throw new OutageException(
                    Failures.refusal(e)
                            .map(why -> "Kafka refuses the write: " + why)
                            .orElseGet(() -> "Kafka did not confirm the write: " + Failures.plain(e)),
                    e);
        } catch (TimeoutException e) {
            throw new OutageException("Kafka did not answer within " + TIMEOUT_SECONDS + " s", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new OutageException("the service is stopping", e);
        }
    }
}
