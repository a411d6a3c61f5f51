package io.ryry.fetcher.folder;

import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.news.Bulletins;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One file of a watched folder: text, or a producer's JSON. A name such as {@code quake.flash.txt} sets the priority. */
public final class BulletinFile {
    private BulletinFile() {}

    public static Article read(Path file, @Nullable Boolean preformatted) {
        String name = String.valueOf(file.getFileName());
        String lowerName = name.toLowerCase(Locale.ROOT);
        byte[] bytes = TextFiles.bytes(file, Article.MAX_BYTES);
        Article article;
        if (lowerName.endsWith(".json")) {
            article = Json.read(bytes, Article.class);
        } else {
            Article text = Bulletins.read(TextFiles.decode(bytes), preformatted).build();
            article = text.toBuilder()
                    .id(Ids.of("file", name, text.title(), text.body()))
                    .build();
        }
        Article.Builder builder = article.toBuilder();
        for (Priority priority : Priority.values()) {
            if ((lowerName + ".").contains("." + Options.name(priority) + ".")) {
                builder.priority(priority);
            }
        }
        return builder.build();
    }
}
