package io.ryry.keying.serial;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import io.ryry.input.DiskSpace;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The Linux calls behind a serial port. The numbers are those of the kernel's asm-generic headers, which x86, ARM and
 * RISC-V share.
 */
final class Libc {
    static {
        // First, since any use of JNA unpacks its native library, and a full disk would leave the ports shut for good.
        String cache = System.getenv().getOrDefault("XDG_CACHE_HOME", System.getProperty("user.home"));
        Path memory = Path.of("/dev/shm");
        if (Files.isWritable(memory)
                && Stream.of(System.getProperty("jna.tmpdir", cache), System.getProperty("java.io.tmpdir"))
                        .anyMatch(folder -> DiskSpace.of(Path.of(folder)).isFull())) {
            System.setProperty("jna.tmpdir", memory.toString());
        }
    }

    static final int O_RDWR = 0x2;
    static final int O_NOCTTY = 0x100;
    static final int O_NONBLOCK = 0x800;
    static final int O_CLOEXEC = 0x80000;
    static final int LOCK_EX = 2;
    static final int LOCK_NB = 4;

    static final int SCHED_FIFO = 1;
    static final int SCHED_RESET_ON_FORK = 0x40000000;

    static final int EINTR = 4;
    static final int EAGAIN = 11;
    static final int EACCES = 13;
    static final int EINVAL = 22;
    static final int ENOTTY = 25;

    static final NativeLong TCSBRK = request(0x5409);
    static final NativeLong TCFLSH = request(0x540B);
    static final NativeLong TIOCEXCL = request(0x540C);
    static final NativeLong TIOCOUTQ = request(0x5411);
    static final NativeLong TIOCMGET = request(0x5415);
    static final NativeLong TIOCMBIS = request(0x5416);
    static final NativeLong TIOCMBIC = request(0x5417);
    static final NativeLong TIOCSBRK = request(0x5427);
    static final NativeLong TIOCCBRK = request(0x5428);
    static final NativeLong TCGETS2 = request(0x802C542AL);
    static final NativeLong TCSETS2 = request(0x402C542BL);
    static final NativeLong ONE = new NativeLong(1);

    static final int TIOCM_DTR = 0x2;
    static final int TIOCM_RTS = 0x4;

    static {
        // The process's own symbols rather than libc's, so that a preloaded library such as line_tap is honoured.
        Native.register(Libc.class, NativeLibrary.getProcess());
    }

    private Libc() {}

    static native int open(String path, int flags);

    static native int close(int fd);

    static native int flock(int fd, int operation);

    static native NativeLong read(int fd, byte[] buffer, NativeLong count);

    static native NativeLong write(int fd, byte[] buffer, NativeLong count);

    static native int ioctl(int fd, NativeLong request, int[] argument);

    static native int ioctl(int fd, NativeLong request, byte[] argument);

    static native int ioctl(int fd, NativeLong request, NativeLong argument);

    static native int sched_setscheduler(int thread, int policy, int[] priority);

    static native String strerror(int errno);

    private static NativeLong request(long number) {
        return new NativeLong(number, true);
    }
}
