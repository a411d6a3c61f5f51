package io.ryry.audio.live;

/** The forms of the live stream. */
public enum Encoding {
    WAV("audio/wav"),
    MP3("audio/mpeg");

    private final String mediaType;

    Encoding(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }
}
