package io.ryry.wire.config;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds station.schema.json to the parser, whose refusals tell which keys it knows and what each of them takes. */
class StationSchemaTest {
    /** Valid entries that between them allow every key of their group. Any other group is tried empty. */
    private static final Map<String, List<String>> ENTRIES = Map.of(
            "",
            List.of("{'channels': [{'id': 'a', 'alphabet': 'ita2'}]}"),
            "sources",
            List.of(
                    "{'id': 'a', 'type': 'nyt-newswire'}",
                    "{'id': 'a', 'type': 'feed', 'url': 'http://a/'}",
                    "{'id': 'a', 'type': 'nws-alerts', 'url': 'http://a/'}",
                    "{'id': 'a', 'type': 'nws-forecast', 'url': 'http://a/'}",
                    "{'id': 'a', 'type': 'folder', 'path': 'a'}",
                    "{'id': 'a', 'type': 'samples'}"),
            "channels",
            List.of("{'id': 'a'}", "{'id': 'a', 'mode': 'cw'}"),
            "transmitters",
            List.of("{'id': 'a', 'port': 'a', 'ptt': 'dtr'}", "{'id': 'a', 'keyer': 'i-telex', 'address': 'a'}"));

    /** The parser knows these only to say why a channel cannot have them. */
    private static final Set<String> DTMF = Set.of("dtmf", "digit-time", "digit-gap");

    private static final String TEXT = schemaText();
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(TEXT, InputFormat.JSON);
    private static final List<Group> GROUPS = groups("", json(TEXT), entry -> entry);

    /** Keys that stand together, and how to make a whole file of one entry. */
    private record Group(String name, JsonNode properties, List<ObjectNode> entries, UnaryOperator<ObjectNode> file) {
        String with(ObjectNode entry, String key, Object value) {
            return file.apply(entry.deepCopy().set(key, Json.MAPPER.valueToTree(value)))
                    .toString();
        }

        Set<String> known(ObjectNode entry) {
            Set<String> known = listed("nown here: ", refusal(with(entry, "zzzzzz", 1)));
            assertThat(known).as("the keys beside %s in %s", entry, name).isNotEmpty();
            return known;
        }

        /** The parser's word on a value, in the first entry that allows the key. */
        String answer(String key, Object value) {
            return entries.stream()
                    .map(entry -> refusal(with(entry, key, value)))
                    .filter(reason -> !reason.matches("(?s).*(unknown key|has no meaning).*"))
                    .findFirst()
                    .orElse("");
        }
    }

    @Test
    void bothKnowTheSameKeys() {
        for (Group group : GROUPS) {
            Set<String> known = new TreeSet<>();
            group.entries().forEach(entry -> known.addAll(group.known(entry)));

            assertThat(group.properties().fieldNames())
                    .toIterable()
                    .as("the keys of %s in station.schema.json", group.name())
                    .containsExactlyInAnyOrderElementsOf(known);
        }
    }

    @Test
    void bothGiveEachTypeOfSourceTheSameKeys() {
        Group sources = GROUPS.stream()
                .filter(group -> group.name().equals("sources"))
                .findFirst()
                .orElseThrow();
        for (ObjectNode entry : sources.entries()) {
            Set<String> known = sources.known(entry);
            for (String key : sources.properties().properties().stream()
                    .map(Map.Entry::getKey)
                    .toList()) {
                String file = sources.with(entry, key, entry.path(key).asText("a"));
                boolean allowed = SCHEMA.validate(file, InputFormat.JSON).stream()
                        .noneMatch(error -> error.getEvaluationPath().toString().contains("dependentSchemas"));
                assertThat(allowed).as(file).isEqualTo(known.contains(key));
            }
        }
    }

    @Test
    void bothTakeTheSameKindOfValueWithTheSameChoicesAndLimits() {
        for (Group group : GROUPS) {
            group.properties()
                    .properties()
                    .forEach(key -> assertThat(kindInSchema(key.getValue()))
                            .as("%s.%s in station.schema.json", group.name(), key.getKey())
                            .isEqualTo(kindInParser(group, key.getKey())));
        }
    }

