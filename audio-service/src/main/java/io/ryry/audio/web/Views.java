package io.ryry.audio.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.audio.Channel;
import io.ryry.audio.edition.Edition;
import io.ryry.input.Options;
import io.ryry.order.StoryVersions;
import io.ryry.wire.Chunk;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The replies of the JSON routes. Every URL of the station's own is a path on this service. */
final class Views {
    private static final Pattern WEB_LINK = Pattern.compile("(?i)https?://[^\\s\\p{Cntrl}]+");

    private Views() {}

    record StationView(String callsign, String timezone) {}

    record Links(
            String latestWav,
            String latestTxt,
            String liveMp3,
            String liveWav,
            String playlist,
            String podcast,
            String editions,
            String chunks) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ChannelView(
            String id,
            Map<String, Object> settings,
            long editionEverySeconds,
            String liveBetween,
            int listeners,
            @Nullable EditionView latest,
            Links links) {
        static ChannelView of(Channel channel, int listeners) {
            ChannelPaths paths = new ChannelPaths(channel.id());
            Links links = new Links(
                    paths.file("latest.wav"),
                    paths.file("latest.txt"),
                    paths.file("live.mp3"),
                    paths.file("live.wav"),
                    paths.file("live.m3u"),
                    paths.file("podcast.xml"),
                    paths.api("editions"),
                    paths.api("chunks"));
            EditionView latest = channel.editionStore()
                    .latest()
                    .map(edition -> EditionView.summary(paths, edition))
                    .orElse(null);
            return new ChannelView(
                    channel.id(),
                    channel.renderer().settings(),
                    channel.editionConfig().every().toSeconds(),
                    Options.name(channel.liveConfig().between()),
                    listeners,
                    latest,
                    links);
        }
    }

    /** In a list it has no {@code contents}; {@code self} has them. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record EditionView(
            String name,
            long number,
            Instant cut,
            double seconds,
            long bytes,
            int articles,
            Map<String, Object> settings,
            String url,
            String textUrl,
            String timingUrl,
            String self,
            @Nullable String revises,
            @Nullable List<ItemView> contents) {
        static EditionView summary(ChannelPaths paths, Edition edition) {
            return of(paths, edition, null);
        }

        static EditionView whole(Channel channel, Edition edition) {
            StoryVersions versions = channel.changes().at(Set.of());
            return of(
                    new ChannelPaths(channel.id()),
                    edition,
                    edition.items().stream()
                            .map(item -> ItemView.of(item, versions))
                            .toList());
        }

        private static EditionView of(ChannelPaths paths, Edition edition, @Nullable List<ItemView> contents) {
            return new EditionView(
                    edition.name(),
                    edition.number(),
                    edition.cut(),
                    edition.seconds(),
                    edition.bytes(),
                    edition.items().size(),
                    edition.settings(),
                    paths.edition(edition, "wav"),
                    paths.edition(edition, "txt"),
                    paths.edition(edition, "json"),
                    paths.api("editions/" + edition.name()),
                    edition.revises(),
                    contents);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ItemView(
            String articleId,
            String title,
            @Nullable String link,
            @Nullable String source,
            @Nullable String credit,
            @Nullable String byline,
            @Nullable Instant published,
            Priority priority,
            double start,
            double seconds,
            int textStart,
            boolean continued,
            boolean continues,
            boolean update,
            boolean rerun,
            @Nullable String ended) {
        static ItemView of(Edition.Item item, StoryVersions versions) {
            Heading article = item.article();
            return new ItemView(
                    article.id(),
                    article.title(),
                    webLink(article),
                    article.source(),
                    article.credit(),
                    article.byline(),
                    article.published(),
                    article.priority(),
                    item.start(),
                    item.seconds(),
                    item.textStart(),
                    item.continued(),
                    item.continues(),
                    item.update(),
                    item.rerun(),
                    versions.ending(article.id()).map(Options::name).orElse(null));
        }
    }

    record ChunkView(
            String articleId,
            String url,
            double seconds,
            String title,
            Priority priority,
            long bytes,
            Instant rendered) {
        static ChunkView of(Chunk chunk) {
            return new ChunkView(
                    chunk.article().id(),
                    chunk.url(),
                    chunk.seconds(),
                    chunk.article().title(),
                    chunk.article().priority(),
                    chunk.bytes(),
                    chunk.rendered());
        }
    }

    /** A producer may write any URL, and a {@code javascript:} one must never reach a page as a link. */
    private static @Nullable String webLink(Heading article) {
        return article.url() != null && WEB_LINK.matcher(article.url()).matches() ? article.url() : null;
    }
}
