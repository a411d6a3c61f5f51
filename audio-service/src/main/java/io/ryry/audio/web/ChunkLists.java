package io.ryry.audio.web;

import io.ryry.audio.Channel;
import io.ryry.audio.web.Views.ChunkView;
import io.ryry.wire.Chunk;
import io.ryry.wire.Json;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Each channel's chunks as JSON, written once for each change, so that asking for 10,000 cannot hold up the live stream. */
final class ChunkLists {
    private static final Comparator<Chunk> LAST_RENDERED_FIRST =
            Comparator.comparing(Chunk::rendered).reversed().thenComparing(Chunk::id);

    private final Map<String, Listing> listings = new ConcurrentHashMap<>();

    private static final class Listing {
        final long revision;
        /** An array that is not closed. */
        private final byte[] json;
        /** Where it ends after each number of entries. */
        private final int[] ends;

        Listing(long revision, List<Chunk> chunks) {
            this.revision = revision;
            ByteArrayOutputStream array = new ByteArrayOutputStream();
            array.write('[');
            ends = new int[chunks.size() + 1];
            ends[0] = array.size();
            for (int i = 0; i < chunks.size(); i++) {
                if (i > 0) {
                    array.write(',');
                }
                array.writeBytes(Json.bytes(ChunkView.of(chunks.get(i))));
                ends[i + 1] = array.size();
            }
            json = array.toByteArray();
        }

        byte[] first(int limit) {
            byte[] array = Arrays.copyOf(json, ends[Math.min(limit, ends.length - 1)] + 1);
            array[array.length - 1] = ']';
            return array;
        }
    }

    byte[] json(Channel channel, int limit) {
        long revision = channel.catalog().revision();
        Listing listing = listings.compute(
                channel.id(),
                (id, last) -> last != null && last.revision == revision
                        ? last
                        : new Listing(
                                revision,
                                channel.catalog().all().stream()
                                        .sorted(LAST_RENDERED_FIRST)
                                        .toList()));
        return listing.first(limit);
    }
}
