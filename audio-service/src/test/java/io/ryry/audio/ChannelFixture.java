package io.ryry.audio;

import io.ryry.audio.edition.Edition;
import io.ryry.audio.store.Bucket;
import io.ryry.testkit.MovableClock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A new bucket for each test. The clock starts at the real time, with which the server stamps its objects. */
abstract class ChannelFixture {
    static final String CHUNKS = "channels/test/chunks";

    final MovableClock clock = new MovableClock(Instant.now());

    @TempDir
    Path folder;

    static S3Server s3;
    Bucket bucket;

    @BeforeAll
    static void startS3(@TempDir Path storage) {
        s3 = new S3Server(storage);
    }

    @AfterAll
    static void stopS3() {
        s3.close();
    }

    @BeforeEach
    void connect() {
        s3.nextBucket();
        bucket = new Bucket(s3.settings());
    }

    @AfterEach
    void disconnect() {
        bucket.close();
    }

    Instance start() {
        return start(Map.of());
    }

    Instance start(Map<String, ?> options) {
        return new Instance(bucket, clock, options, List.of());
    }

    Path wav(Instance instance, Edition edition) throws IOException {
        return Files.write(folder.resolve("edition.wav"), instance.read(edition.audio()));
    }
}
