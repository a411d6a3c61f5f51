package io.ryry.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ReplayTest {
    private static final Map<String, Consumer<byte[]>> TARGETS = Map.of(
            "article",
            ArticleTarget::fuzzerTestOneInput,
            "feed",
            FeedTarget::fuzzerTestOneInput,
            "packet",
            PacketTarget::fuzzerTestOneInput,
            "receiver",
            ReceiverTarget::fuzzerTestOneInput,
            "schedule",
            ScheduleTarget::fuzzerTestOneInput,
            "station",
            StationTarget::fuzzerTestOneInput,
            "telnet",
            TelnetTarget::fuzzerTestOneInput,
            "text",
            TextTarget::fuzzerTestOneInput,
            "wav",
            WavTarget::fuzzerTestOneInput);

    @TestFactory
    Stream<DynamicTest> everySeedAndKeptFindingPassesItsTarget() throws IOException {
        Path folder = Checkout.file("fuzz/inputs");
        List<Path> inputs;
        try (Stream<Path> files = Files.walk(folder)) {
            inputs = files.filter(Files::isRegularFile).sorted().toList();
        }
        assertThat(inputs.stream().map(ReplayTest::target)).hasSameElementsAs(TARGETS.keySet());
        return inputs.stream().map(input -> dynamicTest(folder.relativize(input).toString(), () -> replay(input)));
    }

    private static void replay(Path input) {
        assertTimeoutPreemptively(
                Duration.ofMinutes(2), () -> TARGETS.get(target(input)).accept(Files.readAllBytes(input)));
    }

    private static String target(Path input) {
        return input.getParent().getFileName().toString();
    }
}
