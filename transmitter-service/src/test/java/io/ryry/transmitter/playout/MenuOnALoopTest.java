package io.ryry.transmitter.playout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.ryry.keying.itelex.TelexNetwork;
import io.ryry.keying.safety.Time;
import io.ryry.keying.serial.PortOpener;
import io.ryry.testkit.Tools;
import io.ryry.transmitter.Frames;
import io.ryry.transmitter.menu.RecentNews;
import io.ryry.wire.Frame;
import io.ryry.wire.Priority;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationFile;
import io.ryry.wire.config.TransmitterConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real pseudo-terminal, in real time. The machine has its own code table, so that it does not share our mistakes. */
class MenuOnALoopTest {
    private static final String LETTERS = "_E\nA SIU\rDRJNFCKTZLWHYPQOBG_MXV_";
    private static final String FIGURES = "_3\n- _87\r$4',!:(5\")2#6019?&_./;_";
    private static final int FIGS = 0x1B;
    private static final int LTRS = 0x1F;
    private static final String PROMPT = "COMMAND: ";

    private final StringBuilder paper = new StringBuilder();
    private String shift = LETTERS;
    private Process socat;

    @Test
    void aTypistGetsHeadlinesAStoryAndTheWeatherAndBreakStopsAStoryWithinALine(@TempDir Path folder) throws Exception {
        Path port = folder.resolve("line");
        socat = new ProcessBuilder(Tools.require("socat").toString(), "PTY,rawer,link=" + port, "STDIO").start();
        try {
            await().atMost(Duration.ofMinutes(1)).until(() -> Files.exists(port));
            Station station = new StationFile(Map.of()).parse("""
                    channels: [{id: fast, baud: 600, shift: 850}]
                    transmitters: [{id: den, port: line, machine: printer, menu: true, daily-limit: 0, lead: 0s}]
                    """, "station.yaml", folder);
            TransmitterConfig config = station.transmitters().get(0);
            Time time = Time.real(Clock.systemUTC());
            Transmitter transmitter = new TransmitterAssembly(time, PortOpener.REAL, TelexNetwork.real(true))
                    .open(config, station.timezone(), folder, time.now());
            RecentNews recent = new RecentNews(folder.resolve("menu"), any -> true, time::now);
            recent.offer(frame(config, time, "ferry", Priority.URGENT, 2));
            recent.offer(frame(config, time, "gale", Priority.BULLETIN, 1));
            Frame saga = frame(config, time, "saga", Priority.FLASH, 40);
            transmitter.inputs().menu().offer(recent);

            try (TransmitterThreads threads = new TransmitterThreads(transmitter, time).start()) {
                await().atMost(Duration.ofMinutes(1)).until(transmitter.line().sequencer()::isOpen);
                assertThat(new String(
                                new ProcessBuilder("stty", "-a", "-F", port.toString())
                                        .start()
                                        .getInputStream()
                                        .readAllBytes(),
                                StandardCharsets.US_ASCII))
                        .contains("-ignbrk -brkint", "-parmrk");

                assertThat(ask("N")).contains("1  GALE\n2  FERRY\n");
                press(FIGS);
                assertThat(ask("W")).isEqualTo("2\n" + Frames.lines("ferry", 2) + PROMPT);
                assertThat(ask("W")).isEqualTo("W\n" + Frames.lines("gale", 1) + PROMPT);

                Frames.deliver(saga, threads.transmitter().expecting(saga, config));
                printUntil("SAGA 3 S");
                press(0);
                assertThat(printUntil(PROMPT)).contains("(MORE LATER)").doesNotContain("SAGA 5");
            }
        } finally {
            socat.destroyForcibly();
        }
    }

    private static Frame frame(TransmitterConfig config, Time time, String id, Priority priority, int lines) {
        return Frames.of(
                config.channel(), id, priority, time.now(), time.now().plusSeconds(3600), Frames.lines(id, lines));
    }

    private String ask(String key) throws IOException {
        press(LETTERS.indexOf(key));
        press(LETTERS.indexOf('\r'));
        press(LETTERS.indexOf('\n'));
        String answer = printUntil(PROMPT);
        press(socat.getInputStream().read());
        return answer;
    }

    /** Whatever is on a loop is printed, and reaches the port. */
    private void press(int code) throws IOException {
        socat.getOutputStream().write(code);
        socat.getOutputStream().flush();
        shift = code == LTRS ? LETTERS : code == FIGS ? FIGURES : shift;
        paper.append(String.valueOf(shift.charAt(code)).replaceAll("[_\r]", ""));
    }

    private String printUntil(String end) {
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .pollInterval(Duration.ofMillis(5))
                .until(() -> {
                    while (!paper.toString().endsWith(end)
                            && socat.getInputStream().available() > 0) {
                        press(socat.getInputStream().read());
                    }
                    return paper.toString().endsWith(end);
                });
        String sheet = paper.toString();
        paper.setLength(0);
        return sheet;
    }
}
