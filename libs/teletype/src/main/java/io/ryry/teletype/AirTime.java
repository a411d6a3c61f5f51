package io.ryry.teletype;

/** How long codes take on the line. */
@FunctionalInterface
public interface AirTime {
    double seconds(byte[] codes);
}
