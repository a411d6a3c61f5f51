/* Gives pseudo-terminals the DTR, RTS and break lines that they lack, and logs each change and each byte written.
 *
 *   gcc -shared -fPIC -o line_tap.so line_tap.c
 *   LINE_TAP=lines.log LINE_TAP_DATA=data.log LD_PRELOAD=./line_tap.so PROGRAM
 *
 * Rows of LINE_TAP:      SECONDS dtr=0|1 rts=0|1 break=0|1 pty=N
 * Rows of LINE_TAP_DATA: SECONDS byte=VALUE pty=N
 * SECONDS is on the monotonic clock, and N names /dev/pts/N.
 * It does not imitate the kernel raising the lines on open or dropping them on close.
 */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/sysmacros.h>
#include <time.h>
#include <unistd.h>

enum { PTY_MAJOR = 136, PTYS = 4096, BREAKING = 1 << 30 };

static _Atomic int lines[PTYS];
static int line_log = -1, data_log = -1;

static int open_log(const char *variable) {
    const char *path = getenv(variable);
    return path ? open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0644) : -1;
}

__attribute__((constructor)) static void open_logs(void) {
    line_log = open_log("LINE_TAP");
    data_log = open_log("LINE_TAP_DATA");
}

/* The number of the pseudo-terminal, or -1 for any other file. */
static int pty(int fd) {
    struct stat s;
    int saved = errno;
    int found = fstat(fd, &s) == 0 && S_ISCHR(s.st_mode) && major(s.st_rdev) == PTY_MAJOR && minor(s.st_rdev) < PTYS;
    errno = saved;
    return found ? (int)minor(s.st_rdev) : -1;
}

/* One write for each row, so that rows of several threads never mix. */
static void row(int log, const char *fields, int n) {
    struct timespec now;
    char text[96];
    clock_gettime(CLOCK_MONOTONIC, &now);
    int length = snprintf(text, sizeof text, "%ld.%06ld %s pty=%d\n", (long)now.tv_sec, now.tv_nsec / 1000, fields, n);
    if (log >= 0) syscall(SYS_write, log, text, length);
}

static int record(int n, int now) {
    char fields[32];
    snprintf(fields, sizeof fields, "dtr=%d rts=%d break=%d", !!(now & TIOCM_DTR), !!(now & TIOCM_RTS), !!(now & BREAKING));
    row(line_log, fields, n);
    return 0;
}

int ioctl(int fd, unsigned long request, ...) {
    va_list args;
    va_start(args, request);
    int *bits = va_arg(args, int *);
    va_end(args);
    int n = pty(fd);
    if (n >= 0) {
        switch (request) {
        case TIOCMGET: *bits = lines[n] & ~BREAKING; return 0;
        case TIOCMSET: return record(n, lines[n] = (lines[n] & BREAKING) | *bits);
        case TIOCMBIS: return record(n, lines[n] |= *bits);
        case TIOCMBIC: return record(n, lines[n] &= ~*bits);
        case TIOCSBRK: return record(n, lines[n] |= BREAKING);
        case TIOCCBRK: return record(n, lines[n] &= ~BREAKING);
        }
    }
    return syscall(SYS_ioctl, fd, request, bits);
}

ssize_t write(int fd, const void *bytes, size_t count) {
    ssize_t written = syscall(SYS_write, fd, bytes, count);
    int n = data_log >= 0 && fd > STDERR_FILENO && written > 0 ? pty(fd) : -1;
    for (ssize_t i = 0; n >= 0 && i < written; i++) {
        char fields[16];
        snprintf(fields, sizeof fields, "byte=%d", ((const unsigned char *)bytes)[i]);
        row(data_log, fields, n);
    }
    return written;
}
