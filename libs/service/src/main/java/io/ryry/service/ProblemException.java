package io.ryry.service;

/** Ends a request with the given status and a problem reply. */
public final class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int status;

    public ProblemException(int status, String detail) {
        super(detail);
        this.status = status;
    }

    public Problem problem() {
        return Problem.of(status, String.valueOf(getMessage()));
    }
}
