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

    /** The room for new objects. Those that handle audio make far more of them. */
    int youngMegabytes() {
        return this == AUDIO ? 8 : this == S3 ? 4 : 2;
    }

    /** About what is alive after the start. The heap grows only by full collections, which would slow that start. */
    int firstHeapMegabytes() {
        return youngMegabytes() + (this == KAFKA ? 28 : this == S3 ? 8 : 15);
    }

    int heapMegabytes() {
        return heapMegabytes;
    }

    @Override
    public String toString() {
        return Options.name(this);
    }
}
