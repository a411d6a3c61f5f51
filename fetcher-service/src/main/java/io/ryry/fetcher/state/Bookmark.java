package io.ryry.fetcher.state;

import io.ryry.fetch.Validators;
import io.ryry.wire.Fields;
import io.ryry.wire.Ids;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How far a source has been read. It is stored only after all that was read has been published.
 *
 * @param validators by a digest of the address
 * @param newest ids from the top of a paged list, below which nothing is new
 * @param walk a reading of the paged list that is not finished
 */
public record Bookmark(
        Map<String, Validators> validators,
        List<String> newest,
        @Nullable Walk walk) {
    public static final Bookmark START = new Bookmark(Map.of(), List.of(), null);

    /**
     * Where to go on.
     *
     * @param top ids from the first page
     * @param taken how many items have passed the filter so far
     */
    public record Walk(int offset, List<String> top, int taken) {}

    public Bookmark {
        Fields.require(validators, "validators");
        Fields.require(newest, "newest");
    }

    public Validators validatorsOf(URI url) {
        return validators.getOrDefault(Ids.of(url.toString()), Validators.NONE);
    }

    public Bookmark with(URI url, Validators next) {
        Map<String, Validators> all = new HashMap<>(validators);
        all.put(Ids.of(url.toString()), next);
        return new Bookmark(all, newest, walk);
    }

    /** Has the documents read in full next time, even if they have not changed. */
    public Bookmark withoutValidators() {
        return new Bookmark(Map.of(), newest, walk);
    }

    public Bookmark walking(@Nullable Walk next) {
        return new Bookmark(validators, newest, next);
    }

    public Bookmark readUpTo(List<String> ids) {
        return new Bookmark(validators, ids, null);
    }
}
