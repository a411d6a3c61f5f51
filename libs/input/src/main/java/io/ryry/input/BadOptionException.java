package io.ryry.input;

/** A wrong value under a named option: a command-line flag, a station.yaml key or a request parameter. */
public final class BadOptionException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String key;

    public BadOptionException(String key, String problem) {
        super(key + ": " + problem);
        this.key = key;
    }

    /** The option's full name, such as {@code baud} or {@code channels[1].baud}. */
    public String key() {
        return key;
    }
}
