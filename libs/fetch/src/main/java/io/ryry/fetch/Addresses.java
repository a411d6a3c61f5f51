package io.ryry.fetch;

import io.ryry.input.Hosts;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Tells the public internet from this machine and its private networks. Nothing here looks a name up. */
public final class Addresses {
    private static final Pattern NUMBER = Pattern.compile("(.*\\.)?(\\d+|0x\\p{XDigit}*)\\.?");

    private Addresses() {}

    /** Whether the address names this machine outright: {@code localhost} or a loopback number. */
    public static boolean isThisMachine(URI url) {
        return Hosts.isThisMachine(Urls.host(url));
    }

    /** False for every block of IANA's special-purpose registries that is not globally reachable. */
    static boolean isPublic(InetAddress address) {
        byte[] bytes = address.getAddress();
        if (bytes.length == 4) {
            return isPublicV4(bytes, 0);
        }
        int first = word(bytes, 0);
        int second = word(bytes, 2);
        if (first == 0x64 && second == 0xFF9B && word(bytes, 4) == 0) {
            return isPublicV4(bytes, 12); // NAT64
        }
        if (first == 0x2002) {
            return isPublicV4(bytes, 2); // 6to4
        }
        boolean special = first == 0x2001 && (second < 0x200 || second == 0xDB8);
        return (first & 0xE000) == 0x2000 && !special;
    }

    /** The public ones among a name's addresses. */
    static InetAddress[] onlyPublic(InetAddress[] addresses) throws PrivateAddressException {
        InetAddress[] open =
                Arrays.stream(addresses).filter(Addresses::isPublic).toArray(InetAddress[]::new);
        if (open.length == 0) {
            throw new PrivateAddressException();
        }
        return open;
    }

    /**
     * For a request through a proxy, which picks the address itself: so all of them must be public, and a number must be
     * written in the one way that every program reads alike.
     */
    static void requireAllPublic(String host, InetAddress[] addresses) throws PrivateAddressException {
        boolean oddNumber = NUMBER.matcher(host).matches() && !host.equals(addresses[0].getHostAddress());
        if (oddNumber || !Arrays.stream(addresses).allMatch(Addresses::isPublic)) {
            throw new PrivateAddressException();
        }
    }

    private static boolean isPublicV4(byte[] bytes, int at) {
        int second = bytes[at + 1] & 0xFF;
        int third = bytes[at + 2] & 0xFF;
        int first = bytes[at] & 0xFF;
        return switch (first) {
            case 0, 10, 127 -> false;
            case 100 -> second < 64 || second > 127;
            case 169 -> second != 254;
            case 172 -> second < 16 || second > 31;
            case 192 -> second != 168 && !(second == 0 && (third == 0 || third == 2));
            case 198 -> second != 18 && second != 19 && !(second == 51 && third == 100);
            case 203 -> !(second == 0 && third == 113);
            default -> first < 224;
        };
    }

    private static int word(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) << 8 | (bytes[at + 1] & 0xFF);
    }

    /** The one kind of exception that the HTTP client lets a resolver throw. */
    static final class PrivateAddressException extends UnknownHostException {
        private static final long serialVersionUID = 1L;
    }
}
