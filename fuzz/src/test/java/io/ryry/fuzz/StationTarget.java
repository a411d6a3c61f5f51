package io.ryry.fuzz;

import static io.ryry.fuzz.Rules.require;

import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.StationFile;
import java.nio.file.Path;
import java.util.Map;

/** A station.yaml. It is only read: nothing that it names is opened. */
public final class StationTarget {
    private static final StationFile READER = new StationFile(Map.of("KEY", "sample", "EMPTY", ""));

    private StationTarget() {}

    public static void fuzzerTestOneInput(byte[] input) {
        Rules.unlessRefused(() -> READER.parse(TextFiles.decode(input), "station.yaml", Path.of("station")))
                .ifPresent(station -> station.channels().forEach(channel -> check(channel.format())));
    }

    private static void check(LineFormat format) {
        require(
                LineFormat.from(Options.of(format.toOptions())).equals(format),
                "a channel's settings survive their journey in a frame");
        Rules.unlessRefused(() -> format.typeset("RY 73, \"5%\" & (1/2)?", false))
                .map(page -> format.seconds(format.encode(page)))
                .ifPresent(seconds -> require(seconds > 0 && Double.isFinite(seconds), "a page takes time to send"));
    }
}
