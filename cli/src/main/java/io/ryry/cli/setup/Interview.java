package io.ryry.cli.setup;

import io.ryry.cli.setup.StationAnswers.Use;
import io.ryry.input.BadOptionException;
import io.ryry.input.Hosts;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.PttConfig;
import io.ryry.wire.config.Station;
import io.ryry.wire.config.StationHeader;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The questions of {@code ryry init}. Each has a flag of the same name, and is not asked when that was given. */
public record Interview(Questions questions, Hardware hardware) {
    private static final int MAX_FEEDS = 100;
    private static final int MAX_ADDRESS_CHARS = 2000;
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)(https?://)?(?:[^\\s/?#@]*@)?([\\p{L}\\p{N}._-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?([/?#][^\\s\\p{C}]*)?");
    private static final String DEGREES = "([-+]?\\d{1,3}(?:\\.\\d{1,20})?)°? ?";
    private static final Pattern PLACE = Pattern.compile("(?i)" + DEGREES + "([NS]?)[ ,;]+" + DEGREES + "([EW]?)");

    public StationAnswers ask(List<String> givenFeeds, ZoneId usualZone) throws IOException {
        String callsign = questions.ask(
                "callsign", "Call sign, or a name for the station", Station.NO_CALLSIGN, StationHeader::callsign);
        String timezone = questions
                .ask("timezone", "Time zone", usualZone.getId(), StationHeader::timezone)
                .getId();
        Use usual = questions.isGiven("ptt") ? Use.RADIO : questions.isGiven("port") ? Use.PRINTER : Use.WEB;
        Use machine = questions.ask(
                "machine",
                "Is it for a printer, a radio, or the web only? (printer, radio, web)",
                Options.name(usual),
                answer -> answer.choice("machine", usual));
        if (machine == Use.WEB && questions.isGiven("port")) {
            throw new BadOptionException("port", "goes with --machine printer or radio");
        }
        String port = machine == Use.WEB ? "" : port();
        double baud = questions.ask(
                "baud",
                "Speed in baud (45.45 is 60 words a minute; most European machines take 50)",
                "45.45",
                Interview::baud);
        String alphabet = questions.ask(
                "alphabet",
                machine == Use.PRINTER ? "The machine's alphabet (us, ita2, mtk2, weather, fractions, ascii)" : null,
                baud == 50 ? "ita2" : "us",
                answer -> answer.text("alphabet", "").equalsIgnoreCase("ascii")
                        ? "ascii"
                        : Options.name(LineFormat.from(answer).page().alphabet()));
        Optional<SerialDevice> device = hardware.port(port);
        String keyer = questions.ask(
                "keyer",
                null,
                device.filter(chip -> chip.needsSoftwareKeyer(baud)).isPresent() ? "software" : "uart",
                answer -> Options.name(answer.choice("keyer", KeyerConfig.Type.UART)));
        String ptt = questions.ask(
                "ptt",
                machine == Use.RADIO ? "What keys the radio? (dtr, rts, rigctld, none)" : null,
                machine != Use.RADIO || keyer.equals("tinyfsk") || isPseudoTerminal(port) ? "none" : "dtr",
                answer -> Options.name(answer.choice("ptt", PttConfig.By.NONE)));
        List<String> feeds = givenFeeds.isEmpty() ? feeds() : addresses(String.join(" ", givenFeeds));
        Optional<String> place = questions.ask(
                "weather",
                "For US weather, your latitude and longitude, such as 39.74,-104.99",
                "none",
                Interview::place);
        return new StationAnswers(callsign, timezone, machine, port, keyer, ptt, baud, alphabet, feeds, place);
    }

    /** A script must name its port: the only one that there is may belong to something else. */
    private String port() throws IOException {
        List<SerialDevice> ports = hardware.ports();
        if (!questions.isGiven("port")) {
            for (int i = 0; i < ports.size(); i++) {
                SerialDevice port = ports.get(i);
                questions.tell("  " + (i + 1) + "  " + port.path() + "  " + port.chip() + "  " + port.product());
            }
        }
        String question = ports.isEmpty()
                ? "Serial port (none was found), such as /dev/ttyUSB0"
                : "Serial port, by number or name";
        return questions.ask("port", question, "", answer -> {
            String text = answer.text("port", "");
            if (text.isEmpty()) {
                throw answer.refuse("port", "is needed for a printer or a radio; " + hardware.suggestion());
            }
            if (text.matches("\\d{1,4}")) {
                int number = Integer.parseInt(text);
                if (number < 1 || number > ports.size()) {
                    throw answer.refuse("port", "there is no port " + number + "; " + hardware.suggestion());
                }
                return ports.get(number - 1).bestName();
            }
            if (!text.equals(Printable.line(text)) || text.matches("(?i)COM\\d+:?")) {
                throw answer.refuse("port", Printable.quote(text) + " is not a port such as /dev/ttyUSB0");
            }
            return text.matches("tty(?:S|USB|ACM|AMA)\\d+")
                    ? "/dev/" + text
                    : text.startsWith("~/")
                            ? text
                            : Path.of(text).toAbsolutePath().normalize().toString();
        });
    }

    private List<String> feeds() throws IOException {
        List<String> feeds = new ArrayList<>();
        String question = "Address of a news feed, or Enter for the New York Times and a few samples";
        while (feeds.size() < MAX_FEEDS) {
            List<String> more = questions.ask("feed", question, "", answer -> addresses(answer.text("feed", "")));
            if (more.isEmpty()) {
                break;
            }
            feeds.addAll(more);
            question = "Another feed, or Enter to go on";
        }
        return feeds.stream().distinct().toList();
    }

    /** The refusal does not quote the address, which may hold a key. */
    private static List<String> addresses(String text) {
        List<String> feeds = new ArrayList<>();
        for (String word : text.isBlank() ? new String[0] : text.strip().split(",?\\s+|,(?=https?://)", -1)) {
            Matcher address = ADDRESS.matcher(word);
            boolean valid = word.length() <= MAX_ADDRESS_CHARS && address.matches();
            // A lone word such as "none" or "bbc" is not meant for a host on the local network.
            if (!valid
                    || (address.group(1) == null
                            && address.group(3) == null
                            && !address.group(2).contains("."))) {
                throw new BadOptionException("feed", "must be a web address, such as https://example.org/feed.xml");
            }
            feeds.add(
                    (address.group(1) != null ? "" : Hosts.isNearby(address.group(2)) ? "http://" : "https://") + word);
        }
        if (feeds.size() > MAX_FEEDS) {
            throw new BadOptionException("feed", "is given more than the limit of " + MAX_FEEDS + " times");
        }
        return feeds.stream().distinct().toList();
    }

    static String host(String feed) {
        Matcher address = ADDRESS.matcher(feed);
        return address.matches() ? address.group(2) : "";
    }

    private static double baud(Options answer) {
        String text = answer.text("baud", "").replace(',', '.');
        if (text.equals("60")) {
            throw answer.refuse("baud", "for 60 words a minute, write 45.45");
        }
        return LineFormat.from(Options.of(Map.of("baud", text.matches("45|45\\.5") ? "45.45" : text)))
                .signal()
                .baud();
    }

    private static Optional<String> place(Options answer) {
        String text = answer.text("weather", "").replace('−', '-');
        if (text.matches("(?i)none|no|n|off")) {
            return Optional.empty();
        }
        Matcher place = PLACE.matcher(text);
        if (!place.matches()
                || Math.abs(Double.parseDouble(place.group(1))) > 90
                || Math.abs(Double.parseDouble(place.group(3))) > 180) {
            throw answer.refuse("weather", Printable.quote(text) + " is not a place such as 39.74,-104.99, or none");
        }
        String longitude = degrees(place.group(3), place.group(4));
        // The Weather Service reaches east only as far as the Virgin Islands, and west as far as Guam.
        if (Double.parseDouble(longitude) > -64 && Double.parseDouble(longitude) < 144) {
            throw answer.refuse(
                    "weather", "the weather is only for the US, whose longitudes are negative, as in 39.74,-104.99");
        }
        return Optional.of(degrees(place.group(1), place.group(2)) + "," + longitude);
    }

    /** Four decimals are about ten metres. */
    private static String degrees(String number, String side) {
        BigDecimal degrees = new BigDecimal(number).setScale(4, RoundingMode.HALF_UP);
        return Options.plain((side.matches("(?i)[SW]") ? degrees.abs().negate() : degrees).doubleValue());
    }

    /** It has no control lines. */
    private static boolean isPseudoTerminal(String port) {
        try {
            return Path.of(port).toRealPath().startsWith("/dev/pts");
        } catch (IOException absent) {
            return false;
        }
    }
}
