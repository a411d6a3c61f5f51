package io.ryry.wire.config;

import io.ryry.input.Misspellings;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads the keys under {@code station}. */
public final class StationHeader {
    private static final Pattern CALLSIGN = Pattern.compile("[A-Z0-9][A-Z0-9/ -]{0,23}");

    private StationHeader() {}

    public static String callsign(Options header) {
        // Amateurs write a slashed zero to tell it from the letter O.
        String callsign = header.text("callsign", Station.NO_CALLSIGN)
                .strip()
                .toUpperCase(Locale.ROOT)
                .replaceAll("[Ø∅]|0\u0338", "0");
        if (!CALLSIGN.matcher(callsign).matches()) {
            throw header.refuse(
                    "callsign",
                    Printable.quote(callsign) + " must be up to 24 letters, digits, slashes, hyphens and spaces");
        }
        return callsign;
    }

    public static ZoneId timezone(Options header) {
        String zone = header.text("timezone", "UTC").strip();
        try {
            return ZoneId.of(zone);
        } catch (DateTimeException e) {
            Set<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
            return known.stream()
                    .filter(zone.replace(' ', '_')::equalsIgnoreCase)
                    .findFirst()
                    .map(ZoneId::of)
                    .orElseThrow(() -> header.refuse(
                            "timezone",
                            Printable.quote(zone) + " is not a time zone such as UTC or America/Chicago"
                                    + likelyZone(zone, known)
                                            .map(id -> "; did you mean " + id + "?")
                                            .orElse("")));
        }
    }

    /** By its city, since the continent is what people leave out or get wrong. */
    private static Optional<String> likelyZone(String zone, Set<String> known) {
        if (zone.matches("[A-Z]{2,4}T|MES?Z")) {
            // An abbreviation such as EST only looks like the name of a place.
            return Optional.empty();
        }
        Map<String, String> byCity = new LinkedHashMap<>();
        known.stream()
                .filter(id -> id.matches("(?!Etc|SystemV).*/.*"))
                .forEach(id -> byCity.putIfAbsent(id.substring(id.lastIndexOf('/') + 1), id));
        return Misspellings.meant(zone.replaceFirst(".*[/\\\\]", ""), byCity.keySet())
                .map(byCity::get);
    }
}
