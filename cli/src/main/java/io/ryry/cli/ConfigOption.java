package io.ryry.cli;

import io.ryry.input.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which station.yaml a command reads. */
final class ConfigOption {
    static final Path USUAL = Path.of("station.yaml");

    @Option(names = "--config", paramLabel = "FILE", description = "Default: station.yaml, if it is here.")
    @Nullable
    Path given;

    Optional<Path> file() {
        return Optional.ofNullable(given).or(() -> Optional.of(USUAL).filter(Files::exists));
    }

    Path required() {
        return file().orElseThrow(() -> new BadInputException(
                "there is no " + USUAL + " here; write one with ryry init, or name one with --config"));
    }
}
