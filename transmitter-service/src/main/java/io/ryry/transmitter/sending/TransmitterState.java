package io.ryry.transmitter.sending;

/** What a transmitter is doing. */
public enum TransmitterState {
    IDLE,
    CALLING,
    SENDING,
    IDENTIFYING,
    TERMINAL,
    MENU,
    RESTING,
    DISABLED,
    FAULT,
    STOPPED;

    public boolean isOffAir() {
        return this == DISABLED || this == FAULT || this == STOPPED;
    }
}
