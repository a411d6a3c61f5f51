package io.ryry.keying.serial;

import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntUnaryOperator;

/** A serial port driven through termios. It touches no device but the one named, and never clears HUPCL by accident. */
final class LinuxSerialPort implements SerialPort {
    private static final double RATE_TOLERANCE = 0.03;
    private static final int CLOSED = -1;

    private final String path;
    private final boolean hangUpOnClose;
    private final boolean pseudoTerminal;
    private final Adapter adapter;

    /** Calls share the lock and closing takes it alone, so that no call can land on a reused descriptor. */
    private final ReadWriteLock use = new ReentrantReadWriteLock();

    private int fd;

    private LinuxSerialPort(String path, int fd, boolean hangUpOnClose, boolean pseudoTerminal, Adapter adapter) {
        this.path = path;
        this.fd = fd;
        this.hangUpOnClose = hangUpOnClose;
        this.pseudoTerminal = pseudoTerminal;
        this.adapter = adapter;
    }

    @Override
    public Adapter adapter() {
        return adapter;
    }

    static SerialPort open(String path, Wiring wiring) throws IOException {
        if (!Platform.isLinux() || !(Platform.isIntel() || Platform.isARM() || Platform.ARCH.equals("riscv64"))) {
            throw new DeviceAwayException("serial ports need Linux on x86, ARM or RISC-V");
        }
        boolean pseudoTerminal = isPseudoTerminal(path);
        Adapter adapter = Adapter.behind(Path.of(path));
        int fd = Libc.open(path, Libc.O_RDWR | Libc.O_NOCTTY | Libc.O_NONBLOCK | Libc.O_CLOEXEC);
        if (fd < 0) {
            int errno = Native.getLastError();
            String hint = errno == Libc.EACCES ? "; is this user in the dialout group?" : "";
            throw new DeviceAwayException("cannot open " + path + ": " + Libc.strerror(errno) + hint);
        }
        if (Libc.flock(fd, Libc.LOCK_EX | Libc.LOCK_NB) != 0) {
            Libc.close(fd);
            throw new IOException(path + " is in use by another transmitter or program");
        }
        // The kernel has just raised DTR and RTS, so lowering them comes before all else. A port without
        // these lines fails here, which matters only once one of them is used.
        int raised =
                (wiring.restsHigh(Wire.DTR) ? 0 : Libc.TIOCM_DTR) | (wiring.restsHigh(Wire.RTS) ? 0 : Libc.TIOCM_RTS);
        Libc.ioctl(fd, Libc.TIOCMBIC, new int[] {raised});
        // Any other program's open would raise them again. On a pseudo-terminal the ban would outlive this process.
        if (!pseudoTerminal) {
            Libc.ioctl(fd, Libc.TIOCEXCL, Libc.ONE);
        }
        LinuxSerialPort port = new LinuxSerialPort(path, fd, wiring.hangUpOnClose(), pseudoTerminal, adapter);
        try {
            port.configure(9600, 8, false);
            // Some drivers raise the lines again when they are first given a rate.
            Libc.ioctl(fd, Libc.TIOCMBIC, new int[] {raised});
            return port;
        } catch (IOException e) {
            port.close();
            throw e;
        }
    }

    @Override
    public void configure(int baud, int dataBits, boolean longStop) throws IOException {
        byte[] wanted = Termios.raw(baud, dataBits, longStop, hangUpOnClose).bytes();
        require("cannot be set up as a serial port", call(open -> Libc.ioctl(open, Libc.TCSETS2, wanted)));
        Termios taken = new Termios();
        require("cannot be set up as a serial port", call(open -> Libc.ioctl(open, Libc.TCGETS2, taken.bytes())));
        if (Math.abs(taken.baud() - baud) > baud * RATE_TOLERANCE) {
            throw new FormatRefusedException(path + " runs at " + taken.baud() + " baud when asked for " + baud
                    + "; set port-baud, or use keyer: software");
        }
        if (taken.dataBits() != dataBits && !pseudoTerminal) {
            throw new FormatRefusedException(
                    path + " cannot send " + dataBits + " data bits; set eight-bit: true, or use keyer: software");
        }
    }

