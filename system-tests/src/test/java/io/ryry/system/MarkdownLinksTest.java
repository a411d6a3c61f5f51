package io.ryry.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.testkit.Checkout;
import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every relative link in the project's Markdown leads to a file, and its anchor to a heading. */
class MarkdownLinksTest {
    private static final Pattern NOT_SOURCE = Pattern.compile("\\.git|target|node_modules|data");
    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```.*?^ *```");
    private static final Pattern CODE = Pattern.compile("`[^`]*`");
    private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)[^)]*\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.+)$");

    @Test
    void everyLinkOfTheProjectLeadsSomewhere() throws IOException {
        List<Path> pages = pages(Checkout.file("."));

        assertThat(pages).contains(Checkout.file("README.md"), Checkout.file("docs/reference/README.md"));
        assertThat(brokenLinks(pages)).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsFound(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("other.md"), "# The lab's `routes`\n## Twice\n## Twice\n");
        Path page = Files.writeString(folder.resolve("page.md"), """
                # Top
                [a](#top) [b](other.md#the-labs-routes) [c](other.md#twice-1) [d](https://example.org/none)
                [e](gone.md) ![f](gone.png) [g](other.md#top) [h](#comment) `[i](code.md)`
                ```sh
                # comment [j](code.md)
                ```
                """);

        assertThat(brokenLinks(pages(folder)))
                .containsExactly(page + ": gone.md", page + ": gone.png", page + ": other.md#top", page + ": #comment");
    }

    private static List<Path> pages(Path folder) throws IOException {
        List<Path> pages = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = entry.getFileName().toString();
                if (name.endsWith(".md")) {
                    pages.add(entry);
                } else if (Files.isDirectory(entry) && !NOT_SOURCE.matcher(name).matches()) {
                    pages.addAll(pages(entry));
                }
            }
        }
        return pages;
    }

    private static List<String> brokenLinks(List<Path> pages) throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            String text = CODE.matcher(unfenced(page)).replaceAll("");
            for (MatchResult link : LINK.matcher(text).results().toList()) {
                if (!link.group(1).matches("[a-z]+:.*") && !leadsSomewhere(page, URI.create(link.group(1)))) {
                    broken.add(page + ": " + link.group(1));
                }
            }
        }
        return broken;
    }

    private static boolean leadsSomewhere(Path page, URI link) throws IOException {
        Path file = link.getPath().isEmpty() ? page : page.resolveSibling(link.getPath());
        return Files.exists(file)
                && (link.getFragment() == null || anchors(file).contains(link.getFragment()));
    }

    /** As GitHub makes them: no punctuation, hyphens for spaces, and a number after a repeated heading. */
    private static Set<String> anchors(Path page) throws IOException {
        Set<String> anchors = new HashSet<>();
        for (MatchResult heading : HEADING.matcher(unfenced(page)).results().toList()) {
            String name = heading.group(1)
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\p{N} _-]", "")
                    .replace(' ', '-');
            String anchor = name;
            for (int repeat = 1; !anchors.add(anchor); repeat++) {
                anchor = name + "-" + repeat;
            }
        }
        return anchors;
    }

    private static String unfenced(Path page) throws IOException {
        return FENCED.matcher(Files.readString(page)).replaceAll("");
    }
}
