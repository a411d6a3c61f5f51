package io.ryry.keying.serial;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The kernel's {@code struct termios2}, which takes any whole baud rate. */
final class Termios {
    private static final int BYTES = 44;
    private static final int CFLAG = 8;
    private static final int VMIN = 17 + 6;
    private static final int ISPEED = 36;
    private static final int OSPEED = 40;

    private static final int CSIZE_SHIFT = 4;
    private static final int CSTOPB = 0x40;
    private static final int CREAD = 0x80;
    private static final int HUPCL = 0x400;
    private static final int CLOCAL = 0x800;
    private static final int BOTHER = 0x1000;

    private final ByteBuffer fields = ByteBuffer.allocate(BYTES).order(ByteOrder.nativeOrder());

    /**
     * No translation, echo or flow control: flow control would move RTS, which may be keying a radio. With no input
     * flags, BREAK is read as a zero.
     */
    static Termios raw(int baud, int dataBits, boolean longStop, boolean hangUpOnClose) {
        Termios termios = new Termios();
        int control = BOTHER | CREAD | CLOCAL | ((dataBits - 5) << CSIZE_SHIFT);
        termios.fields
                .putInt(CFLAG, control | (longStop ? CSTOPB : 0) | (hangUpOnClose ? HUPCL : 0))
                // With a minimum of one byte, an empty read is EAGAIN and only a hang-up reads as zero.
                .put(VMIN, (byte) 1)
                .putInt(ISPEED, baud)
                .putInt(OSPEED, baud);
        return termios;
    }

    byte[] bytes() {
        return fields.array();
    }

    int baud() {
        return fields.getInt(OSPEED);
    }

    int dataBits() {
        return 5 + ((fields.getInt(CFLAG) >> CSIZE_SHIFT) & 3);
    }
}
