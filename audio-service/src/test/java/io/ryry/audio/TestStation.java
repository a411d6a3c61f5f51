package io.ryry.audio;

import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The S3 server and the station.yaml of every test that boots the service. Tests that count have a channel each. */
public final class TestStation implements QuarkusTestResourceLifecycleManager {
    private static final String STATION = """
            station: {callsign: N0CALL}
            channels:
              - {id: 60wpm, baud: 45.45}
              - {id: 100wpm, baud: 75}
              - {id: ranges, baud: 75}
              - {id: churn, baud: 45.45, rate: 48000, bits: 16, editions: {keep: 1, budget: 2m}}
              - {id: large, rate: 48000, bits: 16}
              - {id: changing}
              - {id: empty}
              - {id: podcast}
            """;

    private S3Server s3;

    @Override
    public Map<String, String> start() {
        try {
            Path folder =
                    Files.createTempDirectory(Path.of("target"), "station").toAbsolutePath();
            s3 = new S3Server(Files.createDirectory(folder.resolve("s3")));
            return Map.of(
                    "ryry.config",
                    Files.writeString(folder.resolve("station.yaml"), STATION).toString(),
                    "ryry.s3.endpoint",
                    s3.endpoint().toString(),
                    "ryry.s3.access-key",
                    S3Server.ACCESS_KEY,
                    "ryry.s3.secret-key",
                    S3Server.SECRET_KEY,
                    "ryry.max-downloads",
                    "8",
                    "ryry.max-listeners",
                    "8");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void inject(TestInjector injector) {
        injector.injectIntoFields(s3, new TestInjector.MatchesType(S3Server.class));
    }

    @Override
    public void stop() {
        if (s3 != null) {
            s3.close();
        }
    }
}
