package io.ryry.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.restassured.RestAssured;
import io.restassured.filter.Filter;
import io.restassured.filter.FilterContext;
import io.restassured.response.Response;
import io.restassured.specification.FilterableRequestSpecification;
import io.restassured.specification.FilterableResponseSpecification;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** Holds replies against the service's own OpenAPI document: their status, media type and JSON. */
public final class OpenApiContract implements Filter {
    private final JsonNode document =
            RestAssured.given().noFilters().get("/q/openapi?format=json").as(JsonNode.class);

    /** From now on, checks the reply to every request that REST Assured makes. */
    public static void enforce() {
        RestAssured.replaceFiltersWith(new OpenApiContract());
    }

    public OpenApiContract() {
        List<String> ids = document.findValuesAsText("operationId");
        assertEquals(Set.copyOf(ids).size(), ids.size(), "two routes have one name: " + ids);
        document.at("/components/schemas").properties().forEach(schema -> {
            assertFalse(schema.getKey().matches(".*\\d"), "two classes have one name: " + schema.getKey());
            // A field that the document lacks is a fault here, though a client must expect new ones.
            ((ObjectNode) schema.getValue()).put("additionalProperties", false);
        });
    }

    @Override
    public Response filter(
            FilterableRequestSpecification request, FilterableResponseSpecification expected, FilterContext context) {
        Response reply = context.next(request, expected);
        check(
                request.getMethod(),
                URI.create(request.getURI()),
                reply.statusCode(),
                reply.contentType(),
                reply::asString);
        return reply;
    }

    public void check(String method, URI uri, int status, String contentType, Supplier<String> body) {
        JsonNode route = route(method, uri.getRawPath());
        String what = method + " " + uri + " answered " + status + " " + contentType;
        if (route.isMissingNode()) {
            assertTrue(!uri.getPath().startsWith("/api/") || status >= 400 || method.equals("HEAD"), what);
            return;
        }
        JsonNode declared = route.path("responses").path(String.valueOf(status));
        // A client that follows a redirect reports the reply of another route.
        if (declared.isMissingNode() && status < 300 && route.path("responses").has("302")) {
            return;
        }
        assertFalse(declared.isMissingNode(), what + ", which is not declared");
        if (declared.has("$ref")) {
            declared = document.at(declared.get("$ref").asText().substring(1));
        }
        String type = contentType.split(";", -1)[0];
        JsonNode content = declared.path("content");
        assertTrue(
                type.isEmpty()
                        ? content.isEmpty()
                        : content.has("*/*")
                                || content.properties().stream()
                                        .anyMatch(one -> one.getKey().startsWith(type)),
                what + ", but declares " + content);
        if (type.endsWith("json") && content.has(type)) {
            ObjectNode schema = content.path(type).path("schema").deepCopy();
            schema.set("components", document.get("components"));
            var faults = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                    .getSchema(schema)
                    .validate(body.get(), InputFormat.JSON);
            assertEquals(List.of(), faults, what);
        }
    }

    private JsonNode route(String method, String path) {
        return document.path("paths").properties().stream()
                .filter(item ->
                        path.matches(item.getKey().replace("{name}", ".+").replaceAll("\\{\\w+}", "[^/]+")))
                .map(item -> item.getValue().path(method.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
