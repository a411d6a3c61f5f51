package io.ryry.audio.lab;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;

/** Declares the options of every mode as the parameters of the lab's POST routes, each with its default's type. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiLabOptions implements OASFilter {
    private static final Map<String, Map<String, Object>> OWN_OPTIONS = Map.of(
            "tape",
            Map.of("preformatted", false),
            "render",
            Map.of("preformatted", false),
            "decode",
            Map.of("track", 1));

    @Override
    public void filterOpenAPI(OpenAPI api) {
        OWN_OPTIONS.forEach((path, own) -> {
            Operation route = api.getPaths().getPathItem("/api/lab/" + path).getPOST();
            Map<String, Object> options = new TreeMap<>(own);
            // These are among a format's options only once they are set.
            options.putAll(Map.of("language", "", "style", ""));
            LabResource.modeDefaults().forEach(options::putAll);
            options.forEach((name, value) -> route.addParameter(OASFactory.createParameter()
                    .name(name)
                    .in(Parameter.In.QUERY)
                    .schema(OASFactory.createSchema().addType(type(value)))));
        });
    }

    private static SchemaType type(Object value) {
        return value instanceof Number
                ? SchemaType.NUMBER
                : value instanceof Boolean ? SchemaType.BOOLEAN : SchemaType.STRING;
    }
}
