package io.ryry.cli.station;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.ryry.input.TextFiles;
import io.ryry.wire.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;

/** A service's answer to an HTTP request. */
public record ServiceReply(int status, String body) {
    private static final int CONNECT_MS = 2_000;
    private static final int GET_MS = 5_000;
    private static final int POST_MS = 20_000;
    private static final int MAX_BYTES = 4 * 1024 * 1024;

    public static ServiceReply get(String url) throws IOException {
        return read(open(url, GET_MS));
    }

    public static ServiceReply post(String url, String token, String contentType, byte[] body) throws IOException {
        HttpURLConnection connection = open(url, POST_MS);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Content-Type", contentType);
        connection.setDoOutput(true);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
        return read(connection);
    }

    public JsonNode json() throws IOException {
        return Json.MAPPER.readTree(body);
    }

    private static HttpURLConnection open(String url, int timeoutMs) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url).toURL().openConnection(Proxy.NO_PROXY);
        connection.setConnectTimeout(CONNECT_MS);
        connection.setReadTimeout(timeoutMs);
        connection.setRequestProperty("Accept", "*/*");
        return connection;
    }

    private static ServiceReply read(HttpURLConnection connection) throws IOException {
        int status = connection.getResponseCode();
        try (InputStream in = status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
            return new ServiceReply(
                    status, in == null ? "" : new String(TextFiles.bytes(in, "the reply", MAX_BYTES), UTF_8));
        }
    }
}
