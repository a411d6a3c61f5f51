package io.ryry.transmitter.api;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.service.ProblemException;
import io.ryry.wire.Json;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Requests' bodies and parameters, read as the rest of the station reads such things. */
final class Bodies {
    private Bodies() {}

    static byte[] bytes(byte @Nullable [] body) {
        return body == null ? new byte[0] : body;
    }

    static String text(byte @Nullable [] body) {
        return TextFiles.decode(bytes(body));
    }

    static Options options(byte @Nullable [] json) {
        JsonNode object = Json.read(bytes(json), JsonNode.class);
        return Options.of(Json.MAPPER.convertValue(object, new TypeReference<Map<String, Object>>() {}));
    }

    static Options query(UriInfo uri) {
        Map<String, String> values = new HashMap<>();
        uri.getQueryParameters().forEach((key, given) -> values.put(key, given.get(0)));
        return Options.of(values);
    }

    static ProblemException unstored(String what, IOException cause) {
        return new ProblemException(507, what + ": " + cause.getMessage());
    }
}
