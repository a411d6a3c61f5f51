package io.ryry.fetcher;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sample tornado warning, sent as many minutes after eleven as its number says. */
final class SampleAlert {
    final Map<String, Object> fields = new HashMap<>();

    SampleAlert(int number, String action, String... zones) {
        boolean cancels = action.equals("CAN");
        with("id", "urn:sample:" + number).with("event", "Tornado Warning").with("status", "Actual");
        with("messageType", cancels ? "Cancel" : "Alert").with("description", "Sample text " + number + ".");
        with("severity", cancels ? "Minor" : "Extreme").with("urgency", cancels ? "Past" : "Immediate");
        with("sent", "2026-03-01T11:%02d:00Z".formatted(number)).with("expires", "2026-03-01T11:59:00Z");
        with("ends", cancels ? "" : "2026-03-01T14:00:00Z").with("areaDesc", String.join("; ", zones));
        with("geocode", Map.of("UGC", List.of(zones)));
        with("parameters", Map.of("VTEC", "/O." + action + ".KXYZ.TO.W.0001.260301T1100Z-260301T1400Z/"));
    }

    SampleAlert with(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    SampleAlert after(int number) {
        return with("references", List.of(Map.of("identifier", "urn:sample:" + number)));
    }
}
