package io.ryry.fetcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ryry.input.Options;
import io.ryry.input.TooLargeException;
import io.ryry.news.Bulletins;
import io.ryry.news.Encodings;
import io.ryry.service.ProblemException;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a producer posts, read into an article. */
final class Submission {
    /** Many clients label JSON as a form or as text, and it must not be printed as such, even behind a comment. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:(?:```|//).*+\\s*+)?(?:\\[\\s*+)?\\{\\s*+[\"}]");

    private Submission() {}

    /** The parameters override the fields of the same names. */
    static Article read(byte[] body, String contentType, Options parameters) {
        if (body.length > Article.MAX_BYTES) {
            throw new TooLargeException("the article", Article.MAX_BYTES, "bytes");
        }
        String type = contentType.toLowerCase(Locale.ROOT).split(";", -1)[0].strip();
        if (type.matches("(multipart|image|audio|video)/.*|application/(pdf|zip|xml)|text/(html|xml)")) {
            throw new ProblemException(415, "the body must be JSON or plain text; with curl, use --data-binary @FILE");
        }
        String text = Encodings.decode(body, contentType);
        Article.Builder builder =
                type.endsWith("json") || JSON_START.matcher(text).lookingAt()
                        ? Json.read(text.getBytes(UTF_8), Article.class).toBuilder()
                        : Bulletins.read(text, parameters.flag("preformatted", false));
        parameters.text("source").ifPresent(builder::source);
        parameters.text("id").ifPresent(builder::id);
        Article given = builder.build();
        Article article = given.toBuilder()
                .priority(parameters.choice("priority", given.priority()))
                .preformatted(parameters.flag("preformatted", given.preformatted()))
                .build();
        parameters.refuseUnknown();
        return article;
    }
}
