package io.ryry.audio;

import io.ryry.audio.store.S3Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.gaul.s3proxy.S3Proxy;
import org.gaul.s3proxy.auth.AuthenticationType;
import org.gaul.s3proxy.nio2blob.FilesystemNio2BlobStore;

/** A real S3Proxy on a free port, which can go away and come back. */
public final class S3Server implements AutoCloseable {
    public static final String ACCESS_KEY = "test-access";
    public static final String SECRET_KEY = "test-secret";

    private final Path folder;
    private S3Proxy proxy;
    private int port;
    private int bucket;

    public S3Server(Path folder) {
        this.folder = folder;
        start();
    }

    public void start() {
        try {
            proxy = S3Proxy.builder()
                    .blobStore(new FilesystemNio2BlobStore(folder.toString()))
                    .endpoint(endpoint())
                    .awsAuthentication(AuthenticationType.AWS_V2_OR_V4, ACCESS_KEY, SECRET_KEY)
                    .build();
            proxy.start();
            port = proxy.getPort();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** Turns to a bucket that does not exist yet. */
    public void nextBucket() {
        bucket++;
    }

    public String bucket() {
        return bucket == 0 ? "ryry" : "ryry-" + bucket;
    }

    public URI endpoint() {
        return URI.create("http://127.0.0.1:" + port);
    }

    public S3Settings settings() {
        return new S3Settings(endpoint(), "us-east-1", bucket(), ACCESS_KEY, SECRET_KEY, Duration.ofSeconds(60));
    }

    /** The file that holds an object. */
    public Path file(String key) {
        return folder.resolve(bucket()).resolve(key);
    }

    /** The files below a prefix. */
    public List<Path> files(String prefix) {
        if (!Files.exists(file(prefix))) {
            return List.of();
        }
        try (Stream<Path> files = Files.walk(file(prefix))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            proxy.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
