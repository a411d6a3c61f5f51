package io.ryry.cli.setup;

import java.util.List;
import java.util.Optional;

/**
 * What {@code ryry init} has been told.
 *
 * @param port empty for a station with no machine
 * @param feeds web addresses; none stands for the bundled feeds
 * @param place latitude and longitude, as in 39.74,-104.99
 */
public record StationAnswers(
        String callsign,
        String timezone,
        Use machine,
        String port,
        String keyer,
        String ptt,
        double baud,
        String alphabet,
        List<String> feeds,
        Optional<String> place) {

    /** What the station is for. */
    public enum Use {
        PRINTER,
        RADIO,
        WEB
    }
}
