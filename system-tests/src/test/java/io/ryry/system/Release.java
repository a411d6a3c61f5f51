package io.ryry.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The samples that each release wrote. They are never edited: a later release adds a folder beside them. */
enum Release {
    FIRST("v1"),
    SECOND("548c934");

    private final String folder;

    Release(String folder) {
        this.folder = folder;
    }

    Path file(String name) {
        return Checkout.file("system-tests/src/test/resources/" + folder + "/" + name);
    }

    List<JsonNode> documents(String name) throws IOException {
        return Json.MAPPER
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(file(name).toFile())
                .readAll();
    }

    /** Today's JSON may have more fields, and more objects in a list, in any order. All else must be the same. */
    static void assertKept(String place, JsonNode released, JsonNode today) {
        if (released.isObject()) {
            released.properties()
                    .forEach(field ->
                            assertKept(place + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        } else if (released.path(0).isObject()) {
            released.forEach(item -> assertThat(today).as(place).anySatisfy(any -> assertKept(place, item, any)));
        } else {
            assertThat(today.toString()).as(place).isEqualTo(released.toString());
        }
    }
}
