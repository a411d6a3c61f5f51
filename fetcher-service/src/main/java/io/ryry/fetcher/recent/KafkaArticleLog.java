package io.ryry.fetcher.recent;

import io.ryry.service.KafkaWatch;
import io.ryry.service.TopicReader;
import io.ryry.wire.Topics;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.function.BiConsumer;

@Singleton
final class KafkaArticleLog implements ArticleLog {
    private final TopicReader reader;

    KafkaArticleLog(KafkaWatch kafka) {
        reader = new TopicReader(kafka, Topics.RAW, RecentArticles.MAX_ARTICLES);
    }

    @Override
    public void readNew(BiConsumer<byte[], Instant> records) {
        reader.readNew(record -> {
            if (record.value() != null) {
                records.accept(record.value(), Instant.ofEpochMilli(record.timestamp()));
            }
        });
    }

    @PreDestroy
    void close() {
        reader.close();
    }
}
