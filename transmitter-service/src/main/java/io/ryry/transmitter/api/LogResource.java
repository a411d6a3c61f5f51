package io.ryry.transmitter.api;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.journal.Journal;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.AsRun;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The as-run log, newest first. */
@Path("/api")
public class LogResource {
    private static final int USUAL_LIMIT = 100;
    private static final String HEADER =
            "transmitter,sequence,kind,outcome,title,articleId,priority,planned,started,ended,seconds,lateSeconds,reason\r\n";

    private final Transmitters transmitters;

    LogResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("log")
    @Produces(MediaType.APPLICATION_JSON)
    public List<AsRun> json(@Context UriInfo uri) {
        return rows(Bodies.query(uri), USUAL_LIMIT);
    }

    @GET
    @Path("log.csv")
    @Produces("text/csv;charset=UTF-8")
    public String csv(@Context UriInfo uri) {
        return rows(Bodies.query(uri), Journal.LOG_ROWS).stream()
                .map(LogResource::csv)
                .collect(Collectors.joining("", HEADER, ""));
    }

    private List<AsRun> rows(Options query, int usualLimit) {
        int limit = query.integer("limit", usualLimit, 1, Journal.LOG_ROWS);
        List<Transmitter> chosen = query.text("transmitter")
                .map(id -> List.of(transmitters.get(id)))
                .orElse(transmitters.all());
        List<AsRun> rows = new ArrayList<>();
        for (Transmitter transmitter : chosen) {
            List<AsRun> own = transmitter.journal().rowsAfter(0);
            rows.addAll(own.subList(Math.max(0, own.size() - limit), own.size()));
        }
        if (chosen.size() > 1) {
            rows.sort(Comparator.comparing(AsRun::ended));
        }
        Collections.reverse(rows);
        return rows.subList(0, Math.min(limit, rows.size()));
    }

    private static String csv(AsRun row) {
        return Stream.<@Nullable Object>of(
                        row.transmitter(),
                        row.sequence(),
                        row.kind(),
                        row.outcome(),
                        row.title(),
                        row.articleId(),
                        row.priority(),
                        row.planned(),
                        row.started(),
                        row.ended(),
                        row.seconds(),
                        row.lateSeconds(),
                        row.reason())
                .map(LogResource::cell)
                .collect(Collectors.joining(",", "", "\r\n"));
    }

    /** RFC 4180, with an apostrophe before text that a spreadsheet would run as a formula. */
    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            String line = Printable.line(text).strip();
            String inert = !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
            return '"' + inert.replace("\"", "\"\"") + '"';
        }
        return value == null ? "" : value instanceof Double number ? Options.plain(number) : value.toString();
    }
}
