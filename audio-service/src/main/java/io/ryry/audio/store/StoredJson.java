package io.ryry.audio.store;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.Printable;
import io.ryry.service.OutageException;
import io.ryry.wire.Json;
import java.io.IOException;
import java.util.Optional;
import java.util.UUID;
import org.jboss.logging.Logger;

/** The JSON documents in the bucket, each of which states its {@code version}. */
public final class StoredJson {
    public static final int VERSION = 1;
    public static final String TYPE = "application/json";

    private static final Logger LOG = Logger.getLogger(StoredJson.class);

    private StoredJson() {}

    /**
     * Empty if the document is absent or damaged. A damaged one, such as a power cut leaves, is set aside to free its key.
     *
     * @throws OutageException if a newer release wrote it, since an upgrade cures that and nothing may be lost meanwhile
     */
    public static <T> Optional<T> read(Bucket bucket, String key, Class<T> type) {
        byte[] bytes = bucket.get(key).orElse(null);
        if (bytes == null) {
            return Optional.empty();
        }
        try {
            JsonNode tree = Json.MAPPER.readTree(bytes);
            int version = tree.path("version").asInt();
            if (version > VERSION) {
                throw new OutageException(key + " has format version " + version + ", and this release reads up to "
                        + VERSION + ": upgrade the audio service");
            }
            if (version < 1) {
                throw new IOException("it states no version");
            }
            return Optional.of(Json.MAPPER.treeToValue(tree, type));
        } catch (IOException e) {
            String why = Printable.quote(String.valueOf(e.getMessage()));
            if (bytes.length == 0) {
                LOG.warnf("removing the empty object %s", key);
            } else {
                // Named by its content, so that a second damage to the same key keeps the first.
                String aside = ObjectKeys.DAMAGED + key + "." + UUID.nameUUIDFromBytes(bytes);
                bucket.put(aside, "application/octet-stream", bytes);
                LOG.warnf("the object %s cannot be read, and is set aside as %s: %s", key, aside, why);
            }
            bucket.delete(key);
            return Optional.empty();
        }
    }
}
