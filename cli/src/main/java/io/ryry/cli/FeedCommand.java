package io.ryry.cli;

import io.ryry.input.BadInputException;
import io.ryry.news.Listing;
import io.ryry.news.NewsReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
        name = "feed",
        description = "Print what a source would yield, unfiltered: one article per item, as JSON lines.")
final class FeedCommand extends Subcommand implements Callable<Integer> {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|URL",
            description =
                    "RSS, Atom, JSON Feed, a Times Newswire reply, weather alerts or a forecast; - for standard input.")
    List<String> inputs = List.of();

    @Override
    public Integer call() {
        int status = ExitCode.OK;
        try (NewsInputs news = new NewsInputs(NewsReader.MAX_BYTES)) {
            for (String input : inputs) {
                if (out().checkError()) {
                    break;
                }
                try {
                    show(input, news);
                } catch (BadInputException | IOException e) {
                    NewsInputs.report(err(), input, String.valueOf(e.getMessage()));
                    status = ExitCode.SOFTWARE;
                }
            }
        }
        return status;
    }

    private void show(String input, NewsInputs news) throws IOException {
        Listing listing = news.document(input, new NewsReader()::read);
        if (listing.forecastUrl() != null) {
            throw new BadInputException("this describes a place; its forecast is at " + listing.forecastUrl());
        }
        listing.items().forEach(item -> NewsInputs.print(out(), item.article()));
        PrintWriter err = err();
        if (listing.items().isEmpty()) {
            NewsInputs.report(err, input, "this is " + listing.format().description() + " with no items");
        }
        if (listing.cutShort()) {
            NewsInputs.report(err, input, "the feed is cut short, so items may be missing");
        }
        if (listing.omitted() > 0) {
            NewsInputs.report(
                    err,
                    input,
                    "the oldest " + listing.omitted() + " items are beyond the limit of " + Listing.MAX_ITEMS);
        }
    }
}
