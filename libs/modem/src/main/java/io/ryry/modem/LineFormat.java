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

/** All that one kind of receiver needs: page settings, and signal settings that can carry their alphabet. */
public final class LineFormat extends OptionBacked {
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
            case TDD -> Alphabet.TDD;
            case CW -> Alphabet.MORSE;
            case ASCII, BELL103, V21, DTMF -> Alphabet.ASCII;
        };
        PageSettings page = PageSettings.from(options, usual);
        Mode carrier = carrier(page.alphabet());
        if (carrier != carrier(usual)) {
            throw options.refuse(
                    "alphabet",
                    Options.name(page.alphabet()) + " cannot be sent in mode " + Options.name(signal.mode())
                            + "; it goes with mode " + Options.name(carrier));
        }
        return new LineFormat(page, signal);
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
