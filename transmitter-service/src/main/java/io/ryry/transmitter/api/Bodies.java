package io.ryry.transmitter.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.service.BodyReader;
import io.ryry.service.ProblemException;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.Map;

/** Requests' bodies, read as the rest of the station reads such things. */
final class Bodies {
    private Bodies() {}

    @Provider
    static final class TextReader extends BodyReader<String> {
        @Override
        protected String read(byte[] body, String contentType) {
            return TextFiles.decode(body, contentType);
        }
    }

    @Provider
    static final class BulletinReader extends BodyReader<Article> {
        @Override
        protected Article read(byte[] body, String contentType) {
            return Json.read(TextFiles.decode(body, contentType).getBytes(UTF_8), Article.class);
        }
    }

    @Provider
    static final class OptionsReader extends BodyReader<Options> {
        @Override
        protected Options read(byte[] body, String contentType) {
            JsonNode object = Json.read(body, JsonNode.class);
            return Options.of(Json.MAPPER.convertValue(object, new TypeReference<Map<String, Object>>() {}));
        }
    }

    static ProblemException unstored(String what, IOException cause) {
        return new ProblemException(507, what + ": " + cause.getMessage());
    }
}
