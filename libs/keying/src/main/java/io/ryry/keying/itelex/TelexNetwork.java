package io.ryry.keying.itelex;

import io.ryry.wire.config.HostPort;

/** Makes outgoing connections. */
public interface TelexNetwork {
    /**
     * Starts to connect.
     *
     * @param publicOnly whether a stranger named the address, so that it must not lead into the station's own network
     */
    TelexSocket connect(HostPort address, boolean publicOnly);

    /** Offline, whatever is not on this machine is refused without a look-up. */
    static TelexNetwork real(boolean offline) {
        return (address, publicOnly) -> TcpSocket.connect(address, publicOnly, offline);
    }
}
