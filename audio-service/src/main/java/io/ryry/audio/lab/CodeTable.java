package io.ryry.audio.lab;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.modem.LineFormat;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import java.util.List;
import java.util.stream.IntStream;

/** What each code prints, by its value, so that a page can copy the live stream with no alphabets of its own. */
record CodeTable(
        int dataBits,
        List<String> letters,
        List<String> figures,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> cyrillic,
        boolean unshiftOnSpace) {
    static CodeTable of(LineFormat format) {
        boolean baudot = format.page().alphabet().isBaudot();
        return new CodeTable(
                baudot ? 5 : Byte.SIZE,
                printed(format, Baudot.LTRS, baudot ? 32 : 128),
                printed(format, Baudot.FIGS, baudot ? 32 : 0),
                printed(format, Baudot.RUS, format.page().alphabet() == Alphabet.MTK2 ? 32 : 0),
                unshiftsOnSpace(format));
    }

    /** A machine of the kind that the format is coded for. */
    static Decoder machine(LineFormat format) {
        return new Decoder(format.page(), unshiftsOnSpace(format));
    }

    private static boolean unshiftsOnSpace(LineFormat format) {
        return "unshift-on-space".equals(format.page().toOptions().get("shift-policy"));
    }

    private static List<String> printed(LineFormat format, int shift, int codes) {
        Decoder machine = machine(format);
        return IntStream.range(0, codes)
                .mapToObj(code -> machine.decode(shift) + machine.decode(code))
                .toList();
    }
}
