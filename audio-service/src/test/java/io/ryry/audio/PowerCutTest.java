package io.ryry.audio;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.audio.edition.Edition;
import io.ryry.wire.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A server that does not force its writes to disk may lose any of the last ones, and keep the others. */
class PowerCutTest extends ChannelFixture {
    enum Damage {
        MISSING,
        EMPTY,
        SHORT;

        /** The file is made anew, so it also loses the attributes in which the server keeps its tag and type. */
        void hit(String key) throws IOException {
            Path file = s3.file(key);
            byte[] whole = Files.readAllBytes(file);
            Files.delete(file);
            if (this != MISSING) {
                Files.write(file, Arrays.copyOf(whole, this == EMPTY ? 0 : whole.length / 2));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void lostAudioIsRenderedAgainFromItsRecord(Damage damage) throws IOException {
        Instance before = start();
        before.receive("A", 1);
        String key = before.announced.get(0).key();
        byte[] whole = Files.readAllBytes(s3.file(key));
        damage.hit(key);

        assertThat(restart(before).onOffer()).containsExactly("A");
        assertThat(s3.file(key)).hasBinaryContent(whole);
    }

    @ParameterizedTest
    @EnumSource
    void anEditionGetsItsChunkBackEvenAfterAChangeOfSettings(Damage damage) throws IOException {
        Instance before = start();
        before.receive("A", 1);
        Edition edition = before.cut();
        byte[] wav = before.read(edition.audio());
        damage.hit(before.announced.get(0).key());

        Instance after = start(Map.of("baud", 75));

        assertThat(after.read(after.editions().get(0).audio())).isEqualTo(wav);
    }

    @ParameterizedTest
    @EnumSource
    void anEditionThatCannotBeMendedIsWithdrawnAndItsNewsIsCutAgain(Damage damage) throws IOException {
        Instance before = start();
        before.receive("A", 1);
        Edition whole = before.cut();
        before.receive("B", 1);
        damage.hit(before.cut().audio().get(0).key());

        Instance after = restart(before);
        assertThat(after.editions()).extracting(Edition::name).containsExactly(whole.name());
        clock.advance(Duration.ofSeconds(1));
        Edition again = after.cut();
        clock.advance(Duration.ofMinutes(20));
        after.sweep();
        before.sweep();

        assertThat(after.read(again.audio())).hasSize((int) again.bytes());
        assertThat(after.text(again)).contains("SAMPLE B");
        for (Instance instance : List.of(before, after, start())) {
            assertThat(instance.editions()).extracting(Edition::name).containsExactly(again.name(), whole.name());
        }
    }

    @ParameterizedTest
    @EnumSource
    void theNewsOfALostManifestIsCutAgainUnasked(Damage damage) throws IOException {
        Instance before = start();
        Frame frame = before.receive("A", 1);
        before.cut();
        damage.hit("channels/test/manifests/0000000001.json");

        Instance after = restart(before);
        clock.advance(Duration.ofSeconds(2));
        after.channel.cutIfDue(false);

        assertThat(after.editions()).map(after::text).containsExactly(frame.text());
    }

    @ParameterizedTest
    @EnumSource(names = {"MISSING", "EMPTY"})
    void aFrameThatComesAgainReplacesItsLostRecordThoughItWasAnnounced(Damage damage) throws IOException {
        Instance before = start();
        Frame frame = before.receive("A", 1);
        damage.hit("channels/test/records/" + frame.id() + ".json");

        Instance after = restart(before);
        after.receive(frame);

        assertThat(after.channel.cutNow().map(after::text)).contains(frame.text());
    }

    @Test
    void aRunningInstanceMendsWhatTheServerAloneLost() throws IOException {
        Instance audio = start();
        audio.receive("A", 1);
        Edition edition = audio.cut();
        byte[] wav = audio.read(edition.audio());
        audio.receive("B", 1);
        Damage.EMPTY.hit(audio.announced.get(0).key());
        Damage.MISSING.hit(audio.announced.get(1).key());

        assertThat(bucket.get(audio.announced.get(0).key(), 44, 100))
                .as("no outage")
                .isEmpty();
        clock.advance(Duration.ofMinutes(10));
        audio.sweep();

        assertThat(audio.read(edition.audio())).isEqualTo(wav);
        assertThat(audio.onOffer()).containsExactly("A", "B");
    }

    @Test
    void audioThatWasRemovedToMakeRoomStaysAway() {
        Map<String, ?> options = Map.of("editions", Map.of("storage", "1MB"));
        Instance before = start(options);
        for (int i = 0; i < 8; i++) {
            before.receive("A" + i, 3);
        }
        before.sweep();
        List<Path> kept = s3.files(CHUNKS);

        assertThat(start(options).onOffer()).isEqualTo(before.onOffer()).hasSizeLessThan(8);
        assertThat(s3.files(CHUNKS)).isEqualTo(kept);
    }

    private Instance restart(Instance before) {
        return new Instance(bucket, clock, Map.of(), before.announced);
    }
}
