package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.ryry.audio.upkeep.BucketReconciler;
import io.ryry.input.BadInputException;
import io.ryry.service.OutageException;
import io.ryry.wire.Chunk;
import io.ryry.wire.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChunksTest extends ChannelFixture {
    @Test
    void aChunkIsAWavOfTheFramesLengthThatMinimodemReads() {
        Instance audio = start();
        Frame frame = audio.receive("A", 3);
        Chunk chunk = audio.announced.get(0);

        assertThat(chunk.seconds()).isCloseTo(frame.seconds(), within(0.001));
        assertThat(s3.file(chunk.key())).hasSize(chunk.bytes());

        assertThat(Samples.minimodem(s3.file(chunk.key()), 45.45)).isEqualTo(frame.text());
    }

    @Test
    void aRepeatedFrameIsNeitherRenderedNorAnnouncedAgain() throws IOException {
        Instance first = start();
        Frame frame = first.receive("A", 1);
        Path audio = s3.file(first.announced.get(0).key());
        var written = Files.getLastModifiedTime(audio);
        first.receive(frame);
        Instance restarted = start();
        restarted.channel.heard(first.announced.get(0));
        restarted.receive(frame);

        assertThat(first.announced).hasSize(1);
        assertThat(restarted.announced).isEmpty();
        assertThat(Files.getLastModifiedTime(audio)).isEqualTo(written);
    }

    @Test
    void aChunkThatWasStoredButNotAnnouncedIsAnnouncedByTheNextInstance() {
        Instance crashed = start();
        Instance other = start();
        Frame frame = crashed.frame("A", 1);
        assertThatThrownBy(() -> crashed.channel.accept(frame, chunk -> {
                    throw new OutageException("Kafka is away");
                }))
                .isInstanceOf(OutageException.class);
        clock.advance(Duration.ofSeconds(5));
        other.receive(frame);

        assertThat(other.announced).isEqualTo(crashed.channel.catalog().all());
        assertThat(s3.files(CHUNKS)).hasSize(1);
    }

    @Test
    void aStartTakesTheTopicsWordOnlyForAudioThatIsThere() throws IOException {
        Instance before = start();
        Frame announced = before.receive("ANNOUNCED", 1);
        before.receive("REMOVED", 1);
        before.receive("UNANNOUNCED", 1);
        Files.delete(s3.file(before.announced.get(1).key()));
        Files.delete(s3.file("channels/test/records/" + before.announced.get(1).id() + ".json"));

        Instance after = new Instance(bucket, clock, Map.of(), before.announced.subList(0, 2));
        after.receive(announced);

        assertThat(after.onOffer()).containsExactly("ANNOUNCED", "UNANNOUNCED");
        assertThat(after.announced).isEmpty();
    }

    @Test
    void audioWithoutItsRecordIsNoChunkAndIsClearedAway() throws IOException {
        Instance crashed = start();
        Frame again = crashed.receive("A", 1);
        crashed.receive("B", 1);
        for (Path record : s3.files("channels/test/records")) {
            Files.delete(record);
        }
        Files.writeString(s3.file(crashed.announced.get(0).key() + "-0f0e0d0c"), "half an upload");
        Instance restarted = start();
        assertThat(restarted.onOffer()).isEmpty();

        restarted.receive(again);
        clock.advance(BucketReconciler.WORK_IN_HAND.plusMinutes(5));
        restarted.sweep();
        assertThat(s3.files(CHUNKS))
                .containsExactly(s3.file(restarted.announced.get(0).key()));
    }

    @Test
    void objectsThatAPowerCutEmptiedAreMadeAgain() throws IOException {
        Instance before = start();
        before.receive("A", 1);
        Frame second = before.receive("B", 1);
        Path audio = s3.file(before.announced.get(0).key());
        byte[] whole = Files.readAllBytes(audio);
        Files.write(audio, new byte[0]);
        Files.write(s3.file("channels/test/records/" + second.id() + ".json"), new byte[0]);
        Instance after = start();
        after.receive(second);

        assertThat(after.onOffer()).containsExactly("A", "B");
        assertThat(audio).hasBinaryContent(whole);
    }

    @Test
    void anIdOutlivesItsAudioByDaysAndThenNothingIsLeft() {
        Instance audio = start();
        Frame frame = audio.receive("A", 1);
        clock.advance(Duration.ofDays(5));
        audio.sweep();
        Instance restarted = start();
        restarted.receive(frame);
        assertThat(s3.files(CHUNKS)).isEmpty();
        assertThat(restarted.announced).isEmpty();
        assertThat(audio.metrics
                        .counter("ryry.chunks.unaired", "channel", "test")
                        .count())
                .isEqualTo(1);

        clock.advance(Duration.ofDays(3));
        restarted.sweep();
        assertThat(s3.files("")).isEmpty();
    }

    @Test
    void aChannelStaysWithinItsStorageByDroppingTheOldest() {
        Instance audio = start(Map.of("editions", Map.of("storage", "1MB")));
        for (int i = 0; i < 10; i++) {
            audio.receive("A" + i, 3);
        }
        audio.sweep();

        assertThat(audio.onOffer()).contains("A9").doesNotContain("A0");
        assertThat(s3.files(CHUNKS).stream()
                        .mapToLong(file -> file.toFile().length())
                        .sum())
                .isBetween(800_000L, 1L << 20);
        assertThatThrownBy(() -> audio.receive("HUGE", 20))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("editions.storage");
    }

    @Test
    void codesThatCannotBeRenderedAreBadInputAndNoOutage() {
        Instance audio = start();
        Frame good = audio.frame("A", 1);
        for (List<byte[]> lines : List.of(List.of(new byte[] {1, 2, 99}), List.<byte[]>of())) {
            Frame bad = new Frame(Frame.VERSION, good.id(), "test", good.article(), good.settings(), "", lines, 1);
            assertThatThrownBy(() -> audio.receive(bad)).isInstanceOf(BadInputException.class);
        }
        assertThat(bucket.outage()).isEmpty();
    }

    @Test
    void aDocumentOfANewerReleaseStopsTheChannelAndStays() throws IOException {
        Instance audio = start();
        audio.receive("A", 1);
        audio.cut();
        Path manifest = Files.writeString(s3.files("channels/test/manifests").get(0), "{\"version\": 2}");

        assertThatThrownBy(this::start).isInstanceOf(OutageException.class).hasMessageContaining("format version 2");
        assertThat(manifest).exists();
    }
}
