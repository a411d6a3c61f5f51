package io.ryry.wire.config;

/** The {@code order} of a channel or a transmitter: which of the news of one priority goes first. */
public enum NewsOrder {
    FRESHEST,
    ARRIVAL
}
