package io.ryry.fetch;

/** What makes the next request conditional. Either may be empty. */
public record Validators(String etag, String lastModified) {
    public static final Validators NONE = new Validators("", "");
}
