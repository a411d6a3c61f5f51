package io.ryry.schedule;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.Printable;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.teletype.Alphabet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the commands so far have chosen.
 *
 * @param base the transmitter's own format, which gives all that no command sets
 * @param comPort 1 to 8, or {@link Item#OWN_PORT}
 */
record CommandState(LineFormat base, LineFormat format, int comPort) {
    private static final double SIXTY_WPM = 45.45;
    private static final Pattern BAUD = Pattern.compile("\\$B\\d{1,5}(?:\\.\\d{1,4})?");
    private static final Pattern PORT = Pattern.compile("\\$COM[1-8]");

    static CommandState initial(LineFormat base) {
        if (isSitor(base)) {
            return new CommandState(base, base, Item.OWN_PORT);
        }
        Alphabet own = base.page().alphabet();
        return new CommandState(base, format(base, own.isBaudot() ? own : Alphabet.US, SIXTY_WPM), Item.OWN_PORT);
    }

    CommandState after(String command) {
        String name = command.toUpperCase(Locale.ROOT);
        double baud = format.signal().baud();
        if (PORT.matcher(name).matches()) {
            return new CommandState(base, format, name.charAt(name.length() - 1) - '0');
        }
        if (BAUD.matcher(name).matches()) {
            double written = Double.parseDouble(name.substring(2));
            return with(format.page().alphabet(), written == 45 ? SIXTY_WPM : written);
        }
        if (BAUD.matcher(name.replace(',', '.')).matches()) {
            throw new BadInputException(Printable.quote(command) + " needs a decimal point: " + name.replace(',', '.'));
        }
        return switch (name) {
            case "$ITA#2", "$ITA2", "$TELEX" -> withFigures(Alphabet.ITA2);
            case "$MILITARY" -> withFigures(Alphabet.US);
            case "$ASCII" -> with(Alphabet.ASCII, baud);
            case "$SITOR" -> new CommandState(base, sitor(), comPort);
            default ->
                throw new BadInputException(
                        Printable.quote(command)
                                + " is not one of $ITA#2, $TELEX, $MILITARY, $ASCII, $SITOR, $B and a baud, $COM1 to $COM8, $NEWS");
        };
    }

    private CommandState withFigures(Alphabet alphabet) {
        if (!isSitor(format)) {
            return with(alphabet, format.signal().baud());
        }
        Map<String, Object> options = sitor().toOptions();
        if (alphabet != base.page().alphabet()) {
            options.remove("figures");
        }
        options.put("alphabet", Options.name(alphabet));
        return new CommandState(base, LineFormat.from(Options.of(options)), comPort);
    }

    private LineFormat sitor() {
        return isSitor(base) ? base : LineFormat.from(Options.of(base.optionsIn(Mode.SITOR_B)));
    }

    private static boolean isSitor(LineFormat format) {
        return format.signal().mode() == Mode.SITOR_B;
    }

    private CommandState with(Alphabet alphabet, double baud) {
        return new CommandState(base, format(base, alphabet, baud), comPort);
    }

    private static LineFormat format(LineFormat base, Alphabet alphabet, double baud) {
        Alphabet own = base.page().alphabet();
        boolean fsk = base.signal().mode().isFsk();
        Map<String, Object> options = new HashMap<>(
                isSitor(base)
                        ? base.optionsIn(Mode.RTTY)
                        : fsk ? base.toOptions() : base.page().toOptions());
        options.put("rate", base.signal().rate());
        options.put("bits", base.signal().bits());
        if (!fsk || own.isBaudot() != alphabet.isBaudot()) {
            options.put("mode", alphabet.isBaudot() ? "rtty" : "ascii");
            options.remove("stop");
        }
        if (alphabet != own) {
            options.remove("figures");
        }
        options.put("alphabet", Options.name(alphabet));
        options.put("baud", baud);
        return LineFormat.from(Options.of(options));
    }
}
