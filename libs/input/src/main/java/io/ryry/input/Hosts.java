package io.ryry.input;

import java.util.regex.Pattern;

/** What a host's name or number says by itself, without a look-up. */
public final class Hosts {
    private static final Pattern NEARBY = Pattern.compile(
            "[^.:]+|.*\\.(localhost|local|lan|internal|home\\.arpa)"
                    + "|((127|10)\\.\\d+|192\\.168|169\\.254|172\\.(1[6-9]|2\\d|3[01]))\\.\\d+\\.\\d+"
                    + "|\\[(::1|f[cde]\\p{XDigit}{2}:.*)]",
            Pattern.CASE_INSENSITIVE);

    private static final Pattern LOOPBACK = Pattern.compile(
            "localhost|127(\\.(25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)){3}|\\[(::|(0:){7})1]", Pattern.CASE_INSENSITIVE);

    private Hosts() {}

    /** Whether the host is all that an offline station may reach. An IPv6 number is given in its brackets. */
    public static boolean isThisMachine(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    /**
     * Whether a proxy is of no use for the host: a loopback or private number, a name without a dot such as a
     * container's, or one that only a local network has. An IPv6 number is given in its brackets.
     */
    public static boolean isNearby(String host) {
        return NEARBY.matcher(host).matches();
    }
}
