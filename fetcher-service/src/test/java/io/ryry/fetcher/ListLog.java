package io.ryry.fetcher;

import io.ryry.fetcher.state.StateLog;
import io.ryry.fetcher.state.StateRecord;
import io.ryry.service.OutageException;
import io.ryry.wire.Json;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** One fetcher's view of a list that stands for the topic. */
final class ListLog implements StateLog {
    private final List<Map.Entry<String, byte[]>> topic;
    private int position;
    volatile boolean away;

    ListLog(List<Map.Entry<String, byte[]>> topic) {
        this.topic = topic;
    }

    @Override
    public void readNew(BiConsumer<String, byte[]> notes) {
        failIfAway();
        for (; position < topic.size(); position++) {
            notes.accept(topic.get(position).getKey(), topic.get(position).getValue());
        }
    }

    @Override
    public void append(String key, StateRecord note) {
        failIfAway();
        topic.add(Map.entry(key, Json.bytes(note)));
    }

    void failIfAway() {
        if (away) {
            throw new OutageException("Kafka is away");
        }
    }
}
