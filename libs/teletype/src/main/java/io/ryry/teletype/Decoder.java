package io.ryry.teletype;

import java.util.ArrayList;
import java.util.List;

/** A receiving machine, which starts in the letters case. Not thread-safe. */
public final class Decoder {
    private final CharacterTable type;
    private final boolean unshiftOnSpace;
    private byte shift = Baudot.LTRS;

    /** A machine of the kind that the settings code for. */
    public Decoder(PageSettings settings) {
        this(settings, settings.shiftPolicy() == ShiftPolicy.UNSHIFT_ON_SPACE);
    }

    public Decoder(PageSettings settings, boolean unshiftOnSpace) {
        this.type = settings.type();
        this.unshiftOnSpace = unshiftOnSpace;
    }

    public boolean unshiftsOnSpace() {
        return unshiftOnSpace;
    }

    /**
     * What the machine does with a code: a character, CR, LF or BEL, or nothing for shifts, fill, WRU and all other
     * controls, so that noise on the line cannot steer a terminal. Bits beyond the alphabet's (parity) are ignored.
     */
    public String decode(int code) {
        if (!type.alphabet().isBaudot()) {
            char c = (char) (code & 0x7F);
            boolean acts = (c >= ' ' && c <= '~') || c == '\r' || c == '\n' || c == '\t' || c == Page.BELL;
            return acts ? String.valueOf(c) : "";
        }
        int five = code & 0x1F;
        if (five == Baudot.FIGS || five == Baudot.LTRS || (five == Baudot.RUS && type.alphabet() == Alphabet.MTK2)) {
            shift = (byte) five;
        } else if (five == Baudot.SPACE && unshiftOnSpace && shift == Baudot.FIGS) {
            shift = Baudot.LTRS;
        }
        return type.printed(five, shift);
    }

    /** What each code does, in order: element {@code i} is printed when code {@code i} has arrived. */
    public List<String> decodeEach(byte[] codes) {
        List<String> printed = new ArrayList<>(codes.length);
        for (byte code : codes) {
            printed.add(decode(code));
        }
        return printed;
    }
}
