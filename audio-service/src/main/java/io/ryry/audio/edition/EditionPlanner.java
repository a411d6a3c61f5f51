package io.ryry.audio.edition;

import io.ryry.audio.chunk.ChunkOrder;
import io.ryry.audio.chunk.ChunkRecord.Piece;
import io.ryry.wire.Chunk;
import io.ryry.wire.Priority;
import io.ryry.wire.config.NewsOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Fits chunks to the budget: by priority, and within it unaired news in the running order before reruns. A chunk that is
 * longer than the budget runs as a serial, one instalment to an edition.
 *
 * @param budget in bytes of PCM
 */
record EditionPlanner(
        long budget, AiredChunks aired, ChunkOrder order, EditionMarks marks, Function<Chunk, List<Piece>> pieces) {
    /** Bounds the size of a manifest when articles are tiny and the line is fast. */
    private static final int MOST_ITEMS = 500;
    /** A serial is sure of this fraction of each edition, however much other news there is. */
    private static final int SERIAL_SHARE = 3;

    /** The next regular edition in playing order. It holds something unaired, or is empty. */
    List<ChunkExcerpt> choose(List<Chunk> onOffer) {
        List<Chunk> ranked = ranked(onOffer);
        // An update is admitted before other news, or a busy hour would leave listeners with the old text.
        List<Chunk> waiting = new ArrayList<>(ranked.stream()
                .filter(chunk -> !isSerial(chunk))
                .sorted(byStanding().thenComparing(chunk -> !marks.isUpdate(chunk)))
                .toList());
        Chunk serial = onOffer.stream()
                .filter(this::isSerial)
                .min(ChunkOrder.URGENT_FIRST
                        .thenComparing(chunk -> aired.progress(chunk) == 0)
                        .thenComparing(ChunkOrder.NEWEST_FIRST.reversed()))
                .orElse(null);
        List<ChunkExcerpt> chosen = new ArrayList<>();
        // Taken first, or a rerun of higher priority could keep it out for as long as that is on offer.
        waiting.stream().filter(chunk -> !aired.has(chunk)).findFirst().ifPresent(top -> {
            waiting.remove(top);
            chosen.add(ChunkExcerpt.whole(top));
        });
        if (serial != null) {
            long share = Math.max(budget / SERIAL_SHARE, marks.bytes(instalment(serial, 0)));
            long reserved = Math.min(share, marks.bytes(instalment(serial, budget)));
            List<Chunk> ahead = waiting.stream()
                    .filter(chunk -> byStanding().compare(chunk, serial) <= 0)
                    .toList();
            fill(chosen, ahead.stream().map(ChunkExcerpt::whole).toList(), reserved);
            waiting.removeAll(chosen.stream().map(ChunkExcerpt::chunk).toList());
            ChunkExcerpt instalment = instalment(serial, room(chosen));
            if (chosen.isEmpty() || marks.bytes(instalment) <= room(chosen)) {
                chosen.add(instalment);
            }
        }
        if (!chosen.isEmpty()) {
            fill(chosen, waiting.stream().map(ChunkExcerpt::whole).toList(), 0);
        }
        return inOrder(chosen, ranked);
    }

    /**
     * An extra edition in playing order: breaking news, then the articles of the edition that it follows as far as they
     * still fit, and then others. It may be empty.
     */
    List<ChunkExcerpt> revise(List<Chunk> onOffer, Set<String> articlesBefore) {
        List<Chunk> ranked = ranked(onOffer);
        List<ChunkExcerpt> chosen = new ArrayList<>();
        fill(
                chosen,
                ranked.stream()
                        .filter(chunk -> !isSerial(chunk)
                                || isBreaking(chunk)
                                || aired.asNews(chunk).isPresent())
                        .sorted(Comparator.comparing((Chunk chunk) -> !isBreaking(chunk))
                                .thenComparing(chunk -> !isBreaking(chunk)
                                        && !articlesBefore.contains(
                                                chunk.article().id())))
                        .map(chunk -> isSerial(chunk)
                                ? aired.asNews(chunk).orElseGet(() -> instalment(chunk, budget / SERIAL_SHARE))
                                : ChunkExcerpt.whole(chunk))
                        .toList(),
                0);
        return inOrder(chosen, ranked);
    }

    /** Whether the chunk is news that does not wait for the next regular edition. */
    boolean isBreaking(Chunk chunk) {
        return !aired.has(chunk) && (chunk.article().priority() == Priority.FLASH || marks.isUpdate(chunk));
    }

    private Comparator<Chunk> byStanding() {
        return ChunkOrder.URGENT_FIRST.thenComparing(aired::has);
    }

    private List<Chunk> ranked(List<Chunk> onOffer) {
        List<Chunk> newest = onOffer.stream().sorted(ChunkOrder.NEWEST_FIRST).toList();
        List<Chunk> news = newest.stream().filter(chunk -> !aired.has(chunk)).toList();
        return Stream.concat(
                        (order.kind() == NewsOrder.FRESHEST ? order.start().arrange(news) : news).stream(),
                        newest.stream().filter(aired::has))
                .sorted(byStanding())
                .toList();
    }

    /** Reruns are chosen newest first, but play in the running order, in which part 1 comes before part 2. */
    private List<ChunkExcerpt> inOrder(List<ChunkExcerpt> chosen, List<Chunk> ranked) {
        Map<String, Integer> places = new HashMap<>();
        if (order.kind() == NewsOrder.FRESHEST) {
            order.start()
                    .arrange(chosen.stream()
                            .map(ChunkExcerpt::chunk)
                            .filter(aired::has)
                            .toList())
                    .forEach(rerun -> places.put(rerun.id(), places.size()));
        }
        ranked.forEach(chunk -> places.putIfAbsent(chunk.id(), places.size()));
        return chosen.stream()
                .sorted(Comparator.comparing(
                        ChunkExcerpt::chunk,
                        byStanding().thenComparingInt(chunk -> places.getOrDefault(chunk.id(), 0))))
                .toList();
    }

    private boolean isSerial(Chunk chunk) {
        return !aired.has(chunk) && (aired.progress(chunk) > 0 || marks.bytes(ChunkExcerpt.whole(chunk)) > budget);
    }

    /** What does not fit is passed over for something shorter, but not for a later part of its own. */
    private void fill(List<ChunkExcerpt> chosen, List<ChunkExcerpt> candidates, long reserved) {
        long room = room(chosen) - reserved;
        List<Chunk> partsPassedOver = new ArrayList<>();
        for (ChunkExcerpt excerpt : candidates) {
            Chunk chunk = excerpt.chunk();
            if (!aired.has(chunk) && partsPassedOver.stream().anyMatch(part -> order.follows(chunk, part))) {
                continue;
            }
            if (chosen.size() < MOST_ITEMS && excerpt.bytes() <= room && marks.bytes(excerpt) <= room) {
                chosen.add(excerpt);
                room -= marks.bytes(excerpt);
            } else if (!aired.has(chunk) && order.isPart(chunk)) {
                partsPassedOver.add(chunk);
            }
        }
    }

    /** As many of the next pieces as fit, and at least one. */
    private ChunkExcerpt instalment(Chunk serial, long room) {
        long from = aired.progress(serial);
        long to = 0;
        for (Piece piece : pieces.apply(serial)) {
            if (to > from && marks.bytes(new ChunkExcerpt(serial, from, to + piece.bytes())) > room) {
                break;
            }
            to += piece.bytes();
        }
        return new ChunkExcerpt(serial, from, to);
    }

    private long room(List<ChunkExcerpt> chosen) {
        return budget - chosen.stream().mapToLong(marks::bytes).sum();
    }
}
