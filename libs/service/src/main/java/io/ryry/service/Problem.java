package io.ryry.service;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.ryry.wire.Json;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;

/** An error reply by RFC 9457. */
public record Problem(String type, String title, int status, String detail) {
    static final String MEDIA_TYPE = "application/problem+json";

    public static Problem of(int status, String detail) {
        return new Problem("about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail);
    }

    public Response response() {
        return Response.status(status).type(MEDIA_TYPE).entity(Json.text(this)).build();
    }

    /** Ends a reply on a plain Vert.x route. */
    public void send(HttpServerResponse response) {
        response.setStatusCode(status).putHeader("Content-Type", MEDIA_TYPE).end(Json.text(this));
    }
}
