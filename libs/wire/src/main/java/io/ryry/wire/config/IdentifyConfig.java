package io.ryry.wire.config;

import io.ryry.input.Options;
import io.ryry.wire.config.KeyerConfig.Ability;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When and how a transmitter gives its call sign.
 *
 * @param every the longest that any transmission stays unidentified, or null for no such limit
 * @param holdPtt whether PTT stays on while a key line sends Morse
 */
public record IdentifyConfig(@Nullable Duration every, boolean atEnd, By by, double wpm, String text, boolean holdPtt) {

    /** Morse on a key line, by shifting mark to space or as a tone; or plain teleprinter text. */
    public enum By {
        RTS,
        DTR,
        FSK,
        AUDIO,
        TEXT
    }

    enum Preset {
        HOURLY,
        AMATEUR
    }

    static IdentifyConfig from(
            Options options, KeyerConfig keyer, boolean keysRadio, boolean printer, String callsign) {
        boolean amateur = options.choice("preset", Preset.HOURLY) == Preset.AMATEUR;
        boolean soundCard = keyer.has(Ability.TONES);
        By forRadio = soundCard ? By.AUDIO : keyer.keysByWire() && keysRadio ? By.FSK : By.TEXT;
        By by = options.choice("by", printer ? By.TEXT : forRadio);
        boolean possible = switch (by) {
            case FSK -> keyer.keysByWire();
            case AUDIO -> soundCard;
            case RTS, DTR -> !keyer.has(Ability.OWN_PTT);
            case TEXT -> true;
        };
        if (!possible && !keyer.has(Ability.REHEARSES)) {
            throw options.refuse(
                    "by", "the " + Options.name(keyer.type()) + " keyer cannot identify by " + Options.name(by));
        }
        String text = options.text("text", "DE " + callsign).strip();
        if (!text.matches("[A-Za-z0-9 /.,?-]{1,40}")) {
            throw options.refuse("text", "must be 1 to 40 letters, digits, spaces and / . , ? -");
        }
        boolean wanted = !printer || keysRadio || options.has("preset");
        Duration usual = amateur ? Duration.ofMinutes(10) : wanted ? Duration.ofHours(1) : null;
        return new IdentifyConfig(
                options.durationOrOff("every", usual, Duration.ofMinutes(1), Duration.ofDays(1)),
                options.flag("at-end", amateur),
                by,
                options.number("wpm", 20, 5, amateur ? 20 : 40),
                text,
                options.flag("hold-ptt", true));
    }
}
