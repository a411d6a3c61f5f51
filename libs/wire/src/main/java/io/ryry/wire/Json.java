package io.ryry.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;

/** Messages as JSON. Absent values are left out and unknown fields are ignored. */
public final class Json {
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private static final int REASON_CHARS = 200;

    private Json() {}

    public static byte[] bytes(Object message) {
        try {
            return MAPPER.writeValueAsBytes(message);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Object message) {
        try {
            return MAPPER.writeValueAsString(message);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads one JSON object, or refuses it with the reason. */
    public static <T> T read(byte[] bytes, Class<T> type) {
        if (type == Article.class) {
            if (bytes.length > Article.MAX_BYTES) {
                throw new TooLargeException("the article", Article.MAX_BYTES, "bytes");
            }
            return type.cast(ArticleReader.read(object(bytes)));
        }
        try {
            return MAPPER.treeToValue(object(bytes), type);
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof BadInputException refusal) {
                throw refusal;
            }
            throw new BadInputException(field(e) + " has the wrong type or value", e);
        }
    }

    private static JsonNode object(byte[] bytes) {
        try {
            JsonNode tree = MAPPER.readTree(TextFiles.decode(bytes));
            if (!tree.isObject()) {
                throw new BadInputException("not a JSON object");
            }
            return tree;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
            throw new BadInputException(
                    "not JSON" + where + ": " + Printable.line(Printable.shorten(e.getOriginalMessage(), REASON_CHARS)),
                    e);
        }
    }

    private static String field(JsonProcessingException failure) {
        if (failure instanceof JsonMappingException mapping
                && !mapping.getPath().isEmpty()) {
            return Printable.line(mapping.getPath().stream()
                    .map(step -> Objects.requireNonNullElse(step.getFieldName(), String.valueOf(step.getIndex())))
                    .collect(Collectors.joining(".")));
        }
        return "a field";
    }
}
