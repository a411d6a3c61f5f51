package io.ryry.service;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Objects;

/** Reads a route's body whatever its Content-Type, since curl labels everything as a form. The body may be empty. */
public abstract class BodyReader<T> implements MessageBodyReader<T> {
    protected abstract T read(byte[] body, String contentType);

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return true;
    }

    @Override
    public T readFrom(
            Class<T> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        return read(body.readAllBytes(), Objects.requireNonNullElse(headers.getFirst(HttpHeaders.CONTENT_TYPE), ""));
    }
}
