package io.ryry.modem;

import io.ryry.input.OptionBacked;
import io.ryry.input.Options;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Encoder;
import io.ryry.teletype.Page;
import io.ryry.teletype.PageSettings;
import io.ryry.teletype.Story;
import io.ryry.teletype.Typesetter;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** All that one kind of receiver needs: page settings, and signal settings that can carry their alphabet. */
public final class LineFormat extends OptionBacked {
    private static final List<Mode> RADIO_MODES = List.of(Mode.RTTY, Mode.ASCII, Mode.SITOR_B);

    private final PageSettings page;
    private final SignalSettings signal;

    private LineFormat(PageSettings page, SignalSettings signal) {
        this.page = page;
        this.signal = signal;
    }

    public static LineFormat from(Options options) {
        SignalSettings signal = SignalSettings.from(options);
        Alphabet usual = switch (signal.mode()) {
            case RTTY -> Alphabet.US;
            case SITOR_B -> Alphabet.ITA2;
            case TDD -> Alphabet.TDD;
            case CW -> Alphabet.MORSE;
            case ASCII, BELL103, V21, DTMF -> Alphabet.ASCII;
        };
        PageSettings page =
                signal.mode() == Mode.SITOR_B ? sitorPage(options, usual) : PageSettings.from(options, usual);
        Mode carrier = carrier(page.alphabet());
        if (carrier != carrier(usual)) {
            throw options.refuse(
                    "alphabet",
                    Options.name(page.alphabet()) + " cannot be sent in mode " + Options.name(signal.mode())
                            + "; it goes with mode " + Options.name(carrier));
        }
        return new LineFormat(page, signal);
    }

    private static PageSettings sitorPage(Options options, Alphabet usual) {
        PageSettings page = PageSettings.from(options.byDefault("line-end", "cr-lf"), usual);
        if (options.flag("framing", false)) {
            throw options.refuse(
                    "framing", "in mode sitor-b, ZCZC and NNNN would make news look like a NAVTEX safety message");
        }
        if (!String.valueOf(page.toOptions().get("line-end")).endsWith("lf")) {
            throw options.refuse("line-end", "must end with lf in mode sitor-b, where phasing follows each line");
        }
        return page;
    }

    private static Mode carrier(Alphabet alphabet) {
        return alphabet == Alphabet.MORSE ? Mode.CW : alphabet == Alphabet.ASCII ? Mode.ASCII : Mode.RTTY;
    }

    public PageSettings page() {
        return page;
    }

    public SignalSettings signal() {
        return signal;
    }

    /** JSON-friendly values that {@link #from} reads back. */
    @Override
    public Map<String, Object> toOptions() {
        Map<String, Object> options = new LinkedHashMap<>(signal.toOptions());
        options.putAll(page.toOptions());
        return options;
    }

    /** This format with some of its options changed. */
    public LineFormat with(Map<String, ?> changes) {
        Map<String, Object> options = toOptions();
        options.putAll(changes);
        return from(Options.of(options));
    }

    /**
     * The options of this format for another mode of two tones, at that mode's own speed and alphabet. Among rtty, ascii
     * and sitor-b, mark and space stay where they are, so that the radio needs no retuning.
     */
    public Map<String, Object> optionsIn(Mode mode) {
        Map<String, Object> options = toOptions();
        Stream.of(FskSettings.KEYS, MorseSettings.KEYS, DtmfSettings.KEYS, List.of("alphabet", "figures"))
                .flatMap(List::stream)
                .filter(key -> !key.equals("shaping"))
                .forEach(options::remove);
        if (mode == Mode.SITOR_B || signal.mode() == Mode.SITOR_B) {
            List.of("framing", "line-end", "lead", "tail").forEach(options::remove);
        }
        if (RADIO_MODES.contains(mode) && RADIO_MODES.contains(signal.mode())) {
            boolean reverse = signal.reverse() != ((mode == Mode.SITOR_B) != (signal.mode() == Mode.SITOR_B));
            options.put("mark", reverse ? signal.spaceHz() : signal.markHz());
            options.put("shift", Math.abs(signal.fsk().shift()));
            options.put("reverse", reverse);
        }
        options.put("mode", Options.name(mode));
        return options;
    }

    /** This format for a story that is to be printed whole, even on a channel of headlines. */
    public LineFormat unabridged() {
        return "headlines".equals(page.toOptions().get("style")) ? with(Map.of("style", "compact")) : this;
    }

    public Page typeset(Story story) {
        return new Typesetter(page, signal).typeset(story);
    }

    /** Bare text, with no heading. */
    public Page typeset(String text, boolean preformatted) {
        return new Typesetter(page, signal).typeset(text, preformatted);
    }

    /** One array of codes for each line of the page. */
    public List<byte[]> encode(Page text) {
        return new Encoder(page).encode(text);
    }

    /** The exact air time, without lead-in or tail. */
    public double seconds(List<byte[]> lines) {
        return signal.seconds(join(lines));
    }

    /** The lines as one unbroken run of codes. */
    public static byte[] join(List<byte[]> lines) {
        int length = lines.stream().mapToInt(line -> line.length).reduce(0, Math::addExact);
        ByteBuffer codes = ByteBuffer.allocate(length);
        lines.forEach(codes::put);
        return codes.array();
    }
}
