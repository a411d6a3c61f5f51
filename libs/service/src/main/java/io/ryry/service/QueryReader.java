package io.ryry.service;

import io.ryry.input.Options;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.container.ResourceInfo;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/**
 * Reads a route's {@code @RestQuery} parameters through {@link Options}, so that they take the spellings and give the
 * errors of the command line. A number needs a {@code @Schema} with its range, and a list of strings
 * takes every value. A POST refuses unknown parameters.
 */
public final class QueryReader {
    /** Of a parameter that is given twice the first value counts, unless the route is marked with this. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface LastValueWins {}

    /** Respells the query for Quarkus to bind. A ParamConverter would see no unknown name and no empty value. */
    @ServerRequestFilter
    public void respell(ResourceInfo resource, RoutingContext request) {
        Method route = resource.getResourceMethod();
        List<Parameter> declared = Arrays.stream(route.getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RestQuery.class))
                .toList();
        if (declared.isEmpty()) {
            return;
        }
        MultiMap query = request.queryParams();
        Map<String, String> values = new HashMap<>();
        query.forEach(route.isAnnotationPresent(LastValueWins.class) ? values::put : values::putIfAbsent);
        MultiMap asked = MultiMap.caseInsensitiveMultiMap().addAll(query);
        query.clear();
        Options given = Options.of(values);
        for (Parameter parameter : declared) {
            given.text(parameter.getName())
                    .filter(text -> !text.isEmpty() || !parameter.isAnnotationPresent(DefaultValue.class))
                    .ifPresent(text -> query.set(
                            parameter.getName(),
                            parameter.getType() == List.class
                                    ? asked.getAll(parameter.getName())
                                    : List.of(spell(parameter, text, given))));
        }
        if (request.request().method().equals(HttpMethod.POST)) {
            given.refuseUnknown();
        }
    }

    private static String spell(Parameter parameter, String text, Options given) {
        String name = parameter.getName();
        Class<?> type = parameter.getParameterizedType() instanceof ParameterizedType optional
                ? (Class<?>) optional.getActualTypeArguments()[0]
                : parameter.getType();
        if (type == String.class) {
            // Quarkus would take an empty value for an absent one.
            return text.isEmpty() ? " " : text;
        } else if (type == Boolean.class || type == boolean.class) {
            return String.valueOf(given.flag(name, false));
        } else if (type.isEnum()) {
            return choice(given, name, (Enum<?>) type.getEnumConstants()[0]);
        }
        Schema range = parameter.getAnnotation(Schema.class);
        double min = Double.parseDouble(range.minimum());
        double max = Double.parseDouble(range.maximum());
        if (type == Integer.class || type == int.class) {
            return String.valueOf(given.integer(name, 0, (int) min, (int) max));
        }
        double number = given.number(name, 0, min, max);
        return type == long.class ? String.valueOf((long) number) : String.valueOf(number);
    }

    private static <E extends Enum<E>> String choice(Options given, String name, Enum<E> any) {
        return given.choice(name, any.getDeclaringClass().cast(any)).name();
    }
}
