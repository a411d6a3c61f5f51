package io.ryry.audio.live;

/** The forms of the live stream. */
public enum StreamEncoding {
    WAV("audio/wav"),
    MP3("audio/mpeg");

    private final String mediaType;

    StreamEncoding(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }
}
