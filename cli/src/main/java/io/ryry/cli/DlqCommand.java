package io.ryry.cli;

import io.ryry.cli.station.DeadLetters;
import io.ryry.cli.station.Endpoints;
import io.ryry.cli.station.TerminalTable;
import io.ryry.input.BadInputException;
import io.ryry.input.Printable;
import io.ryry.wire.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "dlq", description = "Shows the records that a stage refused, and brings them back.")
final class DlqCommand extends Subcommand {
    private static final int KEY_CHARS = 24;

    @Command(name = "list", description = "Lists the dead letters that have been neither replayed nor cleared.")
    void list(
            @Mixin DataOption data,
            @Option(names = "--all", description = "Also those replayed or cleared.") boolean all,
            @Option(names = "--json", description = "One JSON object a line, with the record's value.") boolean json)
            throws IOException {
        TerminalTable table = new TerminalTable("ID", "TIME", "SERVICE", "KEY", "REASON");
        try (DeadLetters letters = open(data)) {
            letters.visit(all, false, letter -> {
                if (json) {
                    out().println(Json.text(letter));
                } else {
                    table.row(
                            letter.id(),
                            letter.time(),
                            letter.service(),
                            Printable.shorten(letter.key(), KEY_CHARS),
                            letter.reason());
                }
            });
        }
        if (!table.isEmpty()) {
            table.print(out());
        } else if (!json) {
            err().println("No dead letters.");
        }
    }

    @Command(name = "replay", description = "Writes dead letters back to their topics, and prints their ids.")
    void replay(
            @Mixin DataOption data,
            @Parameters(
                            paramLabel = "ID",
                            arity = "0..*",
                            description = "Only these, which stay in the list. Default: all in the list.")
                    @Nullable
                    List<String> ids)
            throws IOException {
        Set<String> wanted = new LinkedHashSet<>(ids == null ? List.of() : ids);
        boolean everything = wanted.isEmpty();
        try (DeadLetters letters = open(data)) {
            letters.visit(!everything, everything, letter -> {
                if (everything || wanted.remove(letter.id())) {
                    letters.replay(letter);
                    out().println(letter.id());
                }
            });
        }
        if (!wanted.isEmpty()) {
            throw new BadInputException("no such dead letter: " + String.join(", ", wanted));
        }
    }

    @Command(name = "clear", description = "Takes all dead letters off the list without replaying them.")
    void clear(@Mixin DataOption data) throws IOException {
        List<String> cleared = new ArrayList<>();
        try (DeadLetters letters = open(data)) {
            letters.visit(false, true, letter -> cleared.add(letter.id()));
        }
        cleared.forEach(out()::println);
    }

    private static DeadLetters open(DataOption data) throws IOException {
        return new DeadLetters(Endpoints.read(data.folder).kafka().address());
    }
}