    @Override
    public void set(Wire wire, boolean asserted) throws IOException {
        int result;
        if (wire == Wire.BREAK) {
            result = call(open -> Libc.ioctl(open, asserted ? Libc.TIOCSBRK : Libc.TIOCCBRK, Libc.ONE));
        } else {
            int[] bit = {bit(wire)};
            result = call(open -> Libc.ioctl(open, asserted ? Libc.TIOCMBIS : Libc.TIOCMBIC, bit));
        }
        if (result == -Libc.ENOTTY || result == -Libc.EINVAL) {
            throw new IOException(
                    path + " has no " + wire
                            + " line; on a pseudo-terminal set ptt: none, and keep motor, data-line and identify.by off dtr and rts");
        }
        require("cannot switch its lines", result);
    }

    @Override
    public boolean isAsserted(Wire wire) throws IOException {
        int[] lines = new int[1];
        require("cannot report its lines", call(open -> Libc.ioctl(open, Libc.TIOCMGET, lines)));
        return (lines[0] & bit(wire)) != 0;
    }

    @Override
    public boolean write(byte value) throws IOException {
        int result = call(open -> Libc.write(open, new byte[] {value}, Libc.ONE).intValue());
        return result != -Libc.EAGAIN && require("cannot be written", result) == 1;
    }

    @Override
    public int read() throws IOException {
        byte[] value = new byte[1];
        int result = call(open -> Libc.read(open, value, Libc.ONE).intValue());
        if (result == -Libc.EAGAIN) {
            return -1;
        }
        if (require("cannot be read", result) == 0) {
            throw new IOException(path + " has been unplugged");
        }
        return value[0] & 0xFF;
    }

    @Override
    public int pending() throws IOException {
        int[] count = new int[1];
        require("cannot be written", call(open -> Libc.ioctl(open, Libc.TIOCOUTQ, count)));
        return count[0];
    }

    @Override
    public void drain() throws IOException {
        // With an argument other than zero this is tcdrain, and sends no break.
        require("cannot be drained", call(open -> Libc.ioctl(open, Libc.TCSBRK, Libc.ONE)));
    }

    @Override
    public void discardOutput() throws IOException {
        NativeLong outputQueue = Libc.ONE;
        require("cannot be flushed", call(open -> Libc.ioctl(open, Libc.TCFLSH, outputQueue)));
    }

    @Override
    public boolean claimRealTime() {
        int[] lowest = {1};
        return Libc.sched_setscheduler(0, Libc.SCHED_FIFO | Libc.SCHED_RESET_ON_FORK, lowest) == 0;
    }

    @Override
    public void close() {
        use.writeLock().lock();
        try {
            if (fd != CLOSED) {
                Libc.close(fd);
                fd = CLOSED;
            }
        } finally {
            use.writeLock().unlock();
        }
    }

    /** The call's result, or its errno negated. */
    private int call(IntUnaryOperator onDescriptor) throws IOException {
        use.readLock().lock();
        try {
            if (fd == CLOSED) {
                throw new IOException(path + " is closed");
            }
            int result;
            do {
                result = onDescriptor.applyAsInt(fd);
                result = result < 0 ? -Native.getLastError() : result;
            } while (result == -Libc.EINTR);
            return result;
        } finally {
            use.readLock().unlock();
        }
    }

    private int require(String problem, int result) throws IOException {
        if (result < 0) {
            throw new IOException(path + " " + problem + ": " + Libc.strerror(-result));
        }
        return result;
    }

    private static int bit(Wire wire) {
        return wire == Wire.DTR ? Libc.TIOCM_DTR : Libc.TIOCM_RTS;
    }

    /** A pseudo-terminal always reports eight data bits, and passes five-bit codes all the same. */
    private static boolean isPseudoTerminal(String path) {
        try {
            return Path.of(path).toRealPath().startsWith("/dev/pts");
        } catch (IOException e) {
            return false;
        }
    }
}
