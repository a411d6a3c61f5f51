package io.ryry.transmitter.api;

import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.Typesetter;
import io.ryry.transmitter.Transmitters;
import io.ryry.transmitter.schedule.ScheduleFiles;
import io.ryry.transmitter.schedule.ScheduleLoader;
import io.ryry.transmitter.schedule.ScheduleRow;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The schedule and its text files. Bodies are the plain text itself. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public class ScheduleResource {
    /** The entries are those of the schedule in force, which after a broken edit is not the text. */
    public record ScheduleView(
            String file, String text, @Nullable String problem, List<ScheduleRow> entries) {}

    public record Preview(String page, int lines, double seconds, int width, double baud) {}

    private final Transmitters transmitters;

    ScheduleResource(Transmitters transmitters) {
        this.transmitters = transmitters;
    }

    @GET
    @Path("transmitters/{id}/schedule")
    public ScheduleView getSchedule(String id) {
        ScheduleLoader loader = loader(id);
        return new ScheduleView(loader.file().toString(), loader.fileText(), loader.problem(), loader.rows());
    }

    @PUT
    @Path("transmitters/{id}/schedule")
    @Problems(507)
    public ScheduleView saveSchedule(String id, String text) {
        try {
            loader(id).save(text);
        } catch (IOException e) {
            throw Bodies.unstored("the schedule cannot be saved", e);
        }
        return getSchedule(id);
    }

    @POST
    @Path("transmitters/{id}/schedule/check")
    public List<ScheduleRow> checkSchedule(String id, String text) {
        return loader(id).check(text);
    }

    @GET
    @Path("transmitters/{id}/files")
    public List<ScheduleFiles.ListedFile> listFiles(String id) throws IOException {
        return loader(id).files().list();
    }

    @GET
    @Path("transmitters/{id}/files/{name:.+}")
    @Produces("text/plain;charset=UTF-8")
    @Problems(400)
    public String getFile(String id, String name) throws IOException {
        return loader(id).files().read(name).orElseThrow(() -> missing(name));
    }

    @PUT
    @Path("transmitters/{id}/files/{name:.+}")
    @Problems(507)
    public void saveFile(String id, String name, String text) {
        try {
            loader(id).files().write(name, text);
        } catch (IOException e) {
            throw Bodies.unstored("the file cannot be saved", e);
        }
        loader(id).refresh();
    }

    @DELETE
    @Path("transmitters/{id}/files/{name:.+}")
    @Problems({400, 507})
    public void deleteFile(String id, String name) {
        try {
            if (!loader(id).files().delete(name)) {
                throw missing(name);
            }
        } catch (IOException e) {
            throw Bodies.unstored("the file cannot be removed", e);
        }
        loader(id).refresh();
    }

    @POST
    @Path("transmitters/{id}/preview")
    public Preview previewText(
            String id,
            @RestQuery @Schema(minimum = "10", maximum = "250", implementation = int.class) Optional<Integer> width,
            @RestQuery @Schema(minimum = "10", maximum = "1200", implementation = double.class) Optional<Double> baud,
            @RestQuery boolean reflow,
            String text) {
        Map<String, Object> changes = new HashMap<>(Map.of("framing", false, "max-air-time", "off"));
        width.ifPresent(value -> changes.put("width", value));
        baud.ifPresent(value -> changes.put("baud", value));
        LineFormat format = transmitters.get(id).inputs().formats().current().with(changes);
        Page page = reflow
                ? format.typeset(text, false)
                : new Typesetter(format.page(), format.signal()).typesetOperatorText(text);
        List<byte[]> lines = new Encoder(format.page()).encodeOperatorText(page);
        return new Preview(
                page.text(),
                lines.size(),
                format.seconds(lines),
                format.page().width(),
                format.signal().baud());
    }

    private ScheduleLoader loader(String id) {
        return transmitters.get(id).inputs().schedule();
    }

    private static ProblemException missing(String name) {
        return new ProblemException(404, "no file " + Printable.quote(name) + " in the schedule's folder");
    }
}
