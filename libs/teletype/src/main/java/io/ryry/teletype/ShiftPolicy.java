package io.ryry.teletype;

/** What the sender may assume of a receiver that gets a space in the figures case. */
enum ShiftPolicy {
    /** Nothing: the shift is stated again, which prints right on both kinds. */
    SAFE,
    UNSHIFT_ON_SPACE,
    NO_UNSHIFT
}
