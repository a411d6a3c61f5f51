package io.ryry.fetcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import io.ryry.news.Bulletins;
import io.ryry.service.BodyReader;
import io.ryry.service.ProblemException;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import jakarta.ws.rs.ext.Provider;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a producer posts: an article as JSON, or plain text whose first line is the title. */
public record Submission(String text, boolean json) {
    /** Many clients label JSON as a form or as text, and it must not be printed as such, even behind a comment. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:(?:```|//).*+\\s*+)?(?:\\[\\s*+)?\\{\\s*+[\"}]");

    @Provider
    static final class SubmissionReader extends BodyReader<Submission> {
        @Override
        protected Submission read(byte[] body, String contentType) {
            if (body.length > Article.MAX_BYTES) {
                throw new TooLargeException("the article", Article.MAX_BYTES, "bytes");
            }
            String type = contentType.toLowerCase(Locale.ROOT).split(";", -1)[0].strip();
            if (type.matches("(multipart|image|audio|video)/.*|application/(pdf|zip|xml)|text/(html|xml)")) {
                throw new ProblemException(
                        415, "the body must be JSON or plain text; with curl, use --data-binary @FILE");
            }
            String text = TextFiles.decode(body, contentType);
            return new Submission(
                    text, type.endsWith("json") || JSON_START.matcher(text).lookingAt());
        }
    }

    Article.Builder article(boolean preformatted) {
        return json ? Json.read(text.getBytes(UTF_8), Article.class).toBuilder() : Bulletins.read(text, preformatted);
    }
}
