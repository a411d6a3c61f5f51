package io.ryry.keying.keyer;

import io.ryry.input.Printable;
import io.ryry.keying.serial.DeviceAwayException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.DataLine;
import javax.sound.sampled.LineUnavailableException;
import javax.sound.sampled.Mixer;
import javax.sound.sampled.SourceDataLine;
import org.jspecify.annotations.Nullable;

/** Finds and opens an output for 16-bit mono sound. */
public final class SoundCard {
    private SoundCard() {}

    public static SourceDataLine open(@Nullable String name, int rate) throws IOException {
        AudioFormat format = new AudioFormat((float) rate, 16, 1, true, false);
        try {
            SourceDataLine line = name == null
                    ? AudioSystem.getSourceDataLine(format)
                    : AudioSystem.getSourceDataLine(format, named(name, format));
            line.open(format, 2 * (int) (rate * SoundCardKeyer.AHEAD));
            return line;
        } catch (LineUnavailableException | IllegalArgumentException e) {
            throw new DeviceAwayException("cannot open the sound card: " + e.getMessage() + hint());
        }
    }

    private static Mixer.Info named(String name, AudioFormat format) throws DeviceAwayException {
        DataLine.Info output = new DataLine.Info(SourceDataLine.class, format);
        List<Mixer.Info> cards = Arrays.stream(AudioSystem.getMixerInfo())
                .filter(card -> AudioSystem.getMixer(card).isLineSupported(output))
                .toList();
        return cards.stream()
                .filter(card -> card.getName().toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new DeviceAwayException("no sound card is named " + Printable.quote(name)
                        + "; found " + cards.stream().map(Mixer.Info::getName).toList() + hint()));
    }

    /** Java says the same of a missing library, a missing device and one that it may not open. */
    private static String hint() {
        return AudioSystem.getMixerInfo().length > 0
                ? ""
                : "; Java sees no card at all: it needs libasound2, and /dev/snd with its group (audio)."
                        + " For a container, see deploy/radio/sound.yml";
    }
}
