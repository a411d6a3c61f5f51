package io.ryry.cli.station;

import io.ryry.input.BadInputException;
import io.ryry.input.TextFiles;
import io.ryry.wire.Fields;
import io.ryry.wire.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** endpoints.json: where the parts of a running station listen. Under compose there are no pids, and without audio no S3. */
public record Endpoints(
        int schemaVersion,
        Map<String, Http> services,
        Broker kafka,
        @Nullable Http s3,
        Map<String, String> telnet,
        String tokenFile) {
    public static final int VERSION = 1;
    public static final String FILE = "endpoints.json";

    private static final int MAX_BYTES = 64 * 1024;

    public record Http(String url, @Nullable Long pid) {}

    public record Broker(String address, @Nullable Long pid) {}

    public Endpoints {
        Fields.requireVersion(schemaVersion, VERSION);
        Fields.require(services, "services");
        Fields.require(kafka, "kafka");
        Fields.require(tokenFile, "tokenFile");
    }

    public static Endpoints read(Path data) {
        Path file = data.resolve(FILE);
        if (!Files.exists(file)) {
            throw new BadInputException(
                    "no station is running in " + data + "; start one with ryry up, or name its folder with --data");
        }
        try {
            return Json.read(TextFiles.bytes(file, MAX_BYTES), Endpoints.class);
        } catch (BadInputException e) {
            throw new BadInputException(file + ": " + e.reason(), e);
        }
    }

    public String url(String service) {
        Http http = services.get(service);
        if (http == null) {
            throw new BadInputException(FILE + " names no " + service);
        }
        return http.url();
    }

    public String token() {
        return TextFiles.read(Path.of(tokenFile), MAX_BYTES).strip();
    }
}
