package io.ryry.input;

import java.util.regex.Pattern;

/** What a host's name or number says by itself, without a look-up. */
public final class Hosts {
    private static final Pattern NEARBY = Pattern.compile(
            "[^.:]+|.*\\.(localhost|local|lan|internal|home\\.arpa)"
                    + "|((127|10)\\.\\d+|192\\.168|169\\.254|172\\.(1[6-9]|2\\d|3[01]))\\.\\d+\\.\\d+"
                    + "|\\[(::1|f[cde]\\p{XDigit}{2}:.*)]",
            Pattern.CASE_INSENSITIVE);

    private Hosts() {}

    /**
     * Whether a proxy is of no use for the host: a loopback or private number, a name without a dot such as a
     * container's, or one that only a local network has. An IPv6 number is given in its brackets.
     */
    public static boolean isNearby(String host) {
        return NEARBY.matcher(host).matches();
    }
}
