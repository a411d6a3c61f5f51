package io.ryry.audio.store;

/** A run of bytes in an object. Every download is a list of these. */
public record ObjectSpan(String key, long offset, long length) {}
