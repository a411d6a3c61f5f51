package io.ryry.audio.lab;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.input.TextFiles;
import io.ryry.input.TooLargeException;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.modem.Morse;
import io.ryry.modem.Recording;
import io.ryry.modem.Renderer;
import io.ryry.modem.SignalSettings;
import io.ryry.modem.Sitor;
import io.ryry.modem.SitorInterleaver;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Page;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A visitor's text, set, coded and ready to render, exactly as {@code ryry render} does it. */
final class LabRendering {
    /** Room for any encoding of the longest text. */
    private static final int TEXT_BYTES = 4 * (LabLimits.TEXT_CHARACTERS + 1);

    private static final Pattern CODE = Pattern.compile("(?s).");
    private static final Pattern MORSE_SIGN = Pattern.compile("(?s)<\\p{L}+>|.");

    private final LineFormat format;
    private final Page page;
    private final byte[] codes;
    private final Recording recording;

    /**
     * {@code seconds} and {@code bytes} are those of the whole WAV file.
     *
     * @param slots the seven-bit signals of SITOR-B, with repeats and phasing, from the start of the first sign
     */
    record Tape(
            Map<String, Object> settings,
            String page,
            double seconds,
            long bytes,
            int dataBits,
            List<Sign> signs,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> slots) {}

    /** One line code, or one Morse sign, with what it prints and its place in the audio. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Sign(
            int code,
            String prints,
            double start,
            double end,
            @Nullable String morse) {}

    LabRendering(InputStream body, Options options) throws IOException {
        format = LineFormat.from(options);
        boolean preformatted = options.flag("preformatted", false);
        options.refuseUnknown();
        page = format.typeset(text(body), preformatted);
        if (page.text().isBlank() && !options.has("lead")) {
            throw new BadInputException("there is nothing to send; for a bare tone, give a lead");
        }
        codes = LineFormat.join(format.encode(page));
        if (codes.length > LabLimits.CODES) {
            throw new TooLargeException("the text, spelt out,", LabLimits.CODES, "line codes");
        }
        recording = new Recording(format.signal(), codes);
        if (seconds() > LabLimits.AUDIO.toSeconds()) {
            throw new TooLargeException(
                    "the signal, at " + (long) Math.ceil(seconds()) + " seconds,",
                    LabLimits.AUDIO.toSeconds(),
                    "seconds");
        }
        if (recording.bytes() > LabLimits.WAV_BYTES) {
            throw new TooLargeException("the WAV file at this rate and size of sample", LabLimits.WAV_BYTES, "bytes");
        }
    }

    Recording recording() {
        return recording;
    }

    Tape tape() {
        SignalSettings signal = format.signal();
        boolean morse = signal.mode() == Mode.CW;
        Decoder machine = new Decoder(format.page());
        List<Sign> signs = new ArrayList<>();
        double start = (double) new Renderer(signal).leadSamples(signal.leadSeconds()) / signal.rate();
        boolean sitor = signal.mode() == Mode.SITOR_B;
        for (byte[] block : sitor ? Sitor.blocks(codes) : List.of(codes)) {
            double at = start;
            for (String sign : (morse ? MORSE_SIGN : CODE)
                    .matcher(new String(block, ISO_8859_1))
                    .results()
                    .map(MatchResult::group)
                    .toList()) {
                double end = at + (sitor ? signal.characterSeconds() : signal.seconds(sign.getBytes(ISO_8859_1)));
                int code = sign.charAt(0);
                signs.add(new Sign(code, morse ? sign : machine.decode(code), at, end, morse ? dots(sign) : null));
                at = end;
            }
            start += signal.seconds(block);
        }
        int dataBits = signal.mode().isFsk() ? signal.dataBits() : Byte.SIZE;
        byte[] slots = sitor ? new SitorInterleaver(signal).wholeText(codes) : new byte[0];
        return new Tape(
                format.toOptions(),
                page.text(),
                seconds(),
                recording.bytes(),
                dataBits,
                signs,
                IntStream.range(0, slots.length).mapToObj(i -> (int) slots[i]).toList());
    }

    private double seconds() {
        return (double) recording.samples() / format.signal().rate();
    }

    private static String dots(String sign) {
        return sign.chars()
                .mapToObj(letter -> Morse.pattern((char) letter).orElse(""))
                .collect(Collectors.joining());
    }

    private static String text(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(TEXT_BYTES + 1);
        if (bytes.length <= TEXT_BYTES) {
            String text = TextFiles.decode(bytes);
            if (text.codePointCount(0, text.length()) <= LabLimits.TEXT_CHARACTERS) {
                return text;
            }
        }
        throw new TooLargeException("the text", LabLimits.TEXT_CHARACTERS, "characters");
    }
}
