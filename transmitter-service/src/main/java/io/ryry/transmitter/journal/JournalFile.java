package io.ryry.transmitter.journal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.ryry.input.BadInputException;
import io.ryry.wire.Json;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.jboss.logging.Logger;

/**
 * A header line, then one record a line: its CRC-32 and its JSON. Zeros follow, as room that a full disk cannot take
 * away. It uses no channel for writing, since an interrupt would close one. Not thread-safe, but for {@link #sync}.
 */
final class JournalFile {
    /** Enough for the progress of some hours of sending. */
    static final int RESERVE = 256 * 1024;

    private static final Logger LOG = Logger.getLogger(JournalFile.class);
    private static final int VERSION = 1;
    private static final String MAGIC = "ryry-journal ";
    private static final byte[] HEADER = (MAGIC + VERSION + "\n").getBytes(US_ASCII);
    private static final int CRC_CHARS = 9;
    private static final int LONGEST_RECORD = 16 << 20;
    private static final int GROWTH = 64 * 1024;

    /** Opens a file for writing. Tests use it to fill the disk. */
    interface Disk {
        Disk REAL = path -> new RandomAccessFile(path.toFile(), "rw");

        RandomAccessFile open(Path path) throws IOException;

        default void sync(RandomAccessFile file) throws IOException {
            file.getFD().sync();
        }
    }

    private final Path path;
    private final Disk disk;
    private final RandomAccessFile file;
    private long size;

    JournalFile(Path path, Disk disk) throws IOException {
        this.path = path;
        this.disk = disk;
        this.file = disk.open(path);
    }

    static byte[] encode(JournalRecord entry) {
        byte[] json = Json.bytes(entry);
        byte[] line = Arrays.copyOf(crc(json, 0).getBytes(US_ASCII), CRC_CHARS + json.length + 1);
        System.arraycopy(json, 0, line, CRC_CHARS, json.length);
        line[line.length - 1] = '\n';
        return line;
    }

    /** Passes on every intact record. A torn last one is overwritten by the next append. */
    void replay(Consumer<JournalRecord> entries) throws IOException {
        int damaged = 0;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(path))) {
            ByteArrayOutputStream line = new ByteArrayOutputStream();
            long read = 0;
            for (int c = in.read(); c >= 0; c = in.read()) {
                read++;
                if (c == '\n') {
                    damaged += (size == 0 && isHeader(line.toString(US_ASCII))) || apply(line.toByteArray(), entries)
                            ? 0
                            : 1;
                    line.reset();
                    size = read;
                } else if (c != 0 && line.size() < LONGEST_RECORD) {
                    line.write(c);
                }
            }
        }
        if (damaged > 0) {
            LOG.warnf("%s: skipped %d damaged records", path, damaged);
        }
    }

    /** Appends, provided that {@code reserve} bytes of room are left after it. */
    void append(byte[] record, int reserve) throws IOException {
        int header = size == 0 ? HEADER.length : 0;
        long needed = size + header + record.length + reserve;
        for (long length = file.length(); length < needed; length += GROWTH) {
            file.seek(length);
            file.write(new byte[GROWTH]);
        }
        file.seek(size);
        file.write(HEADER, 0, header);
        file.write(record);
        size += header + record.length;
    }

    long size() {
        return size;
    }

    void sync() throws IOException {
        disk.sync(file);
    }

    void moveTo(Path target) throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    void close() throws IOException {
        file.close();
    }

    /** Makes the creation, renaming or removal of a folder's files last over a power cut. */
    static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            LOG.debug("This file system cannot sync a folder", e);
        }
    }

    private boolean isHeader(String line) {
        if (!line.matches(MAGIC + "\\d{1,9}")) {
            return false;
        }
        int version = Integer.parseInt(line.substring(MAGIC.length()));
        if (version > VERSION) {
            throw new BadInputException(
                    path + " is a journal of version " + version + ", from a newer ryry; this one reads " + VERSION
                            + ". Upgrade, or move the file away to start with an empty queue");
        }
        return true;
    }

    private static boolean apply(byte[] line, Consumer<JournalRecord> entries) {
        if (line.length <= CRC_CHARS || !new String(line, 0, CRC_CHARS, US_ASCII).equals(crc(line, CRC_CHARS))) {
            return false;
        }
        try {
            entries.accept(Json.MAPPER.readValue(line, CRC_CHARS, line.length - CRC_CHARS, JournalRecord.class));
            return true;
        } catch (IOException | BadInputException e) {
            return false;
        }
    }

    private static String crc(byte[] bytes, int from) {
        CRC32 crc = new CRC32();
        crc.update(bytes, from, bytes.length - from);
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " ";
    }
}
