package io.ryry.transmitter.text;

import io.ryry.input.BadInputException;
import io.ryry.input.Options;
import io.ryry.keying.keyer.KeyerProfile;
import io.ryry.modem.LineFormat;
import io.ryry.modem.Mode;
import io.ryry.teletype.Decoder;
import io.ryry.transmitter.journal.JournalNotes;
import io.ryry.transmitter.journal.Note;
import io.ryry.transmitter.journal.WaitingItem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The format of news, bulletins and typing: the channel's, unless the operator has chosen a mode or speed. */
public final class FormatChoice {
    private static final Logger LOG = Logger.getLogger(FormatChoice.class);
    private static final List<String> CHOICES = List.of("mode", "baud", "stop", "alphabet");

    private static final Pattern FRAMING = Pattern.compile("NNNN|ZCZC( \\w+)?");
    private static final Pattern FRAMING_OR_BELLS = Pattern.compile(FRAMING + "|\\a+-*");

    private record Choice(Map<String, String> options) {}

    private final LineFormat channel;
    private final FormerFormats former;
    private final KeyerProfile profile;
    private final Note<Choice> note;
    private volatile @Nullable LineFormat chosen;

    public FormatChoice(LineFormat channel, KeyerProfile profile, JournalNotes notes) {
        this.channel = channel;
        former = new FormerFormats(channel, notes);
        this.profile = profile;
        this.note = notes.json("format", Choice.class);
        try {
            chosen = note.get().map(saved -> format(saved.options())).orElse(null);
        } catch (BadInputException e) {
            LOG.warnf("back to the channel's mode and speed, as the chosen ones no longer suit: %s", e.reason());
        }
    }

    public LineFormat current() {
        LineFormat format = chosen;
        return format == null ? channel : format;
    }

    public LineFormat channel() {
        return channel;
    }

    public boolean isChosen() {
        return chosen != null;
    }

    /** Takes mode, baud, stop and alphabet; with none of them, the channel's format applies again. */
    public synchronized void choose(Options options) {
        Map<String, String> choice = new LinkedHashMap<>();
        CHOICES.forEach(key -> options.text(key).ifPresent(value -> choice.put(key, value)));
        options.refuseUnknown();
        chosen = choice.isEmpty() ? null : format(choice);
        note.set(choice.isEmpty() ? null : new Choice(choice));
    }

    public LineFormat of(WaitingItem waiting) {
        boolean follows = chosen != null || former.contains(waiting.format());
        return follows && waiting.rank() != WaitingItem.Rank.SCHEDULED ? current() : waiting.format();
    }

    /** The item's next line, coded again if the alphabet or the paper has changed since it was queued. */
    public byte[] nextLine(WaitingItem waiting, LineFormat format) {
        LineFormat own = waiting.format();
        if (own.page().equals(format.page())) {
            return waiting.nextLine();
        }
        String text = String.join("", new Decoder(own.page()).decodeEach(waiting.nextLine()))
                .replaceAll("\r*\n", "");
        if (isSitor(format) && FRAMING.matcher(text).matches()) {
            // It would read as the header or the end of a NAVTEX message.
            return TextCodes.lineEnd(format);
        }
        byte[] codes =
                FRAMING_OR_BELLS.matcher(text).matches() ? TextCodes.typeset(format, text) : asNews(format, text);
        return codes.length == 0 ? TextCodes.lineEnd(format) : codes;
    }

    /** The air time of what is left of an item, at the speed at which it will go. */
    public double seconds(WaitingItem waiting) {
        LineFormat own = waiting.format();
        LineFormat onAir = of(waiting);
        if (isSitor(own) != isSitor(onAir)) {
            List<byte[]> lines = waiting.item().lines();
            return profile.seconds(onAir, LineFormat.join(lines.subList(waiting.line(), lines.size())));
        }
        return own.signal().mode().isFsk()
                ? waiting.seconds()
                        * profile.characterSeconds(onAir.signal())
                        / own.signal().characterSeconds()
                : waiting.seconds();
    }

    private LineFormat format(Map<String, String> choice) {
        Mode usual = channel.signal().mode();
        Mode mode = Options.of(choice).choice("mode", usual);
        if (!mode.isFsk() || !usual.isFsk()) {
            throw new BadInputException("mode: only the teleprinter modes can be changed while running");
        }
        Map<String, Object> options = mode == usual ? channel.toOptions() : channel.optionsIn(mode);
        options.putAll(choice);
        LineFormat format = LineFormat.from(Options.of(options));
        profile.refusal(format).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        return format;
    }

    /** Typeset again, since text that was harmless in one alphabet can be the codes of NNNN in another. */
    private static byte[] asNews(LineFormat format, String line) {
        LineFormat bare = format.with(Map.of("framing", false, "max-air-time", "off"));
        return LineFormat.join(bare.encode(bare.typeset(line, true)));
    }

    private static boolean isSitor(LineFormat format) {
        return format.signal().mode() == Mode.SITOR_B;
    }
}
