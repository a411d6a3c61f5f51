package io.ryry.system;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;

/** Serves one Times Newswire reply on loopback, as the first page; later pages are empty. */
final class NewswireServer implements AutoCloseable {
    static final String KEY = "k3y-that-must-stay-secret";

    private static final byte[] EMPTY =
            "{\"status\": \"OK\", \"num_results\": 0, \"results\": []}".getBytes(StandardCharsets.UTF_8);

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final AtomicInteger calls = new AtomicInteger();

    NewswireServer(byte[] reply) throws IOException {
        server.createContext("/", exchange -> {
            String query = String.valueOf(exchange.getRequestURI().getQuery());
            byte[] body = query.matches(".*offset=[1-9].*") ? EMPTY : reply;
            exchange.getResponseHeaders().set("Content-Type", "application/json");
            exchange.sendResponseHeaders(query.contains("api-key=" + KEY) ? 200 : 401, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
            calls.incrementAndGet();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/svc/news/v3/content/all/all.json";
    }

    int calls() {
        return calls.get();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
