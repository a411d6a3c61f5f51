package io.ryry.audio.web;

import io.ryry.audio.Channel;
import io.ryry.audio.Channels;
import io.ryry.audio.chunk.ChunkCatalog;
import io.ryry.audio.edition.Edition;
import io.ryry.audio.live.LiveStreams;
import io.ryry.audio.web.Views.ChannelView;
import io.ryry.audio.web.Views.ChunkView;
import io.ryry.audio.web.Views.EditionView;
import io.ryry.audio.web.Views.StationView;
import io.ryry.service.ProblemException;
import io.ryry.service.Problems;
import io.ryry.service.StationWatch;
import io.ryry.wire.config.ChannelSettings;
import io.smallrye.common.annotation.NonBlocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.jboss.resteasy.reactive.NoCache;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;

/** The JSON routes. Those that only read answer from memory, on the event loop, so no client can hold a worker. */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
public final class ChannelResource {

    private final StationWatch<ChannelSettings> station;
    private final Channels channels;
    private final EditionFinder editions;
    private final LiveStreams live;
    private final ChunkLists chunkLists = new ChunkLists();

    ChannelResource(
            StationWatch<ChannelSettings> station, Channels channels, EditionFinder editions, LiveStreams live) {
        this.station = station;
        this.channels = channels;
        this.editions = editions;
        this.live = live;
    }

    @GET
    @Path("station")
    @NonBlocking
    @Operation(summary = "The station's call sign and time zone")
    public StationView getStation() {
        return new StationView(
                station.current().callsign(), station.current().timezone().getId());
    }

    @POST
    @Path("login")
    @Operation(summary = "Change nothing, so that a client can find out whether its token is right")
    public void logIn() {}

    @GET
    @Path("channels")
    @NonBlocking
    @NoCache
    @Operation(summary = "The channels, with their settings, links and latest edition")
    public List<ChannelView> listChannels() {
        return channels.all().stream().map(this::view).toList();
    }

    @GET
    @Path("channels/{id}")
    @NonBlocking
    @NoCache
    @Operation(summary = "One channel")
    public ChannelView getChannel(@RestPath String id) {
        return view(channels.named(id));
    }

    @GET
    @Path("channels/{id}/chunks")
    @NonBlocking
    @NoCache
    @Operation(summary = "The chunks on offer, last rendered first")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = ChunkView[].class)))
    @Problems(503)
    public byte[] listChunks(
            @RestPath String id,
            @RestQuery @DefaultValue("100") @Schema(minimum = "1", maximum = "" + ChunkCatalog.MOST_CHUNKS) int limit) {
        Channel channel = channels.named(id);
        channel.requireLoaded();
        return chunkLists.json(channel, limit);
    }

    @GET
    @Path("channels/{id}/editions")
    @NonBlocking
    @NoCache
    @Operation(summary = "The editions that are kept, newest first")
    @Problems(503)
    public List<EditionView> listEditions(@RestPath String id) {
        Channel channel = channels.named(id);
        return EditionFinder.kept(channel).stream()
                .map(edition -> EditionView.summary(new ChannelPaths(id), edition))
                .toList();
    }

    @GET
    @Path("channels/{id}/editions/{name}")
    @NoCache
    @Operation(summary = "An edition with its contents; the name may be latest")
    @Problems(503)
    public CompletionStage<EditionView> getEdition(@RestPath String id, @RestPath String name) {
        Channel channel = channels.named(id);
        CompletionStage<Edition> found = name.equals("latest")
                ? CompletableFuture.completedFuture(EditionFinder.latest(channel))
                : editions.named(channel, name);
        return found.thenApply(edition -> EditionView.whole(channel, edition));
    }

    @POST
    @Path("channels/{id}/editions")
    @Operation(summary = "Cut an edition now; 409 if there has been no news at all")
    @APIResponse(responseCode = "200", description = "There is no fresh news; this is the last edition")
    @APIResponseSchema(responseCode = "201", responseDescription = "The new edition", value = EditionView.class)
    @Problems({409, 503})
    public RestResponse<EditionView> cutEdition(@RestPath String id) {
        Channel channel = channels.named(id);
        Optional<Edition> cut = channel.cutNow();
        Edition edition = cut.or(channel.editionStore()::latest)
                .orElseThrow(() -> new ProblemException(409, "channel " + id + " has no news to cut an edition from"));
        EditionView view = EditionView.whole(channel, edition);
        return cut.isPresent()
                ? RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, view)
                        .header("Location", view.url())
                        .build()
                : RestResponse.ok(view);
    }

    private ChannelView view(Channel channel) {
        return ChannelView.of(channel, live.listeners(channel));
    }
}
