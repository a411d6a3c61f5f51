package io.ryry.fetch;

import io.ryry.input.Durations;
import java.io.EOFException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.file.FileSystemException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.time.Duration;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.apache.hc.core5.http.ConnectionClosedException;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.apache.hc.core5.http.TruncatedChunkException;
import org.jspecify.annotations.Nullable;

/** Failures in plain words. A library's own message may quote the request, and with it a key, so it is left out. */
final class FailureReasons {
    private FailureReasons() {}

    static String status(String server, int status, @Nullable Duration retryAfter) {
        String meaning = switch (status) {
            case 304 -> "not modified, though it was not asked that";
            case 400 -> "bad request";
            case 401 -> "unauthorized: it wants a key or a password";
            case 403 -> "forbidden: it refuses this client";
            case 404 -> "not found";
            case 410 -> "gone for good";
            case 429 -> "too many requests";
            case 502, 503, 504 -> "unavailable for now";
            default -> status >= 500 ? "server error" : "not a document";
        };
        return server + " answered HTTP " + status + " (" + meaning + ")"
                + (retryAfter == null ? "" : " and asks for a pause of " + Durations.format(retryAfter));
    }

    static String failure(String server, Exception failure) {
        if (failure instanceof Addresses.PrivateAddressException) {
            return server
                    + " is a private address, to which links and redirects are not followed unless allow-private is set";
        }
        if (failure instanceof UnknownHostException) {
            return server + " cannot be reached: its name is not found";
        }
        if (failure instanceof ConnectException
                || failure instanceof NoRouteToHostException
                || String.valueOf(failure.getMessage()).contains("Network is unreachable")) {
            return server + " cannot be reached: the connection was refused or there is no route";
        }
        if (failure instanceof SocketTimeoutException) {
            return server + " cannot be reached: connecting timed out";
        }
        if (failure instanceof SSLException) {
            return server + " cannot be reached securely: " + insecure(failure);
        }
        if (failure instanceof ZipException) {
            return server + " sent a reply whose compression is damaged";
        }
        if (failure instanceof ConnectionClosedException
                || failure instanceof NoHttpResponseException
                || failure instanceof TruncatedChunkException
                || failure instanceof EOFException
                || failure instanceof SocketException) {
            return "the connection to " + server + " was lost before the reply was complete";
        }
        if (failure instanceof FileSystemException file) {
            return "the reply of " + server + " cannot be stored in " + file.getFile();
        }
        return server + " sent a reply that cannot be read ("
                + failure.getClass().getSimpleName() + ")";
    }

    private static String insecure(Exception failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof CertificateExpiredException || cause instanceof CertificateNotYetValidException) {
                return "its certificate is out of date, or this machine's clock is wrong";
            }
            if (cause instanceof CertPathBuilderException) {
                return "its certificate is not signed by an authority that Java trusts";
            }
            // The JDK's own check of the name throws the plain kind of exception.
            if (cause instanceof SSLPeerUnverifiedException || cause.getClass() == CertificateException.class) {
                return "its certificate is for another name";
            }
        }
        return "its certificate is not valid or the TLS handshake failed";
    }
}
