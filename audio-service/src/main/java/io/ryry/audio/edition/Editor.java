package io.ryry.audio.edition;

import io.ryry.audio.chunk.Catalog;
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
final class Editor {
    /** Bounds the size of a manifest when articles are tiny and the line is fast. */
    private static final int MOST_ITEMS = 500;
    /** A serial is sure of this fraction of each edition, however much other news there is. */
    private static final int SERIAL_SHARE = 3;

    private final long budget;
    private final Aired aired;
    private final Function<Chunk, List<Piece>> pieces;
    private final Comparator<Chunk> order;

    /** The budget is in bytes of PCM. */
    Editor(long budget, Aired aired, Function<Chunk, List<Piece>> pieces) {
        this.budget = budget;
        this.aired = aired;
        this.pieces = pieces;
        this.order = Catalog.URGENT_FIRST.thenComparing(aired::has).thenComparing(Catalog.NEWEST_FIRST);
    }

    /** The next edition in playing order. It holds something unaired, or is empty. */
    List<Excerpt> choose(List<Chunk> onOffer) {
        List<Chunk> waiting = new ArrayList<>(
                onOffer.stream().filter(chunk -> !isSerial(chunk)).sorted(order).toList());
        Chunk serial = onOffer.stream()
                .filter(this::isSerial)
                .min(Catalog.URGENT_FIRST
                        .thenComparing(chunk -> aired.progress(chunk) == 0)
                        .thenComparing(Catalog.NEWEST_FIRST.reversed()))
                .orElse(null);
        List<Excerpt> chosen = new ArrayList<>();
        // Taken first, or a rerun of higher priority could keep it out for as long as that is on offer.
        waiting.stream().filter(chunk -> !aired.has(chunk)).findFirst().ifPresent(top -> {
            waiting.remove(top);
            chosen.add(Excerpt.whole(top));
        });
        if (serial != null) {
            long share = Math.max(budget / SERIAL_SHARE, instalment(serial, 0).bytes());
            long reserved = Math.min(share, Excerpt.pcmBytes(serial) - aired.progress(serial));
            List<Chunk> ahead = waiting.stream()
                    .filter(chunk ->
                            Catalog.URGENT_FIRST.thenComparing(aired::has).compare(chunk, serial) <= 0)
                    .toList();
            fill(chosen, ahead, reserved);
            waiting.removeAll(chosen.stream().map(Excerpt::chunk).toList());
            Excerpt instalment = instalment(serial, room(chosen));
            if (chosen.isEmpty() || instalment.bytes() <= room(chosen)) {
                chosen.add(instalment);
            }
        }
        if (!chosen.isEmpty()) {
            fill(chosen, waiting, 0);
        }
        chosen.sort(Comparator.comparing(Excerpt::chunk, order));
        return chosen;
    }

    private boolean isSerial(Chunk chunk) {
        return !aired.has(chunk) && (Excerpt.pcmBytes(chunk) > budget || aired.progress(chunk) > 0);
    }

    private void fill(List<Excerpt> chosen, List<Chunk> chunks, long reserved) {
        long room = room(chosen) - reserved;
        for (Chunk chunk : chunks) {
            if (Excerpt.pcmBytes(chunk) <= room && chosen.size() < MOST_ITEMS) {
                chosen.add(Excerpt.whole(chunk));
                room -= Excerpt.pcmBytes(chunk);
            }
        }
    }

    /** As many of the next pieces as fit, and at least one. */
    private Excerpt instalment(Chunk serial, long room) {
        long from = aired.progress(serial);
        long to = 0;
        for (Piece piece : pieces.apply(serial)) {
            if (to > from && to + piece.bytes() - from > room) {
                break;
            }
            to += piece.bytes();
        }
        return new Excerpt(serial, from, to);
    }

    private long room(List<Excerpt> chosen) {
        return budget - chosen.stream().mapToLong(Excerpt::bytes).sum();
    }
}
