package io.ryry.modem.receive;

import io.ryry.modem.Mode;
import io.ryry.modem.Sitor;
import io.ryry.teletype.Baudot;
import io.ryry.teletype.Decoder;
import org.jspecify.annotations.Nullable;

/**
 * Prints the SITOR-B in the sound that {@link FskDemodulator} holds. It has the first turn, since other signals do not
 * pass for SITOR-B, whereas start and stop bits can be read into anything.
 */
final class SitorReader {
    private static final double SEARCH_AFTER_SECONDS = 2.9;
    /** Longer than a rule of hyphens, and less than the sound is held. */
    private static final double UNCLEAR_SECONDS = 14;

    private static final double LAST_REPEATS_SECONDS = 1;
    private static final double LEAST_CERTAINTY = 0.35;
    private static final double SURE = 0.99;
    private static final String LOST = "*";

    private final SitorSearch search;
    private final Decoder decoder;
    private final PrintedText paper;
    private @Nullable SitorLock lock;
    private boolean claims;
    private boolean inText;
    /** The line end that starts a receiver is no part of the text. */
    private boolean opening;

    private int endSignals;

    /** Prints whatever other signal came before a new one of SITOR-B. */
    interface Earlier {
        void print(double from, double until);
    }

    SitorReader(FskHints hints, Decoder decoder, PrintedText paper) {
        this.search = new SitorSearch(hints);
        this.decoder = decoder;
        this.paper = paper;
    }

    /** Reads on from {@code settled}, and returns the time up to which all is printed now. */
    double read(SampleView audio, double settled, boolean ended, Earlier earlier) {
        if (lock != null && settled > Math.max(0, lock.position())) {
            lock = null;
        }
        double done = copy(audio, settled, ended);
        boolean heard = lock != null;
        while (ended || audio.end() - done >= SEARCH_AFTER_SECONDS) {
            SitorSearch.Finding found =
                    search.find(audio.between(done, audio.end())).orElse(null);
            heard = found != null;
            if (found == null || !found.isClear()) {
                break;
            }
            double before = done;
            follow(found, before, earlier);
            done = copy(audio, before, ended);
            if (done <= before) {
                break;
            }
        }
        double rest = audio.end() - done;
        claims = (lock != null && rest < LAST_REPEATS_SECONDS) || (heard && !ended && rest < UNCLEAR_SECONDS);
        return done;
    }

    /** Whether the sound that is not yet printed seems to be SITOR-B as well. */
    boolean claimsTheRest() {
        return claims;
    }

    private double copy(SampleView audio, double settled, boolean ended) {
        SitorLock current = lock;
        if (current == null) {
            return settled;
        }
        current.copy(audio, ended, this::print);
        return Math.max(settled, current.position());
    }

    /** A signal that has only slipped in time goes on where it was, on the same line and in the same case. */
    private void follow(SitorSearch.Finding found, double settled, Earlier earlier) {
        BitClock clock = found.clock();
        if (lock != null && lock.tuning().resembles(found.tuning())) {
            while (clock.after(Sitor.BITS).start() < settled) {
                clock = clock.after(Sitor.PAIR_BITS);
            }
        } else {
            earlier.print(settled, clock.start());
            paper.found(Signal.of(Mode.SITOR_B, clock.start(), found.tuning()));
            begin();
        }
        lock = new SitorLock(found.tuning(), clock);
    }

    private void begin() {
        paper.endLine();
        decoder.decode(Baudot.LTRS);
        opening = true;
        inText = false;
    }

    private void print(SitorCharacter character) {
        if (character.certainty() < LEAST_CERTAINTY) {
            paper.print(inText ? LOST : "");
            return;
        }
        int code = character.code();
        if (code == Baudot.CR && character.certainty() < SURE) {
            // A false one would overprint the line, and a true one is not missed.
            return;
        }
        inText = code < SitorCharacter.IDLE;
        endSignals = code == SitorCharacter.END ? endSignals + 1 : 0;
        if (endSignals == 2) {
            begin();
        } else if (inText) {
            String printed = decoder.decode(code);
            paper.print(opening && code == Baudot.LF ? "" : printed);
            opening &= printed.isEmpty() || code == Baudot.CR;
        }
    }
}
