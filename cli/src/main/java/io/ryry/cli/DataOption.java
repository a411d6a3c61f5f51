package io.ryry.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The folder that a local station keeps everything in. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:RYRY_DATA:-data}",
            description = "The station's data folder (default: ${DEFAULT-VALUE}).")
    Path folder = Path.of("");
}
