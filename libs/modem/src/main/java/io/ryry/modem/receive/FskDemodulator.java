package io.ryry.modem.receive;

import io.ryry.modem.Mode;
import io.ryry.teletype.Decoder;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Receives the modes of two tones. Sound is held back until it has been copied well or has grown old. Meanwhile it is
 * searched, so the first characters of a signal are not lost, nor those after a change of tones or speed.
 */
final class FskDemodulator implements Demodulator {
    private static final double HOP_SECONDS = 3;
    private static final double SEARCH_AFTER_SECONDS = 6;
    private static final double HELD_SECONDS = 16;
    private static final double CONTEXT_SECONDS = 1;
    private static final double PAUSE_SECONDS = 4;
    private static final int ENOUGH_CHARACTERS = 40;
    private static final int FEW_CHARACTERS = 8;

    private final AudioBuffer buffer;
    private final FskHints hints;
    private final FskSearch search;
    private final SitorReader sitor;
    private final Function<Mode, Decoder> decoders;
    private final PrintedText paper;
    private @Nullable FskLock lock;
    /** All before this time has been printed or given up. */
    private double settled;

    private double examined;
    private boolean fruitless;

    FskDemodulator(double rate, FskHints hints, Function<Mode, Decoder> decoders, PrintedText paper) {
        this.buffer = new AudioBuffer(rate);
        this.hints = hints;
        this.search = new FskSearch(hints);
        this.sitor = new SitorReader(hints, decoders.apply(Mode.SITOR_B), paper);
        this.decoders = decoders;
        this.paper = paper;
    }

    @Override
    public void accept(SampleView audio) {
        buffer.add(audio);
        // While nothing is found, the sound that is held changes too little in one hop to be searched again.
        if (audio.end() - examined >= (fruitless ? 2 : 1) * HOP_SECONDS - 0.01) {
            examined = audio.end();
            fruitless = false;
            examine(false);
            buffer.dropBefore(Math.min(settled - CONTEXT_SECONDS, examined));
        }
    }

    @Override
    public void finish() {
        examine(true);
    }

    private void examine(boolean ended) {
        SampleView audio = buffer.audio();
        if (lock != null) {
            settled = lock.printGood(audio, settled, ended);
        }
        if (hints.allowsSitor()) {
            settled = sitor.read(audio, settled, ended, (from, until) -> {
                settled = from;
                searchStartStop(audio.between(audio.start(), until), true);
                lock = null;
            });
        }
        if (!sitor.claimsTheRest()) {
            searchStartStop(audio, ended);
        }
    }

    private void searchStartStop(SampleView audio, boolean ended) {
        double stale = ended ? audio.end() : audio.end() - HELD_SECONDS;
        double before;
        do {
            before = settled;
            if (hints.allowsStartStop() && (ended || audio.end() - settled >= SEARCH_AFTER_SECONDS)) {
                Optional<FskCopy> found = earliest(audio.between(settled, audio.end()));
                fruitless = found.isEmpty() && lock == null && audio.end() - settled > HELD_SECONDS;
                found.filter(copy -> isRipe(copy.real(), stale, audio.end()))
                        .ifPresent(copy -> follow(copy, audio, ended));
            }
        } while (settled > before);
        if (stale > settled) {
            if (lock != null) {
                settled = lock.printUntil(audio, settled, stale, ended);
            }
            settled = Math.max(settled, stale);
        }
    }

    /** The search gives the strongest signal, before which there may be another. */
    private Optional<FskCopy> earliest(SampleView audio) {
        return search.find(audio).map(copy -> {
            SampleView earlier = audio.between(audio.start(), copy.real().get(0).start);
            return earlier.end() - earlier.start() < CONTEXT_SECONDS
                    ? copy
                    : earliest(earlier)
                            .filter(other -> other.real().size() >= FEW_CHARACTERS)
                            .orElse(copy);
        });
    }

    /** Whether waiting for more of the signal would gain nothing, or lose its start. */
    private static boolean isRipe(List<HeardCharacter> real, double stale, double now) {
        return real.size() >= ENOUGH_CHARACTERS
                || real.get(0).start < stale + CONTEXT_SECONDS
                || (real.size() >= FEW_CHARACTERS && real.get(real.size() - 1).start < now - PAUSE_SECONDS);
    }

    private void follow(FskCopy copy, SampleView audio, boolean ended) {
        List<HeardCharacter> real = copy.real();
        double first = real.get(0).start;
        double last = real.get(real.size() - 1).start + copy.tuning().characterSeconds();
        FskLock next = lock;
        if (next == null
                || isBetter(
                        copy, next.tuning(), audio.between(first - copy.tuning().bit(), last))) {
            if (next != null) {
                settled = next.printUntil(audio, settled, first - next.tuning().characterSeconds(), ended);
            }
            if (next != null && next.tuning().resembles(copy.tuning())) {
                next.retune(copy.tuning());
            } else {
                Mode mode = hints.mode(copy.tuning());
                paper.found(Signal.of(mode, first, copy.tuning()));
                Decoder decoder = decoders.apply(mode);
                next = new FskLock(copy.tuning(), code -> paper.print(decoder.decode(code)));
                settled = Math.max(settled, first - copy.tuning().bit());
            }
        }
        lock = next;
        settled = next.printUntil(audio, settled, last, ended);
    }

    private static boolean isBetter(FskCopy copy, FskTuning old, SampleView audio) {
        // Amid a signal, a few characters that fit some other tuning are more likely a burst of interference.
        FskCopy asBefore = FskCopy.of(audio, old);
        double margin = copy.real().size() < FEW_CHARACTERS ? 2 : 1.1;
        return copy.fit(copy.real()) > margin * asBefore.fit(asBefore.real());
    }
}
