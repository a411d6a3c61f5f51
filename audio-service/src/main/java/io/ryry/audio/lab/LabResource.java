package io.ryry.audio.lab;

import io.ryry.input.BadOptionException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Recording;
import io.ryry.modem.receive.Receiver;
import io.ryry.modem.receive.Reception;
import io.ryry.modem.receive.Signal;
import io.ryry.service.Problem;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelSettings;
import io.smallrye.common.annotation.NonBlocking;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** The lab's routes. The body is the text or the recording, and the query holds options under their command-line names. */
@Path("/api/lab")
@Produces(MediaType.APPLICATION_JSON)
public final class LabResource {
    private final StationWatch<ChannelSettings> station;
    private final LabAdmission admission;
    private @Nullable OscillatorTrial trial;

    /** {@code modes} holds the defaults of each mode, and so names the options that it takes. */
    record LabModes(List<Map<String, Object>> modes, int textCharacters, long audioSeconds, int wavBytes) {}

    record FoundSignal(String description, Signal measured) {}

    /** When it is not {@code complete}, {@code seconds} is how far the lab got. */
    record DecodedRecording(
            String text, double seconds, boolean complete, List<FoundSignal> signals, List<Reception.Level> sweep) {
        static DecodedRecording of(Reception heard, boolean complete) {
            List<FoundSignal> signals = heard.signals().stream()
                    .map(signal -> new FoundSignal(signal.describe(), signal))
                    .toList();
            return new DecodedRecording(heard.text(), heard.seconds(), complete, signals, heard.sweep());
        }
    }

    LabResource(StationWatch<ChannelSettings> station, LabAdmission admission) {
        this.station = station;
        this.admission = admission;
    }

    @GET
    @Path("modes")
    @NonBlocking
    @Operation(summary = "The modes with their defaults, and the lab's limits")
    public LabModes getModes() {
        return new LabModes(
                modeDefaults(), LabLimits.TEXT_CHARACTERS, LabLimits.AUDIO.toSeconds(), LabLimits.WAV_BYTES);
    }

    static List<Map<String, Object>> modeDefaults() {
        return Arrays.stream(Mode.values())
                .map(mode -> LineFormat.from(Options.of(Map.of("mode", Options.name(mode)))))
                .map(LineFormat::toOptions)
                .toList();
    }

    @POST
    @Path("tape")
    @Operation(summary = "The page and the line codes of a text, with the time of each; the query takes signal options")
    @Problems({429, 503})
    @RequestBody(ref = "text")
    public LabRendering.Tape tape(InputStream text, @Context RoutingContext request) {
        return admission.admit(request, spent -> new LabRendering(text, options(request)).tape());
    }

    @POST
    @Path("render")
    @Produces("audio/wav")
    @Operation(summary = "A text as a WAV file; the query takes the options of ryry render")
    @Problems({429, 503})
    @APIResponseSchema(InputStream.class)
    @RequestBody(ref = "text")
    public Response render(InputStream text, @Context RoutingContext request) {
        Recording recording = admission.admit(request, spent -> new LabRendering(text, options(request)).recording());
        StreamingOutput wav = recording::writeTo;
        return Response.ok(wav)
                .header(HttpHeaders.CONTENT_LENGTH, recording.bytes())
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"ryry.wav\"")
                .build();
    }

    @POST
    @Path("decode")
    @Operation(summary = "The text, signals and tones of a WAV file; the query takes the options of ryry decode")
    @Problems({429, 503})
    public DecodedRecording decode(InputStream wav, @Context RoutingContext request) {
        return admission.admit(request, spent -> {
            Options options = options(request);
            Receiver receiver = Receiver.from(options);
            options.refuseUnknown();
            Upload upload = new Upload(wav, spent);
            Reception heard = receiver.receive(upload, LabLimits.AUDIO);
            return DecodedRecording.of(heard, !upload.wasCut());
        });
    }

    @GET
    @Path("oscillators")
    @Operation(summary = "The error and cost of each sine oscillator, measured once on this machine")
    public synchronized OscillatorTrial getOscillators() {
        if (trial == null) {
            trial = OscillatorTrial.run();
        }
        return trial;
    }

    @GET
    @Path("channels/{id}/type")
    @NonBlocking
    @Operation(summary = "What each line code prints on a channel")
    public CodeTable getCodeTable(@RestPath String id) {
        return station.current()
                .channel(id)
                .map(channel -> CodeTable.of(channel.format()))
                .orElseThrow(() -> new ProblemException(404, "there is no channel " + Printable.quote(id)));
    }

    @ServerExceptionMapper
    Response later(LabRateLimiter.WaitException wait) {
        return Response.fromResponse(Problem.of(wait.status, String.valueOf(wait.getMessage()))
                        .response())
                .header(HttpHeaders.RETRY_AFTER, wait.seconds)
                .build();
    }

    private static Options options(RoutingContext request) {
        Map<String, Object> options = new LinkedHashMap<>();
        request.queryParams().forEach((name, value) -> {
            if (options.put(name, value) != null) {
                throw new BadOptionException(Printable.line(name), "is given twice");
            }
        });
        return Options.of(options);
    }
}
