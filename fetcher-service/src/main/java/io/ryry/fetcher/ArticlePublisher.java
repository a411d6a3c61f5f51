package io.ryry.fetcher;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.ryry.input.Printable;
import io.ryry.service.Publisher;
import io.ryry.wire.Article;
import io.ryry.wire.Topics;
import jakarta.inject.Singleton;
import org.jboss.logging.Logger;

/** The way into {@code articles.raw}, for sources and producers alike. */
@Singleton
final class ArticlePublisher {
    private static final Logger LOG = Logger.getLogger(ArticlePublisher.class);

    private final Publisher publisher;
    private final Counter published;

    ArticlePublisher(Publisher publisher, MeterRegistry metrics) {
        this.publisher = publisher;
        this.published = metrics.counter("ryry.articles.published");
    }

    void publish(Article article) {
        publisher.publish(Topics.RAW, article.id(), article);
        if (article.withdrawsOnly()) {
            LOG.infof("article %s withdrawn", String.join(", ", article.replaces()));
            return;
        }
        published.increment();
        LOG.infof(
                "article %s published from %s as %s: %s",
                article.id(),
                article.source() == null ? "the operator" : Printable.quote(article.source()),
                article.priority(),
                Printable.quote(article.title()));
    }
}
