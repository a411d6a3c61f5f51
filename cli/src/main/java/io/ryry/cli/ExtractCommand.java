package io.ryry.cli;

import io.ryry.input.BadInputException;
import io.ryry.news.PageReader;
import io.ryry.news.extract.Extractor;
import io.ryry.wire.Article;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** Prints a line for every page, even for one that cannot be had, so that output and arguments stay in step. */
@Command(
        name = "extract",
        description = "Print the headline and body of web pages: one article per page, as JSON lines.")
final class ExtractCommand extends Subcommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "FILE|URL", description = "A web page; - for standard input.")
    List<String> inputs = List.of();

    @Override
    public Integer call() {
        int status = ExitCode.OK;
        try (NewsInputs news = new NewsInputs(Extractor.LIMIT_BYTES)) {
            for (String input : inputs) {
                if (out().checkError()) {
                    break;
                }
                Article article = Article.builder(PageReader.UNTITLED, "").build();
                try {
                    article = article(input, news.page(input, PageReader::read));
                } catch (BadInputException | IOException e) {
                    NewsInputs.report(err(), input, String.valueOf(e.getMessage()));
                    status = ExitCode.SOFTWARE;
                }
                NewsInputs.print(out(), article);
            }
        }
        return status;
    }

    private Article article(String input, PageReader.Page page) {
        if (page.article().body().isEmpty()) {
            String found = page.blocked() ? "this is a block page, not the article" : "no article was found";
            NewsInputs.report(err(), input, found + "; a source would fall back to the abstract");
        }
        return page.article();
    }
}
