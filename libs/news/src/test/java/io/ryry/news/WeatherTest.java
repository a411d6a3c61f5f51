package io.ryry.news;

import static org.assertj.core.api.Assertions.assertThat;

import io.ryry.wire.Article;
import io.ryry.wire.Json;
import io.ryry.wire.Priority;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeatherTest {
    @ParameterizedTest
    @CsvSource({
        "Tornado Warning, Extreme, Immediate, Alert, FLASH",
        "Tornado Warning, Severe, Immediate, Update, FLASH",
        "Tornado Warning, Extreme, Immediate, Cancel, ROUTINE",
        "Tornado Watch, Extreme, Future, Alert, BULLETIN",
        "Flood Warning, Severe, Immediate, Alert, BULLETIN",
        "Flood Watch, Severe, Future, Alert, URGENT",
        "Wind Advisory, Moderate, Expected, Alert, URGENT",
        "Small Craft Advisory, Minor, Expected, Alert, ROUTINE"
    })
    void severitySetsThePriority(String event, String severity, String urgency, String type, Priority priority) {
        assertThat(alert(Map.of("event", event, "severity", severity, "urgency", urgency, "messageType", type))
                        .article()
                        .priority())
                .isEqualTo(priority);
    }

    @Test
    void anAlertSaysWhereWhatAndUntilWhen() {
        Article article = alert(Map.of(
                        "description", "* WHAT...Strong\nwinds.\n* WHEN...Today.", "instruction", "Stay\nindoors."))
                .article();

        assertThat(article.body())
                .isEqualTo("For Sample County.\n\n* WHAT...Strong winds.\n\n* WHEN...Today.\n\nStay indoors.");
        assertThat(article.expires()).isEqualTo(Instant.parse("2026-03-01T23:00:00Z"));
        assertThat(article.section()).isEqualTo("Wind Advisory");
    }

    @Test
    void anAlertsPeriodsAndPointsStandApartAndItsAddressesShrink() {
        String text =
                "Ice on low-\nlying roads. * Go slowly.\n.TODAY...Calm.\n.FRI NIGHT...See https://www.example.org/a_b.";

        assertThat(alert(Map.of("description", text, "instruction", ""))
                        .article()
                        .body())
                .endsWith("Ice on low-lying roads.\n\n* Go slowly.\n\nTODAY...Calm.\n\nFRI NIGHT...See example.org.");
    }

    @Test
    void testsAndExercisesAreMarked() {
        assertThat(List.of(
                        alert(Map.of("status", "Test")),
                        alert(Map.of("status", "Exercise")),
                        alert(Map.of("event", "Test Message")),
                        alert(vtec("1", "T.NEW", "2300"))))
                .allMatch(item -> item.kind() == Item.Kind.TEST);
    }

    @Test
    void anAlertThatSaysNothingNewSharesAnAliasWithTheOneItRepeats() {
        List<String> first = alert(Map.of()).aliases();

        assertThat(alert(Map.of("id", "2")).aliases()).containsAnyElementsOf(first);
        assertThat(alert(Map.of(
                                "id",
                                "2",
                                "expires",
                                "2026-03-02T00:00:00Z",
                                "references",
                                List.of(Map.of("identifier", "1"))))
                        .aliases())
                .containsAnyElementsOf(first);
        assertThat(alert(vtec("2", "O.CON", "2300")).aliases())
                .containsAnyElementsOf(alert(vtec("1", "O.NEW", "2300")).aliases());
    }

    @Test
    void anExtensionACancellationAnotherPlaceAndTomorrowsAlertAreNews() {
        List<String> first = alert(vtec("1", "O.NEW", "2300")).aliases();
        Map<String, Object> elsewhere = new HashMap<>(vtec("2", "O.NEW", "2300"));
        elsewhere.put("areaDesc", "Other County");

        assertThat(alert(vtec("2", "O.EXT", "2359")).aliases()).doesNotContainAnyElementsOf(first);
        assertThat(alert(vtec("2", "O.CAN", "2300")).aliases()).doesNotContainAnyElementsOf(first);
        assertThat(alert(elsewhere).aliases()).doesNotContainAnyElementsOf(first);
        assertThat(alert(Map.of("id", "2", "expires", "2026-03-02T23:00:00Z")).aliases())
                .doesNotContainAnyElementsOf(alert(Map.of()).aliases());
    }

    @Test
    void anAtomEntryWithCapFieldsIsAnAlert() {
        Article article = Read.articles("""
                <feed><entry><id>https://example.org/alerts/1</id><title>Sample warning</title><summary>Take cover.</summary>
                <cap:event>Tornado Warning</cap:event><cap:areaDesc>Sample County</cap:areaDesc></entry></feed>""").get(0);

        assertThat(article.priority()).isEqualTo(Priority.FLASH);
        assertThat(article.body()).isEqualTo("For Sample County.\n\nTake cover.");
        assertThat(article.id()).isEqualTo(alert(Map.of()).article().id());
    }

    @Test
    void aForecastIsKnownByItsWordsAndNotByItsStamp() {
        String forecast = """
                {"properties": {"updateTime": "2026-03-01T10:00:00Z", "periods": [
                 {"name": "Today", "detailedForecast": "", "shortForecast": "Rain", "temperature": 41, "temperatureUnit": "F"},
                 {"name": "Tonight", "detailedForecast": "Clear.", "endTime": "2026-03-02T06:00:00Z"}]}}""";
        Article article = Read.articles(forecast).get(0);

        assertThat(article.body()).isEqualTo("Today: Rain. 41 F.\n\nTonight: Clear.");
        assertThat(article.expires()).isEqualTo(Instant.parse("2026-03-02T06:00:00Z"));
        assertThat(Read.articles(forecast.replace("T10", "T11")).get(0).id()).isEqualTo(article.id());
        assertThat(Read.articles(forecast.replace("Clear", "Snow")).get(0).id()).isNotEqualTo(article.id());
    }

    @Test
    void aNewEventIsNewsThoughItComesWithOneThatContinues() {
        String times = ".260301T1200Z-260301T2300Z/";
        Item both = alert(Map.of(
                "id",
                "2",
                "parameters",
                Map.of("VTEC", List.of("/O.CON.KXYZ.WI.Y.0001" + times, "/O.NEW.KXYZ.DU.Y.0002" + times))));

        assertThat(both.aliases())
                .doesNotContainAnyElementsOf(alert(vtec("1", "O.NEW", "2300")).aliases());
    }

    @Test
    void theProductsCodeIsNotPrinted() {
        Item item = alert(Map.of(
                "description", "NPWXYZ\n\nStrong winds.", "parameters", Map.of("AWIPSidentifier", List.of("NPWXYZ"))));

        assertThat(item.article().body()).isEqualTo("For Sample County.\n\nStrong winds.");
    }

    private static Map<String, Object> vtec(String id, String action, String end) {
        return Map.of(
                "id",
                id,
                "description",
                "Wording " + id,
                "parameters",
                Map.of("VTEC", List.of("/" + action + ".KXYZ.WI.Y.0001.260301T1200Z-260301T" + end + "Z/")));
    }

    private static Item alert(Map<String, Object> changes) {
        Map<String, Object> alert = new HashMap<>(Map.of(
                "id",
                "1",
                "event",
                "Wind Advisory",
                "status",
                "Actual",
                "severity",
                "Moderate",
                "areaDesc",
                "Sample County",
                "expires",
                "2026-03-01T18:00:00-05:00"));
        alert.putAll(changes);
        return Read.listing(Json.text(Map.of("features", List.of(Map.of("properties", alert)))))
                .items()
                .get(0);
    }
}
