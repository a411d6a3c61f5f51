package io.ryry.keying.simulated;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One recorded call with piTelex. */
public record Transcript(List<Row> rows) {
    public static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private static final Pattern ROW =
            Pattern.compile("\\s*([\\d.]+) (P>T|T>P) (?:((?:\\p{XDigit}{2} ?)+)  #.*|\\(TCP close\\))");

    /** The hex is empty where the connection was closed. */
    public record Row(double at, boolean fromPiTelex, String hex) {}

    /** The sections under those titles, in that part of the file. */
    public static Transcript of(String file, int part, String... titles) {
        List<Row> rows = new ArrayList<>();
        boolean wanted = false;
        for (String line : read(file).split("# ===== Part ", -1)[part].lines().toList()) {
            Matcher row = ROW.matcher(line);
            if (line.startsWith("## ")) {
                wanted = List.of(titles).stream().anyMatch(title -> line.startsWith("## " + title));
            } else if (wanted && row.matches()) {
                String hex = row.group(3) == null ? "" : row.group(3).strip();
                rows.add(new Row(Double.parseDouble(row.group(1)), row.group(2).equals("P>T"), hex));
            }
        }
        if (rows.isEmpty()) {
            throw new AssertionError("no such call in " + file);
        }
        return new Transcript(rows);
    }

    /** A connection on which one side's bytes arrive when they did. */
    public SimulatedSocket play(boolean piTelex, SimulatedTime time) {
        SimulatedSocket socket = new SimulatedSocket();
        double tie = 0;
        for (Row row : rows) {
            tie += 1e-6;
            if (row.fromPiTelex() == piTelex) {
                time.in(
                        row.at() + tie,
                        row.hex().isEmpty() ? socket::closeFarEnd : () -> socket.arrive(HEX.parseHex(row.hex())));
            }
        }
        return socket;
    }

    public List<byte[]> packets(boolean piTelex) {
        return rows.stream()
                .filter(row -> row.fromPiTelex() == piTelex && !row.hex().isEmpty())
                .map(row -> HEX.parseHex(row.hex()))
                .toList();
    }

    /** The payloads of one type of packet, joined. */
    public static byte[] payloads(List<byte[]> packets, int type) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        packets.stream().filter(packet -> packet[0] == type).forEach(packet -> joined.write(packet, 2, packet[1]));
        return joined.toByteArray();
    }

    private static String read(String file) {
        try (InputStream in = Transcript.class.getResourceAsStream("/i-telex/" + file + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