    @Test
    void everyKeyIsDescribedAndItsDefaultIsTheParsers() {
        for (Group group : GROUPS) {
            group.properties().properties().forEach(key -> {
                assertThat(key.getValue().path("description").asText())
                        .as(key.getKey())
                        .isNotBlank();
                JsonNode usual = key.getValue().get("default");
                if (usual != null) {
                    ObjectNode entry = group.entries().stream()
                            .filter(one -> refusal(group.with(one, key.getKey(), usual))
                                    .isEmpty())
                            .findFirst()
                            .orElseThrow(() -> new AssertionError("the default of " + key.getKey() + " is refused"));
                    String spelledOut = group.with(entry, key.getKey(), usual);
                    assertThat(SCHEMA.validate(spelledOut, InputFormat.JSON)).isEmpty();
                    assertThat(parse(spelledOut))
                            .as(spelledOut)
                            .isEqualTo(parse(group.file().apply(entry).toString()));
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "colour: red",
                "channels: []",
                "channels: [{baud: 50}]",
                "channels: [{id: a b}]",
                "channels: [{id: a, baud: fast}]",
                "channels: [{id: a, width: 69.5}]",
                "channels: [{id: a, editions: {every: 15}}]",
                "sources: [{id: a, type: feed}]",
                "sources: [{id: a, type: feed, url: example.org}]",
                "sources: [{id: a, type: folder}]",
                "transmitters: [{id: a, rest: off}]",
                "transmitters: [{id: a, eight-bit: perhaps}]"
            })
    void bothRefuse(String yaml) {
        assertThat(refusal(yaml)).isNotEmpty();
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "sources:",
                "channels: [{id: 60, baud: '${BAUD:-50}', max-air-time: 'off', framing: 'yes', sources: bbc}]",
                "transmitters: [{id: a, lead: 0, max-queue: 1h30m, rest: 15 min, com-ports: {1: a}}]"
            })
    void bothAccept(String yaml) {
        assertThat(refusal(yaml)).isEmpty();
        assertThat(SCHEMA.validate(yaml, InputFormat.YAML)).isEmpty();
    }

    private static String kindInParser(Group group, String key) {
        String word = group.answer(key, "zzzzzz");
        if (word.contains("is not a number")) {
            Matcher range = Pattern.compile("between (\\S+) and (\\S+)").matcher(group.answer(key, -1_000_000));
            if (!range.find()) {
                return listed("is neither ", group.answer(key, 0).replace(" nor ", ", "))
                        .toString();
            }
            boolean whole =
                    group.answer(key, Double.parseDouble(range.group(2)) - 0.5).contains("whole number")
                            || range.group(1).equals(range.group(2));
            return (whole ? "integer " : "number ") + range.group(1) + " to " + range.group(2);
        }
        if (word.contains("is not a time such")) {
            return group.answer(key, "off").contains("is not a time such") ? "time" : "timeOrOff";
        }
        if (word.contains("is not one of") && !key.equals("channel")) {
            return listed("is not one of ", word).toString();
        }
        return word.contains("neither true nor false")
                ? "flag"
                : word.contains("must hold keys")
                        ? "object"
                        : word.contains("must be a list")
                                ? "array"
                                : group.answer(key, List.of("a")).contains("a single value") ? "text" : "list";
    }

    private static String kindInSchema(JsonNode key) {
        if (key.has("enum")) {
            return new TreeSet<>(
                            key.get("enum").valueStream().map(JsonNode::asText).toList())
                    .toString();
        }
        if (key.path("type").toString().contains("string")) {
            return "list";
        }
        if (key.has("type")) {
            return (key.get("type").isArray() ? key.get("type").get(0) : key.get("type")).asText();
        }
        String kind = key.findPath("$ref").asText().replace("#/$defs/", "");
        return key.has("minimum")
                ? kind + " " + Options.plain(key.get("minimum").asDouble()) + " to "
                        + Options.plain(key.get("maximum").asDouble())
                : kind;
    }

    private static List<Group> groups(String name, JsonNode schema, UnaryOperator<ObjectNode> file) {
        List<ObjectNode> entries = ENTRIES.getOrDefault(name, List.of("{}")).stream()
                .map(entry -> (ObjectNode) json(entry.replace('\'', '"')))
                .toList();
        assertThat(schema.path("additionalProperties").asBoolean(true)).as(name).isFalse();
        List<Group> groups = new ArrayList<>(List.of(new Group(name, schema.get("properties"), entries, file)));
        schema.get("properties").properties().forEach(key -> {
            boolean list = key.getValue().has("items");
            JsonNode inner = list ? key.getValue().get("items") : key.getValue();
            if (inner.has("properties")) {
                groups.addAll(groups(
                        (name.isEmpty() ? "" : name + ".") + key.getKey(),
                        inner,
                        entry -> file.apply(entries.get(0)
                                .deepCopy()
                                .set(key.getKey(), list ? entry.arrayNode().add(entry) : entry))));
            }
        });
        return groups;
    }

    private static Set<String> listed(String after, String reason) {
        return new TreeSet<>(Stream.of(reason.split(after, 2))
                .skip(1)
                .flatMap(rest -> Stream.of(rest.split("[;\n]", 2)[0].split(", ", -1)))
                .filter(name -> !DTMF.contains(name))
                .toList());
    }

    private static String refusal(String yaml) {
        try {
            parse(yaml);
            return "";
        } catch (BadInputException e) {
            return e.reason();
        }
    }

    private static Station parse(String yaml) {
        return new StationFile(Map.of()).parse(yaml, "station.yaml", Path.of(""));
    }

    private static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String schemaText() {
        try (InputStream in = StationFile.class.getResourceAsStream("/schemas/station.schema.json")) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
