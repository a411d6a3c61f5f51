package io.ryry.service;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.resteasy.reactive.ResponseStatus;

/** Adds to the OpenAPI document what the scanner cannot see: each route's real statuses and its body's media type. */
public final class OpenApiRoutes implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI api) {
        new OpenApiToken().filterOpenAPI(api);
        if (api.getComponents() == null) {
            return;
        }
        Schema problem = type(SchemaType.OBJECT).addProperty("status", type(SchemaType.INTEGER));
        List.of("type", "title", "detail").forEach(name -> problem.addProperty(name, type(SchemaType.STRING)));
        api.getComponents().addSchema("Problem", problem);
        api.getPaths()
                .getPathItems()
                .forEach((path, item) -> item.getOperations().values().forEach(route -> describe(path, route)));
    }

    private static void describe(String path, Operation route) {
        // The scanner names a route package.Class_method. One from openapi.yaml has a plain name.
        String[] id = route.getOperationId().split("_", 2);
        if (id.length == 2) {
            describe(method(id[0], id[1]), route);
        }
        List<Parameter> parameters = Objects.requireNonNullElse(route.getParameters(), List.of());
        if (route.getRequestBody() != null || parameters.stream().anyMatch(one -> one.getIn() == Parameter.In.QUERY)) {
            addProblem(route, 400);
        }
        if (route.getSecurity() != null) {
            addProblem(route, 401);
        }
        if (path.contains("{")) {
            addProblem(route, 404);
        }
        if (route.getRequestBody() != null) {
            addProblem(route, 413);
            Content body = route.getRequestBody().getContent();
            if (body != null && body.getMediaTypes().size() == 1) {
                Schema schema = body.getMediaTypes().values().iterator().next().getSchema();
                String text = "binary".equals(schema.getFormat()) ? "application/octet-stream" : "text/plain";
                route.getRequestBody().setContent(content(schema.getRef() == null ? text : "application/json", schema));
            }
        }
    }

    private static void describe(Method method, Operation route) {
        route.operationId(method.getName())
                .tags(List.of(method.getDeclaringClass().getSimpleName().replace("Resource", "")));
        ResponseStatus status = method.getAnnotation(ResponseStatus.class);
        if (status != null || method.getReturnType() == void.class) {
            int code = status == null ? 204 : status.value();
            APIResponses replies = route.getResponses();
            APIResponse guessed =
                    Objects.requireNonNullElse(replies.getAPIResponse("200"), OASFactory.createAPIResponse());
            replies.setAPIResponses(Map.of(String.valueOf(code), guessed.description(reason(code))));
        }
        Problems problems = method.getAnnotation(Problems.class);
        if (problems != null) {
            Arrays.stream(problems.value()).forEach(code -> addProblem(route, code));
        }
    }

    private static Method method(String resource, String name) {
        try {
            return Arrays.stream(Thread.currentThread()
                            .getContextClassLoader()
                            .loadClass(resource)
                            .getMethods())
                    .filter(method -> method.getName().equals(name))
                    .findFirst()
                    .orElseThrow();
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void addProblem(Operation route, int status) {
        Content problem = content(Problem.MEDIA_TYPE, OASFactory.createSchema().ref("Problem"));
        APIResponse reply = OASFactory.createAPIResponse().description(reason(status));
        route.getResponses().addAPIResponse(String.valueOf(status), reply.content(problem));
    }

    private static Content content(String mediaType, Schema schema) {
        return OASFactory.createContent()
                .addMediaType(mediaType, OASFactory.createMediaType().schema(schema));
    }

    private static Schema type(SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    private static String reason(int status) {
        return HttpResponseStatus.valueOf(status).reasonPhrase();
    }
}
