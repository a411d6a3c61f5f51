package io.ryry.news;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ryry.input.Printable;
import java.io.IOException;
import java.util.Set;

/** Reads one part of a JSON document into a tree of bounded size, in which every scalar is text. */
final class JsonTrees {
    static final int MAX_STRING_CHARS = 2_000_000;
    static final int MAX_DEPTH = 100;
    static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(MAX_STRING_CHARS)
                    .maxNestingDepth(MAX_DEPTH)
                    .build())
            .build();

    private static final int KEPT_CHARS = 300_000;
    private static final Set<String> BULKY = Set.of("geometry", "multimedia", "geocode", "affectedZones", "@context");

    private int nodesLeft = 20_000;
    private int charsLeft = 1_000_000;

    static String text(JsonNode parent, String field) {
        return parent.path(field).asText("");
    }

    static String line(JsonNode parent, String field) {
        return PlainText.line(text(parent, field));
    }

    /** Reads the value at which the parser stands. */
    JsonNode value(JsonParser parser) throws IOException {
        nodesLeft--;
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            ObjectNode object = JsonNodeFactory.instance.objectNode();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                field(object, name, parser);
            }
            return object;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            ArrayNode array = JsonNodeFactory.instance.arrayNode();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                if (isFull()) {
                    parser.skipChildren();
                } else {
                    array.add(value(parser));
                }
            }
            return array;
        }
        String text = parser.hasToken(JsonToken.VALUE_NULL) ? "" : Printable.shorten(parser.getText(), KEPT_CHARS);
        charsLeft -= text.length();
        return JsonNodeFactory.instance.textNode(text);
    }

    /** Adds the value at which the parser stands to an object, if it is of use and there is room. */
    void field(ObjectNode object, String name, JsonParser parser) throws IOException {
        if (BULKY.contains(name) || isFull()) {
            parser.skipChildren();
        } else {
            charsLeft -= name.length();
            object.set(name, value(parser));
        }
    }

    private boolean isFull() {
        return nodesLeft <= 0 || charsLeft <= 0;
    }
}
