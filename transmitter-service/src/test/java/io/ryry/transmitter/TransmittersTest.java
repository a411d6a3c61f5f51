package io.ryry.transmitter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import io.ryry.keying.LocalTransmitters;
import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.safety.Time;
import io.ryry.service.StationWatch;
import io.ryry.transmitter.order.QueuedView;
import io.ryry.transmitter.playout.Transmitter;
import io.ryry.wire.Article;
import io.ryry.wire.Heading;
import io.ryry.wire.Priority;
import io.ryry.wire.config.ChannelConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TransmittersTest {
    @TempDir
    Path folder;

    @Test
    void twoNamesForOnePortAreRefused() throws IOException {
        Files.createSymbolicLink(folder.resolve("alias"), Files.createFile(folder.resolve("port")));
        Station station = station("transmitters: [{id: a, port: port}, {id: b, port: alias}]");

        assertThat(new LocalTransmitters("").obstacle(station).orElseThrow()).startsWith("a and b both use");
    }

    @Test
    void twoTransmittersOnOneRigctldAreRefused() {
        Station station = station("transmitters: [{id: a, port: a, ptt: rigctld}, {id: b, port: b, ptt: rigctld}]");

        assertThat(new LocalTransmitters("").obstacle(station).orElseThrow())
                .isEqualTo("a and b both use rigctld at 127.0.0.1:4532");
    }

    @Test
    void theServiceDoesNotStartWithSuchAFault() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("transmitters: [{id: a, port: away}, {id: b, port: away}]");

        assertThatThrownBy(() -> start(watch)).hasMessageStartingWith("a and b both use");
    }

    @Test
    void aChannelThatTheKeyerCannotSendIsRefused() {
        Station station = station("channels: [{id: c, baud: 56.9}]\ntransmitters: [{id: a, port: p, keyer: tinyfsk}]");

        assertThat(new LocalTransmitters("").obstacle(station).orElseThrow()).contains("45.45, 50 or 75");
    }

    @Test
    void anUnknownIdIsRefusedWithTheKnownOnes() {
        assertThat(new LocalTransmitters("a, b")
                        .obstacle(station("transmitters: [{id: a}]"))
                        .orElseThrow())
                .isEqualTo("RYRY_TRANSMITTERS: \"b\" is not one of a");
    }

    @Test
    void newsForARenamedChannelIsKeptWhileTheLineIsFinished() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("channels: [{id: old}]\ntransmitters: [{id: a, port: away}]");
        Transmitters all = start(watch);
        try {
            // The lock keeps the old transmitter in place, as a long line would.
            synchronized (all) {
                edit(watch, "channels: [{id: renamed}]\ntransmitters: [{id: a, port: away}]");
                all.accept(Frames.of(
                        watch.current().channels().get(0), "first", Priority.ROUTINE, Instant.now(), null, "SAMPLE\n"));
            }
            await().until(() -> all.get("a").status().channel().equals("renamed"));

            assertThat(all.get("a").queue()).extracting(QueuedView::articleId).containsExactly("first");
        } finally {
            all.stop(null);
        }
    }

    @Test
    void anEditThatGivesOnePortToTwoIsTakenAndTheirNewsWaitsUntilItIsMended() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("transmitters: [{id: a, port: away}, {id: b, port: other}]");
        Transmitters all = start(watch);
        try {
            Transmitter a = all.get("a");
            Transmitter b = all.get("b");
            edit(watch, "transmitters: [{id: a, port: away}, {id: b, port: away}, {id: c, port: away}]");
            await().untilAsserted(() -> assertThat(all.problem().orElse("")).startsWith("a and b both use"));
            all.accept(Frames.of(
                    watch.current().channels().get(0), "first", Priority.ROUTINE, Instant.now(), null, "SAMPLE\n"));

            assertThat(watch.problem()).isEmpty();
            assertThat(all.all()).containsExactly(a, b);

            edit(watch, "transmitters: [{id: a, port: away}, {id: b, port: third}]");
            await().until(() -> !all.get("b").equals(b) && all.problem().isEmpty());
            assertThat(all.get("b").queue()).extracting(QueuedView::articleId).containsExactly("first");
        } finally {
            all.stop(null);
        }
    }

    @Test
    void aRadioStaysOffTheAirWhenItIsRenamed() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("transmitters: [{id: a, port: away}]");
        Transmitters all = start(watch);
        try {
            all.get("a").inputs().controls().stop();
            all.get("a").inputs().controls().disable();
            edit(watch, "transmitters: [{id: renamed, port: away}, {id: other}]");
            await().until(() -> all.all().stream().map(Transmitter::id).toList().equals(List.of("renamed", "other")));

            assertThat(all.all())
                    .extracting(
                            one -> one.status().stopped(), one -> one.status().enabled())
                    .containsExactly(tuple(true, false), tuple(false, true));
        } finally {
            all.stop(null);
        }
    }

    @Test
    void aStopOutlastsARenamingThatHasToWaitForItsPort() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("transmitters: [{id: a, port: away}]");
        Transmitters all = start(watch);
        try {
            all.get("a").inputs().controls().stop();
            edit(watch, "transmitters: [{id: renamed, port: away}, {id: twin, port: away}]");
            awaitRetired(all, "a");

            edit(watch, "transmitters: [{id: renamed, port: away}]");

            await().until(() -> all.all().stream().map(Transmitter::id).toList().equals(List.of("renamed")));
            assertThat(all.get("renamed").status().stopped()).isTrue();
        } finally {
            all.stop(null);
        }
    }

    @Test
    void aTransmitterOfThisMachineWhoseIdIsMistypedKeepsItsNews() throws IOException {
        StationWatch<TransmitterSettings> watch = watch("transmitters: [{id: edge, port: away}]");
        Transmitters all = new Transmitters(
                watch, folder, Time.real(Clock.systemUTC()), TelexNetwork.real(true), Optional.of("edge"));
        try {
            edit(watch, "transmitters: [{id: egde, port: away}]");
            awaitRetired(all, "edge");

            all.accept(Frames.of(
                    watch.current().channels().get(0), "first", Priority.ROUTINE, Instant.now(), null, "SAMPLE\n"));

            assertThat(all.get("edge").queue())
                    .extracting(QueuedView::articleId)
                    .containsExactly("first");
        } finally {
            all.stop(null);
        }
    }

    /** Waits until the edit has been followed once more after the transmitter's sender has ended. */
    private static void awaitRetired(Transmitters all, String id) {
        await().until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().equals("send-" + id)));
        AtomicInteger followed = new AtomicInteger();
        all.onChange(running -> followed.incrementAndGet());
        all.retry();
        await().until(() -> followed.get() > 1 && all.problem().isPresent());
    }

    private StationWatch<TransmitterSettings> watch(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("station.yaml"), yaml);
        return new StationWatch<>(file, false, Map.of(), TransmitterSettings.class, Clock.systemUTC());
    }

    @Test
    void aWithdrawalReachesEveryQueueAndTheMenu() throws IOException {
        var watch = watch("channels: [{id: line}]\ntransmitters: [{id: a, port: away}, {id: b, port: gone}]");
        Transmitters all = start(watch);
        try {
            ChannelConfig channel = all.get("a").config().channel();
            all.accept(Frames.of(channel, "wrong", Priority.ROUTINE, Instant.now(), null, "SAMPLE\n"));
            all.sync();
            assertThat(all.all()).allMatch(one -> one.queue().size() == 1);
            assertThat(folder.resolve(".menu")).isDirectoryContaining("glob:**.story.json");

            all.accept(Frames.of(channel, Heading.of(Article.withdrawalOf("wrong"), Instant.now()), ""));
            all.sync();

            assertThat(all.all()).allMatch(one -> one.queue().isEmpty());
            assertThat(folder.resolve(".menu")).isDirectoryNotContaining("glob:**.story.json");
        } finally {
            all.stop(null);
        }
    }

    private Transmitters start(StationWatch<TransmitterSettings> watch) {
        return new Transmitters(watch, folder, Time.real(Clock.systemUTC()), TelexNetwork.real(true), Optional.empty());
    }

    private void edit(StationWatch<TransmitterSettings> watch, String yaml) throws IOException {
        Files.writeString(folder.resolve("station.yaml"), yaml);
        watch.check();
    }

    private Station station(String yaml) {
        return new StationFile(Map.of()).parse(yaml, "station.yaml", folder);
    }
}
