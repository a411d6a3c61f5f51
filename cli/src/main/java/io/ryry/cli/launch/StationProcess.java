package io.ryry.cli.launch;

import io.ryry.input.Options;
import java.util.Arrays;
import java.util.List;

/** The seven processes of a local station, with each one's place after the first port. */
enum StationProcess {
    KAFKA(5),
    S3(7),
    FETCHER(1),
    FORMATTER(2),
    ENCODER(3),
    AUDIO(0),
    TRANSMITTER(4);

    private final int portOffset;

    StationProcess(int portOffset) {
        this.portOffset = portOffset;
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

    @Override
    public String toString() {
        return Options.name(this);
    }
}
