package io.ryry.audio.lab;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Sitor;
import io.ryry.teletype.Alphabet;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What each code prints, by its value, so that a page can copy the live stream with no alphabets of its own.
 *
 * @param signals the seven bits as which SITOR-B sends each code
 */
record CodeTable(
        int dataBits,
        List<String> letters,
        List<String> figures,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> cyrillic,
        boolean unshiftOnSpace,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> signals) {
    static CodeTable of(LineFormat format) {
        boolean baudot = format.page().alphabet().isBaudot();
        return new CodeTable(
                baudot ? 5 : Byte.SIZE,
                printed(format, Baudot.LTRS, baudot ? 32 : 128),
                printed(format, Baudot.FIGS, baudot ? 32 : 0),
                printed(format, Baudot.RUS, format.page().alphabet() == Alphabet.MTK2 ? 32 : 0),
                new Decoder(format.page()).unshiftsOnSpace(),
                IntStream.range(0, format.signal().mode() == Mode.SITOR_B ? 32 : 0)
                        .mapToObj(code -> (int) Sitor.signal(code))
                        .toList());
    }

    private static List<String> printed(LineFormat format, int shift, int codes) {
        Decoder machine = new Decoder(format.page());
        return IntStream.range(0, codes)
                .mapToObj(code -> machine.decode(shift) + machine.decode(code))
                .toList();
    }
}
