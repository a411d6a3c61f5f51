package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.chunk.ChunkRecord.Piece;
import io.ryry.wire.Chunk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/**
 * Fits chunks to the budget: priority first, then unaired before aired and new before old. A chunk that is longer than
 * the budget runs as a serial, one instalment to an edition.
 */
final class EditionPlanner {
    /** Bounds the size of a manifest when articles are tiny and the line is fast. */
    private static final int MOST_ITEMS = 500;
    /** A serial is sure of this fraction of each edition, however much other news there is. */
    private static final int SERIAL_SHARE = 3;

    private final long budget;
    private final AiredChunks aired;
    private final Function<Chunk, List<Piece>> pieces;
    private final Comparator<Chunk> order;

    /** The budget is in bytes of PCM. */
    EditionPlanner(long budget, AiredChunks aired, Function<Chunk, List<Piece>> pieces) {
        this.budget = budget;
        this.aired = aired;
        this.pieces = pieces;
        this.order = ChunkCatalog.URGENT_FIRST.thenComparing(aired::has).thenComparing(ChunkCatalog.NEWEST_FIRST);
    }

    /** The next edition in playing order. It holds something unaired, or is empty. */
    List<ChunkExcerpt> choose(List<Chunk> onOffer) {
        List<Chunk> waiting = new ArrayList<>(
                onOffer.stream().filter(chunk -> !isSerial(chunk)).sorted(order).toList());
        Chunk serial = onOffer.stream()
                .filter(this::isSerial)
                .min(ChunkCatalog.URGENT_FIRST
                        .thenComparing(chunk -> aired.progress(chunk) == 0)
                        .thenComparing(ChunkCatalog.NEWEST_FIRST.reversed()))
                .orElse(null);
        List<ChunkExcerpt> chosen = new ArrayList<>();
        // Taken first, or a rerun of higher priority could keep it out for as long as that is on offer.
        waiting.stream().filter(chunk -> !aired.has(chunk)).findFirst().ifPresent(top -> {
            waiting.remove(top);
            chosen.add(ChunkExcerpt.whole(top));
        });
        if (serial != null) {
            long share = Math.max(budget / SERIAL_SHARE, instalment(serial, 0).bytes());
            long reserved = Math.min(share, ChunkExcerpt.pcmBytes(serial) - aired.progress(serial));
            List<Chunk> ahead = waiting.stream()
                    .filter(chunk ->
                            ChunkCatalog.URGENT_FIRST.thenComparing(aired::has).compare(chunk, serial) <= 0)
                    .toList();
            fill(chosen, ahead, reserved);
            waiting.removeAll(chosen.stream().map(ChunkExcerpt::chunk).toList());
            ChunkExcerpt instalment = instalment(serial, room(chosen));
            if (chosen.isEmpty() || instalment.bytes() <= room(chosen)) {
                chosen.add(instalment);
            }
        }
        if (!chosen.isEmpty()) {
            fill(chosen, waiting, 0);
        }
        chosen.sort(Comparator.comparing(ChunkExcerpt::chunk, order));
        return chosen;
    }

    private boolean isSerial(Chunk chunk) {
        return !aired.has(chunk) && (ChunkExcerpt.pcmBytes(chunk) > budget || aired.progress(chunk) > 0);
    }

    private void fill(List<ChunkExcerpt> chosen, List<Chunk> chunks, long reserved) {
        long room = room(chosen) - reserved;
        for (Chunk chunk : chunks) {
            if (ChunkExcerpt.pcmBytes(chunk) <= room && chosen.size() < MOST_ITEMS) {
                chosen.add(ChunkExcerpt.whole(chunk));
                room -= ChunkExcerpt.pcmBytes(chunk);
            }
        }
    }

    /** As many of the next pieces as fit, and at least one. */
    private ChunkExcerpt instalment(Chunk serial, long room) {
        long from = aired.progress(serial);
        long to = 0;
        for (Piece piece : pieces.apply(serial)) {
            if (to > from && to + piece.bytes() - from > room) {
                break;
            }
            to += piece.bytes();
        }
        return new ChunkExcerpt(serial, from, to);
    }

    private long room(List<ChunkExcerpt> chosen) {
        return budget - chosen.stream().mapToLong(ChunkExcerpt::bytes).sum();
    }
}
