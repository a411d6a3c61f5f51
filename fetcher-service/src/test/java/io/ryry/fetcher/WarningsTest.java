package io.ryry.fetcher;

import static io.ryry.testkit.LoopbackSite.reply;
import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.fetcher.SourceStatus.State;
import io.ryry.testkit.Checkout;
import io.ryry.wire.Article;
import io.ryry.wire.Ids;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
    private static final String STATE = "type: nws-alerts, url: 'SITE/alerts/active?area=CO'";
    private static final String A = "COC001";
    private static final String B = "COC005";

    @AutoClose
    private final Rig rig = new Rig();

    private String source = STATE;

    @Test
    void anUpdateReplacesTheWarningAndACancellationWithdrawsBothAtTheirPriority() {
        poll(alert(1, "NEW", A));
        poll(alert(2, "CON", A).after(1));
        poll(alert(3, "CAN", A).after(2));
        poll(alert(3, "CAN", A).after(2), alert(2, "CON", A).after(1));

        assertThat(rig.raw).extracting(Article::id).isEqualTo(ids(1, 2, 3));
        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(1), ids(1, 2));
        assertThat(rig.raw).extracting(Article::cancellation).containsExactly(false, false, true);
        assertThat(rig.raw).extracting(Article::priority).containsOnly(Priority.FLASH);
        assertThat(rig.raw).extracting(Article::expires).containsOnly(Instant.parse("2026-03-01T14:00:00Z"));
    }

    @Test
    void whatFollowsAWarningNeedNotPassTheFilter() {
        source += ", include: [text 1], max-items: 1";
        poll(alert(1, "NEW", A));
        poll(alert(2, "CON", A).after(1), alert(4, "NEW", B));
        SourceStatus status =
                poll(alert(3, "CAN", A).after(2), alert(5, "CAN", B).after(4));

        assertThat(rig.raw).extracting(Article::id).isEqualTo(ids(1, 2, 3));
        assertThat(List.of(status.listed(), status.filtered(), status.published()))
                .containsExactly(2L, 1L, 1L);
    }

    @Test
    void aWarningThatIsCancelledBeforeItIsSeenNeverGoesOutNorDoesItsCancellation() {
        poll(alert(1, "NEW", A), alert(2, "CAN", A).after(1));

        assertThat(rig.raw).isEmpty();
    }

    @Test
    void aWarningThatTurnsUpAfterItsUpdateStaysAway() {
        poll(alert(2, "CON", A).after(1));
        poll(alert(1, "NEW", A));

        assertThat(rig.raw).extracting(Article::id).isEqualTo(ids(2));
    }

    @Test
    void aWarningThatTheFirstReleaseSentIsStillCancelled() {
        poll(alert(1, "NEW", A));
        rig.forgetWhatTheFirstReleaseDidNotNote();
        poll(alert(2, "CAN", A).after(1).with("ends", "2026-03-01T14:00:00Z"));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(1));
    }

    @Test
    void absenceFromTheListProvesNothing() {
        poll(alert(1, "NEW", A));
        poll();
        poll(alert(1, "NEW", A));

        assertThat(rig.raw).hasSize(1);
    }

    @Test
    void theCancellationOfAReissueWithdrawsTheArticleThatWentOut() {
        poll(plain(1));
        poll(plain(2).after(1));
        poll(alert(3, "CAN", A).with("parameters", Map.of()).after(2));
        poll(plain(4));

        assertThat(rig.raw).extracting(Article::id).isEqualTo(ids(1, 3, 4));
        assertThat(rig.raw.get(1).replaces()).isEqualTo(ids(1));
    }

    @ParameterizedTest
    @CsvSource({"ends", "expires"})
    void aReissueThatLastsLongerTakesTheWarningsPlace(String field) {
        poll(plain(1).with("ends", "").with(field, "2026-03-01T13:00:00Z"));
        poll(plain(2).with("ends", "").with(field, "2026-03-01T18:00:00Z").after(1));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(1));
        assertThat(rig.raw.get(1).expires()).isEqualTo("2026-03-01T18:00:00Z");
    }

    @Test
    void aCancellationForOneCountyLeavesTheUpdateForTheOther() {
        poll(alert(1, "NEW", A, B));
        poll(alert(2, "CON", B).after(1), alert(3, "CAN", A).after(1));
        poll(alert(4, "CAN", B).after(2));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(1), ids(1), ids(1, 2));
    }

    @Test
    void aWarningStandsUntilItIsCancelledForEveryCounty() {
        poll(alert(1, "NEW", A, B));
        poll(alert(2, "CAN", A).after(1));
        poll(alert(2, "CAN", A).after(1), alert(3, "CAN", B).after(1));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(), ids(1));
        assertThat(rig.raw.get(1).body()).startsWith("In part only. For " + A);
        assertThat(rig.raw).extracting(Article::priority).containsOnly(Priority.FLASH);
    }

    @Test
    void forOnePlaceItsOwnCountysCancellationIsTheEnd() {
        source = STATE.replace("area=CO", "point=39.7,-105");
        poll(alert(1, "NEW", A, B));
        poll(alert(1, "NEW", A, B), alert(2, "CAN", A).after(1));
        poll(alert(2, "CAN", A).after(1));
        poll(alert(2, "CAN", A).after(1));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(), ids(1));
        assertThat(rig.raw.get(2).withdrawsOnly()).isTrue();
    }

    @Test
    void theAtomFormIsFollowedByItsEventAndZones() {
        String entry = """
                <entry><id>urn:sample:%d</id><updated>2026-03-01T11:0%1$d:00Z</updated><summary>Text %1$d.</summary>
                <cap:event>Tornado Warning</cap:event><cap:expires>2026-03-01T11:30:00Z</cap:expires>
                <cap:geocode><valueName>UGC</valueName><value>%s</value></cap:geocode>
                <cap:parameter><value>/O.%s.KXYZ.TO.W.0001.260301T1100Z-260301T1400Z/</value></cap:parameter></entry>""";
        for (String entries : List.of(
                entry.formatted(1, A, "NEW") + entry.formatted(2, B, "EXA"),
                entry.formatted(3, A, "CON"),
                entry.formatted(4, A, "CAN"))) {
            rig.site.on("/state.atom", "<feed>" + entries + "</feed>");
            rig.source("type: nws-alerts, url: 'SITE/state.atom'").tick();
        }

        assertThat(rig.raw).extracting(Article::id).isEqualTo(ids(2, 1, 3, 4));
        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(), ids(1), ids(1, 3));
    }

    @Test
    void eachSourcesChannelGetsTheCancellation() {
        Rig.Fetcher fetcher = rig.station("sources: [{id: a, pace: 0, " + STATE + "}, {id: b, pace: 0, " + STATE
                + "}]\nchannels: [{id: one, sources: [a]}, {id: two, sources: [b]}]");
        serve(alert(1, "NEW", A));
        fetcher.tick();
        serve(alert(2, "CAN", A).after(1));
        fetcher.again();
        fetcher.again();

        assertThat(rig.raw).extracting(Article::source).containsExactly("a", "b", "a", "b");
        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(), ids(1), ids(1));
    }

    @Test
    void withdrawingAWarningWithdrawsItsUpdate() {
        poll(alert(1, "NEW", A));
        poll(alert(2, "CON", A).after(1));
        rig.source(source).withdraw(ids(1).get(0));
        poll(alert(2, "CON", A).after(1));

        assertThat(rig.raw).extracting(Article::replaces).containsExactly(ids(), ids(1), ids(1, 2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/alerts/active?point=39.7,-105&severity=Extreme | &point=39.7,-105",
                "/alerts/active/zone/COC001 | &zone=COC001",
                "/alerts/active.atom?area=CO,WY&message_type=alert | &area=CO,WY",
                "/alerts/active | ''"
            })
    void cancellationsAreAskedForInTheSamePlaceSinceTheLastAnswer(String path, String place) {
        serve();
        rig.site.on(path.replaceFirst("\\?.*", ""), Documents.alerts());
        Rig.Fetcher fetcher = rig.source("type: nws-alerts, url: 'SITE" + path + "'");
        fetcher.tick();
        fetcher.again();

        assertThat(rig.site.requests("/alerts"))
                .extracting(request -> request.uri().getQuery())
                .containsExactly(
                        "message_type=cancel" + place + "&start=2026-02-28T12:00:00Z",
                        "message_type=cancel" + place + "&start=2026-03-01T11:00:00Z");
    }

    @Test
    void warningsGoOnWhileCancellationsFailAndCancellationsWhileTheListIsUnchanged() {
        Rig.Fetcher fetcher = rig.source(source);
        serve();
        rig.site.on("/alerts", reply(503, "", "Retry-After", "600"));
        fetcher.tick();
        serve(alert(1, "NEW", A));
        rig.site.on("/alerts/active", reply(200, listing("Alert", alert(1, "NEW", A)), "ETag", "\"v1\""));
        assertThat(fetcher.after(Duration.ofMinutes(1)).lastError()).contains("not their cancellations");
        assertThat(rig.raw).hasSize(1);

        serve(alert(2, "CAN", A).after(1));
        rig.site.on("/alerts/active", reply(304, ""));
        assertThat(fetcher.again().state()).isEqualTo(State.OK);
        assertThat(rig.raw).extracting(Article::cancellation).containsExactly(false, true);
    }

    @Test
    void everyAlertInForceInTheNationalListGoesOutAndReplacesNoOther() throws IOException {
        String list = Files.readString(Checkout.corpus("weather/alerts-national-DATES-TEMPLATED.json"));
        serve();
        rig.site.on(
                "/alerts/active",
                Pattern.compile("date:now ([-+]\\d+) seconds")
                        .matcher(list)
                        .replaceAll(offset -> rig.clock
                                .instant()
                                .plusSeconds(Long.parseLong(offset.group(1)))
                                .toString()));
        rig.source(source).tick();

        assertThat(rig.raw).hasSize(245).allMatch(article -> article.replaces().isEmpty());
    }

    private static SampleAlert alert(int number, String action, String... zones) {
        return new SampleAlert(number, action, zones);
    }

    private static SampleAlert plain(int number) {
        return alert(number, "NEW", A).with("parameters", Map.of()).with("description", "The same words.");
    }

    /** Each poll is by a new fetcher, which knows only what has been stored. */
    private SourceStatus poll(SampleAlert... alerts) {
        serve(alerts);
        SourceStatus status = rig.source(source).tick();
        assertThat(status.lastError()).isNull();
        return status;
    }

    private void serve(SampleAlert... alerts) {
        rig.site.on("/alerts/active", listing("Alert", alerts));
        rig.site.on("/alerts", listing("Cancel", alerts));
    }

    private static String listing(String type, SampleAlert... alerts) {
        return Documents.alerts(Stream.of(alerts)
                .filter(alert -> type.equals(alert.fields.get("messageType")))
                .map(alert -> Json.text(Map.of("properties", alert.fields)))
                .toArray(String[]::new));
    }

    private static List<String> ids(Integer... numbers) {
        return Stream.of(numbers)
                .map(number -> Ids.of("alert", "urn:sample:" + number))
                .toList();
    }
}
