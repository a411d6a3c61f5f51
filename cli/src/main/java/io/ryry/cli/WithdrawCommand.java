package io.ryry.cli;

import io.ryry.cli.station.ArticlePost;
import io.ryry.wire.Article;
import io.ryry.wire.Json;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "withdraw",
        description = "Takes an article back from every queue, stream and edition of a running station.")
final class WithdrawCommand extends Subcommand implements Callable<Integer> {
    @Parameters(paramLabel = "ID", description = "The article's id, as ryry send or the newsroom gives it.")
    String id = "";

    @Mixin
    DataOption data = new DataOption();

    /** The id goes in a body, since no path can hold one such as "..". */
    @Override
    public Integer call() throws IOException {
        ArticlePost.send(data.folder, "", "application/json", Json.bytes(Article.withdrawalOf(id)), "not withdrawn")
                .warnOfUnknownIds(err());
        return ExitCode.OK;
    }
}
