package io.ryry.audio.lab;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.input.Options;
import io.ryry.modem.Wav;
import io.ryry.modem.receive.Receiver;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.ext.web.Router;
import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class LabAdmissionTest {
    @Test
    void hangsUpOnAClientThatDoesNotTakeItsReply() throws Exception {
        Vertx vertx = Vertx.vertx();
        try {
            Router router = Router.router(vertx);
            new LabAdmission(Clock.systemUTC(), 60, Duration.ofSeconds(1)).install(router);
            CompletableFuture<Boolean> written = new CompletableFuture<>();
            router.post("/api/lab/render")
                    .order(1)
                    .handler(context -> context.response()
                            .setChunked(true)
                            .write(
                                    Buffer.buffer(new byte[LabLimits.WAV_BYTES]),
                                    outcome -> written.complete(outcome.succeeded())));
            int port = vertx.createHttpServer()
                    .requestHandler(router)
                    .listen(0, "127.0.0.1")
                    .toCompletionStage()
                    .toCompletableFuture()
                    .get()
                    .actualPort();

            try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
                client.getOutputStream().write("POST /api/lab/render HTTP/1.1\r\nHost: lab\r\n\r\n".getBytes(US_ASCII));

                assertThat(written.get(60, SECONDS)).isFalse();
            }
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().get();
        }
    }

    @Test
    void aSpentTurnGivesWhatWasReadSoFar() throws Exception {
        ByteArrayInputStream wav = new ByteArrayInputStream(Arrays.copyOf(Wav.endlessHeader(8000, 8), 80_000));
        Upload upload = new Upload(wav, () -> wav.available() < 64_000);

        assertThat(Receiver.from(Options.none())
                        .receive(upload, LabLimits.AUDIO)
                        .seconds())
                .isBetween(1.9, 3.0);
        assertThat(upload.wasCut()).isTrue();
    }
}
