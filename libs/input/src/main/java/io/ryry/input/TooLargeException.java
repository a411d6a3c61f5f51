package io.ryry.input;

/** Input beyond its stated size limit. */
public final class TooLargeException extends BadInputException {
    private static final long serialVersionUID = 1L;

    public TooLargeException(String what, long limit, String unit) {
        super(what + " is larger than the limit of " + limit + " " + unit);
    }
}
