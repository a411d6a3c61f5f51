package io.ryry.transmitter.api;

import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.service.Problems;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.journal.AsRunLog;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.AsRun;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The as-run log, newest first. */
@Path("/api")
public class LogResource {
    private static final String MOST_ROWS = "" + AsRunLog.USUAL_ROWS;
    private static final String HEADER =
            "transmitter,sequence,kind,outcome,title,articleId,priority,planned,started,ended,seconds,lateSeconds,reason\r\n";

    private final Transmitters transmitters;

    LogResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("log")
    @Problems(404)
    @Produces(MediaType.APPLICATION_JSON)
    public List<AsRun> getLog(
            @RestQuery @Nullable String transmitter,
            @RestQuery @DefaultValue("100") @Schema(minimum = "1", maximum = MOST_ROWS) int limit) {
        return rows(transmitter, limit);
    }

    @GET
    @Path("log.csv")
    @Problems(404)
    @Produces("text/csv;charset=UTF-8")
    @APIResponseSchema(byte[].class)
    public String getLogCsv(
            @RestQuery @Nullable String transmitter,
            @RestQuery @DefaultValue(MOST_ROWS) @Schema(minimum = "1", maximum = MOST_ROWS) int limit) {
        return rows(transmitter, limit).stream().map(LogResource::csv).collect(Collectors.joining("", HEADER, ""));
    }

    private List<AsRun> rows(@Nullable String id, int limit) {
        List<Transmitter> chosen = id == null ? transmitters.all() : List.of(transmitters.get(id));
        List<AsRun> rows = new ArrayList<>();
        for (Transmitter transmitter : chosen) {
            List<AsRun> own = transmitter.journal().log().rowsAfter(0);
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
