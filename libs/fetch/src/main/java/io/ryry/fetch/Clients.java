package io.ryry.fetch;

import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.URI;
import java.net.UnknownHostException;
import org.apache.hc.client5.http.ConnectTimeoutException;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.impl.classic.CloseableHttpClient;
import org.apache.hc.client5.http.protocol.HttpClientContext;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.HttpStatus;
import org.apache.hc.core5.io.CloseMode;

/** Sends a request direct or through its proxy, and either way keeps it from private addresses unless it may go there. */
final class Clients implements AutoCloseable {
    private final Proxies proxies;
    private final Connections.Names names;
    private final CloseableHttpClient anywhere;
    private final CloseableHttpClient publicOnly;

    Clients(String userAgent, Proxies proxies, Connections.Names names) {
        this.proxies = proxies;
        this.names = names;
        anywhere = Connections.client(userAgent, names);
        publicOnly = Connections.client(userAgent, host -> Addresses.onlyPublic(names.of(host)));
    }

    ClassicHttpResponse open(URI url, HttpGet get, boolean mayBePrivate) throws IOException {
        HttpHost target = new HttpHost(get.getScheme(), get.getAuthority());
        Proxies.Proxy proxy = proxies.of(url).orElse(null);
        if (proxy == null) {
            return (mayBePrivate ? anywhere : publicOnly).executeOpen(target, get, null);
        }
        if (!mayBePrivate) {
            requirePublic(url);
        }
        HttpClientContext context = HttpClientContext.create();
        context.setAttribute(Connections.PROXY, proxy.host());
        context.setCredentialsProvider(proxy.login());
        ClassicHttpResponse response;
        try {
            response = anywhere.executeOpen(target, get, context);
        } catch (UnknownHostException | ConnectException | NoRouteToHostException | ConnectTimeoutException e) {
            throw new FetchException(FailureReasons.failure(proxy.toString(), e));
        }
        if (response.getCode() == HttpStatus.SC_PROXY_AUTHENTICATION_REQUIRED) {
            throw new FetchException(proxy + " wants a user name and password that it knows (HTTP 407)");
        }
        return response;
    }

    /** How messages name the server. A proxy may answer in its place, so that is named too. */
    String server(URI url) throws FetchException {
        return Urls.hostAndPort(url)
                + proxies.of(url).map(proxy -> " (through " + proxy + ")").orElse("");
    }

    @Override
    public void close() {
        anywhere.close(CloseMode.IMMEDIATE);
        publicOnly.close(CloseMode.IMMEDIATE);
    }

    private void requirePublic(URI url) throws IOException {
        try {
            Addresses.requireAllPublic(Urls.host(url), names.of(Urls.host(url)));
        } catch (Addresses.PrivateAddressException e) {
            throw e;
        } catch (UnknownHostException e) {
            throw new FetchException(Urls.hostAndPort(url) + " may be a private address, since its name is not found"
                    + " here; set allow-private to leave that to the proxy");
        }
    }
}
