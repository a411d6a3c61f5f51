package io.ryry.transmitter.playout;

/** What a transmitter is doing. */
public enum State {
    IDLE,
    SENDING,
    IDENTIFYING,
    TERMINAL,
    RESTING,
    DISABLED,
    FAULT,
    STOPPED;

    public boolean isOffAir() {
        return this == DISABLED || this == FAULT || this == STOPPED;
    }
}
