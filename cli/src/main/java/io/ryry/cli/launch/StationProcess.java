package io.ryry.cli.launch;

import io.ryry.input.Options;
import java.util.Arrays;
import java.util.List;

/** The seven processes of a local station, with each one's place after the first port and its heap. */
enum StationProcess {
    KAFKA(5, 256),
    S3(7, 96),
    FETCHER(1, 160),
    FORMATTER(2, 96),
    ENCODER(3, 96),
    AUDIO(0, 160),
    TRANSMITTER(4, 128);

    private final int portOffset;
    private final int heapMegabytes;

    StationProcess(int portOffset, int heapMegabytes) {
        this.portOffset = portOffset;
        this.heapMegabytes = heapMegabytes;
    }

    static List<StationProcess> services() {
        return Arrays.stream(values()).filter(StationProcess::isService).toList();
    }

    boolean isService() {
        return this != KAFKA && this != S3;
    }

    int portOffset() {
        return portOffset;
    }

    /** How many times larger the old heap is than the room for new objects. Audio makes many, and Kafka keeps much. */
    int oldToYoung() {
        return this == AUDIO || this == S3 ? 3 : this == KAFKA ? 12 : 6;
    }

    int heapMegabytes() {
        return heapMegabytes;
    }

    @Override
    public String toString() {
        return Options.name(this);
    }
}
