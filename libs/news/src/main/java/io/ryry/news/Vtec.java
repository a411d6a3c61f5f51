package io.ryry.news;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The weather service's Valid Time Event Code, such as {@code /O.NEW.KBOU.TO.W.0043.140606T2050Z-140606T2115Z/}.
 *
 * @param event the office, phenomenon, significance and number, which stay the same throughout an event
 */
record Vtec(boolean test, String action, String event, String end) {
    private static final Pattern CODE = Pattern.compile(
            "/([OTEX])\\.([A-Z]{3})\\.([A-Z]{4}\\.[A-Z]{2}\\.[A-Z]\\.\\d{4})\\.\\d{6}T\\d{4}Z-(\\d{6}T\\d{4}Z)/");
    private static final Set<String> ENDINGS = Set.of("CAN", "EXP", "UPG");
    private static final int MAX_CODES = 20;

    static List<Vtec> in(String text) {
        return CODE.matcher(text)
                .results()
                .limit(MAX_CODES)
                .map(code -> new Vtec(code.group(1).equals("T"), code.group(2), code.group(3), code.group(4)))
                .toList();
    }

    boolean inForce() {
        return !ENDINGS.contains(action);
    }

    /** The end in ISO 8601; empty if the event lasts until further notice. */
    String endTime() {
        return end.startsWith("000000") ? "" : end.replaceFirst("(..)(..)(..)T(..)(..)Z", "20$1-$2-$3T$4:$5:00Z");
    }

    /** The phenomenon and significance, such as {@code TO.W} for a tornado warning. */
    String hazard() {
        return event.substring(5, 9);
    }
}
