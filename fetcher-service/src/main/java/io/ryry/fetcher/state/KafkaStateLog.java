package io.ryry.fetcher.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.service.KafkaWatch;
import io.ryry.service.Publisher;
import io.ryry.service.TopicReader;
import io.ryry.wire.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.util.function.BiConsumer;

/** Notes in the compacted topic {@code articles.seen}. Every fetcher reads all of it. */
@Singleton
final class KafkaStateLog implements StateLog {
    private final TopicReader reader;
    private final Publisher publisher;

    KafkaStateLog(KafkaWatch kafka, Publisher publisher) {
        this.reader = new TopicReader(kafka, Topics.SEEN, Long.MAX_VALUE);
        this.publisher = publisher;
    }

    @Override
    public void readNew(BiConsumer<String, byte[]> notes) {
        reader.readNew(note -> {
            if (note.key() != null && note.value() != null) {
                notes.accept(new String(note.key(), UTF_8), note.value());
            }
        });
    }

    @Override
    public void append(String key, StateRecord note) {
        publisher.publish(Topics.SEEN, key, note);
    }

    @Override
    public void offer(String key, StateRecord note) {
        var unused = publisher.send(Topics.SEEN, key, note);
    }

    @PreDestroy
    void close() {
        reader.close();
    }
}
