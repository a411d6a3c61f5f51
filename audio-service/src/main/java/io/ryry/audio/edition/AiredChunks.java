package io.ryry.audio.edition;

import io.ryry.wire.Chunk;
import io.ryry.wire.Fields;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What has been in an edition. It is stored with each edition, so the two can never disagree.
 *
 * @param ids the chunks that have gone out to their end, as the news of a regular edition
 * @param serials the bytes of PCM that have gone out of chunks that are begun, by the chunk's key
 * @param articles the ids of the articles that have last been in an edition of any kind, oldest first
 * @param news what the latest regular edition added to {@code ids} and {@code serials}
 */
public record AiredChunks(Set<String> ids, Map<String, Long> serials, List<String> articles, List<Stretch> news) {
    static final AiredChunks NOTHING = new AiredChunks(Set.of(), Map.of(), List.of(), List.of());

    /** A week of full editions at 45 baud. */
    private static final int MOST_ARTICLES = 5000;

    /** A {@link ChunkExcerpt} as it is stored. */
    record Stretch(String id, String key, long from, long to) {}

    public AiredChunks {
        Fields.require(ids, "ids");
        Fields.require(serials, "serials");
        // The first release stored neither.
        articles = articles == null ? List.of() : articles;
        news = news == null ? List.of() : news;
    }

    public boolean has(Chunk chunk) {
        return ids.contains(chunk.id());
    }

    public long progress(Chunk chunk) {
        return serials.getOrDefault(chunk.key(), 0L);
    }

    /** What the latest regular edition took of this chunk as news. */
    Optional<ChunkExcerpt> asNews(Chunk chunk) {
        return news.stream()
                .filter(stretch -> stretch.key().equals(chunk.key()))
                .findFirst()
                .map(stretch -> new ChunkExcerpt(chunk, stretch.from(), stretch.to()));
    }

    /** The state before the latest regular edition, on which an extra one builds. */
    AiredChunks beforeNews() {
        Set<String> ended = new HashSet<>(ids);
        Map<String, Long> begun = new HashMap<>(serials);
        for (Stretch stretch : news) {
            ended.remove(stretch.id());
            begun.put(stretch.key(), stretch.from());
        }
        return new AiredChunks(ended, begun, articles, news);
    }

    AiredChunks withArticles(Collection<String> more) {
        Set<String> all = new LinkedHashSet<>(articles);
        all.removeAll(Set.copyOf(more));
        all.addAll(more);
        List<String> last =
                all.stream().skip(Math.max(0, all.size() - MOST_ARTICLES)).toList();
        return new AiredChunks(ids, serials, last, news);
    }

    /** The state after these excerpts, less the chunks that are neither on offer nor in a kept edition. */
    AiredChunks after(List<ChunkExcerpt> excerpts, Collection<Chunk> onOffer, Set<String> idsInEditions) {
        Set<String> ended = new HashSet<>(idsInEditions);
        ended.retainAll(ids);
        Map<String, Long> begun = new HashMap<>();
        for (Chunk chunk : onOffer) {
            if (has(chunk)) {
                ended.add(chunk.id());
            } else if (progress(chunk) > 0) {
                begun.put(chunk.key(), progress(chunk));
            }
        }
        List<Stretch> added = new ArrayList<>();
        for (ChunkExcerpt excerpt : excerpts) {
            Chunk chunk = excerpt.chunk();
            if (!has(chunk)) {
                added.add(new Stretch(chunk.id(), chunk.key(), excerpt.from(), excerpt.to()));
            }
            if (excerpt.continues()) {
                begun.put(chunk.key(), excerpt.to());
            } else {
                begun.remove(chunk.key());
                ended.add(chunk.id());
            }
        }
        return new AiredChunks(ended, begun, articles, added);
    }
}
