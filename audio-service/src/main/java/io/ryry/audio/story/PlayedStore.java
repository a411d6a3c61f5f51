package io.ryry.audio.story;

import io.ryry.audio.store.Bucket;
import io.ryry.audio.store.ObjectKeys;
import io.ryry.audio.store.StoredJson;
import io.ryry.wire.Fields;
import io.ryry.wire.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Carries what the live stream has played over a restart. Instances have no names, so they share one document, and one
 * that starts takes as played what any of them has played. Thread-safe.
 */
public final class PlayedStore {
    private final Bucket bucket;
    private final ObjectKeys keys;
    private final PlayedStories played = new PlayedStories();
    private long saved;

    record Played(int version, List<String> articles) {
        Played {
            Fields.require(articles, "articles");
        }
    }

    public PlayedStore(Bucket bucket, ObjectKeys keys) {
        this.bucket = bucket;
        this.keys = keys;
    }

    public PlayedStories played() {
        return played;
    }

    public synchronized void load() {
        stored().forEach(played::add);
        saved = played.revision();
    }

    public synchronized void saveIfChanged() {
        long revision = played.revision();
        if (revision != saved) {
            List<String> here = played.inTurn();
            List<String> all = new ArrayList<>(stored());
            all.removeAll(Set.copyOf(here));
            all.addAll(here);
            List<String> last = all.subList(Math.max(0, all.size() - PlayedStories.MOST), all.size());
            bucket.put(keys.played(), StoredJson.TYPE, Json.bytes(new Played(StoredJson.VERSION, last)));
            saved = revision;
        }
    }

    private List<String> stored() {
        return StoredJson.read(bucket, keys.played(), Played.class)
                .map(Played::articles)
                .orElse(List.of());
    }
}
