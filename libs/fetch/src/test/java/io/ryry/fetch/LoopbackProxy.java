package io.ryry.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** An HTTP proxy that wants a password, and takes every request to one loopback port, whatever host it names. */
final class LoopbackProxy implements AutoCloseable {
    private static final String LOGIN =
            "Proxy-Authorization: Basic " + Base64.getEncoder().encodeToString("ham:s3cr@t".getBytes(UTF_8)) + "\r\n";

    /** The first line of each request that had the password. */
    final List<String> passed = new CopyOnWriteArrayList<>();

    private final ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();

    LoopbackProxy(int sitePort) throws IOException {
        var unused = threads.submit(() -> {
            while (true) {
                try (Socket client = server.accept()) {
                    serve(client, sitePort);
                } catch (IOException hungUp) {
                    if (server.isClosed()) {
                        return null;
                    }
                }
            }
        });
    }

    String address() {
        return "127.0.0.1:" + server.getLocalPort();
    }

    String urlWithPassword() {
        return "http://ham:s3cr%40t@" + address() + "/";
    }

    private void serve(Socket client, int sitePort) throws IOException {
        String head = head(client.getInputStream());
        if (!head.contains(LOGIN)) {
            write(client, "HTTP/1.1 407 Who\r\nProxy-Authenticate: Basic realm=\"a\"\r\nContent-Length: 0\r\n\r\n");
            return;
        }
        passed.add(head.substring(0, head.indexOf(" HTTP/")));
        try (Socket site = new Socket(InetAddress.getLoopbackAddress(), sitePort)) {
            if (head.startsWith("CONNECT")) {
                write(client, "HTTP/1.1 200 OK\r\n\r\n");
            } else {
                write(site, head.replace(LOGIN, ""));
            }
            var unused = threads.submit(() -> {
                try (site) {
                    return client.getInputStream().transferTo(site.getOutputStream());
                }
            });
            site.getInputStream().transferTo(client.getOutputStream());
        }
    }

    private static String head(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        for (int c = in.read(); c >= 0; c = head.indexOf("\r\n\r\n") < 0 ? in.read() : -1) {
            head.append((char) c);
        }
        return head.toString();
    }

    private static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(ISO_8859_1));
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }
}
