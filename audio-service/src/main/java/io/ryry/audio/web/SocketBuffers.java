package io.ryry.audio.web;

import io.quarkus.vertx.http.HttpServerOptionsCustomizer;
import io.vertx.core.http.HttpServerOptions;
import jakarta.inject.Singleton;

/** Left to itself the kernel gives a stalled listener megabytes, which hides it for minutes and adds up. */
@Singleton
final class SocketBuffers implements HttpServerOptionsCustomizer {
    private static final int SEND_BYTES = 128 * 1024;

    @Override
    public void customizeHttpServer(HttpServerOptions options) {
        options.setSendBufferSize(SEND_BYTES);
    }

    @Override
    public void customizeHttpsServer(HttpServerOptions options) {
        customizeHttpServer(options);
    }
}
