package io.ryry.transmitter.playout;

import io.ryry.keying.simulated.SimulatedPort;
import io.ryry.keying.simulated.SimulatedTime;
import io.ryry.teletype.Decoder;
import io.ryry.teletype.Keyboard;
import io.ryry.teletype.PageSettings;
import java.io.IOException;

/** A machine with a keyboard. On a loop, what is sent comes back after a delay, and the keys print by themselves. */
final class KeyboardPort extends SimulatedPort {
    private static final double KEY_SECONDS = 0.3;

    private final PageSettings page;
    private final boolean loop;
    private final double delay;
    private final Decoder typeBox;
    private final StringBuilder paper = new StringBuilder();
    private double openUntil;
    private boolean garblesNext;

    KeyboardPort(SimulatedTime time, PageSettings page, boolean loop, double delay) {
        super(time);
        this.page = page;
        this.loop = loop;
        this.delay = delay;
        typeBox = new Decoder(page, false);
    }

    @Override
    public boolean write(byte value) throws IOException {
        if (time.seconds() >= openUntil) {
            int code = garblesNext ? value | 0x11 : value;
            garblesNext = false;
            paper.append(typeBox.decode(code));
            if (loop) {
                time.in(delay, () -> arriving.add(code & 0xFF));
            }
        }
        return super.write(value);
    }

    /** Returns how long the typing will take. */
    double type(String text) {
        Keyboard keyboard = new Keyboard(page);
        double at = 0;
        for (int i = 0; i < text.length(); i++) {
            for (byte code : keyboard.type(text.charAt(i))) {
                at += KEY_SECONDS;
                time.in(at, () -> paper.append(loop ? typeBox.decode(code) : ""));
                time.in(at + delay, () -> arriving.add((int) code));
            }
        }
        return at + delay;
    }

    /** A loop is open meanwhile, so that some codes are lost and the next is garbled. The UART reads one zero. */
    void pressBreak(double seconds) {
        openUntil = loop ? time.seconds() + seconds : 0;
        garblesNext = loop;
        time.in(delay, () -> arriving.add(0));
    }

    /** What has been printed since the last call. */
    String tearOff() {
        String sheet = paper.toString().replace("\r", "");
        paper.setLength(0);
        return sheet;
    }
}
