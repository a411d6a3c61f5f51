package io.ryry.transmitter.telex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.ryry.keying.itelex.TelexSocket;
import io.ryry.keying.simulated.SimulatedSocket;
import io.ryry.keying.simulated.SimulatedTime;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A 50-baud machine on i-Telex hardware, as the one that is called. Like that, it prints what it holds after a drop. */
public final class SimulatedMachine {
    private static final double CODE_SECONDS = 0.15;
    private static final String DATE_LINE = "\r\n10.03.2027  12:00\r\n";

    public final TelexPaper paper = new TelexPaper();
    public final List<Call> calls = new ArrayList<>();

    public double acknowledgeEvery = 1;
    public boolean absent;
    public String rejection;
    public boolean jammed;
    public boolean mute;
    public int bytesARead = Integer.MAX_VALUE;

    /** The most codes that have waited for the printer. */
    public int mostHeld;

    private final SimulatedTime time;

    public SimulatedMachine(SimulatedTime time) {
        this.time = time;
    }

    public TelexSocket connect() {
        Call call = new Call();
        calls.add(call);
        return call;
    }

    public Call call() {
        return calls.get(calls.size() - 1);
    }

    /** Date lines are left out. */
    public List<String> lines() {
        return paper.toString()
                .lines()
                .filter(line -> !line.isEmpty() && !DATE_LINE.contains("\n" + line + "\r"))
                .toList();
    }

    public final class Call extends SimulatedSocket {
        public final double began = time.seconds();
        public int extension = -1;
        public boolean ended;
        public boolean interruptedDateLine;

        /** How long the printer has stood still between the first code of the text and its last. */
        public double stoodStill;

        private final Deque<Integer> held = new ArrayDeque<>();
        private int count;
        private boolean over;
        private double ranDryAt = Double.NaN;

        Call() {
            bytesARead = SimulatedMachine.this.bytesARead;
            if (rejection != null) {
                arrive((byte) 4, (byte) rejection.length());
                arrive(rejection.getBytes(ISO_8859_1));
                drop();
            }
        }

        public void drop() {
            over = true;
            closeFarEnd();
        }

        @Override
        public boolean isConnected() throws IOException {
            if (absent) {
                throw new IOException("no connection (connection refused)");
            }
            return true;
        }

        @Override
        public void write(byte[] packet) {
            super.write(packet);
            if (over || mute) {
                return;
            }
            if (packet.length != 2 + packet[1]) {
                throw new AssertionError("a write is not one whole packet");
            }
            switch (packet[0]) {
                case 7 -> arrive(new byte[] {7, 1, 1});
                case 1 -> start(packet[2]);
                case 2 -> hold(packet);
                case 3 -> {
                    ended = true;
                    drop();
                }
                default -> {}
            }
        }

        private void start(int dialled) {
            extension = dialled;
            byte[] dateLine = paper.type(DATE_LINE);
            arrive(dateLine);
            count = -dateLine[1];
            print();
            acknowledge();
        }

        private void hold(byte[] packet) {
            interruptedDateLine |= count < 0;
            if (held.isEmpty() && !Double.isNaN(ranDryAt)) {
                stoodStill += Math.max(0, time.seconds() - ranDryAt - CODE_SECONDS);
            }
            for (int i = 2; i < packet.length; i++) {
                held.add((int) packet[i]);
            }
            mostHeld = Math.max(mostHeld, held.size());
        }

        private void print() {
            if (count < 0) {
                count++;
            } else if (!held.isEmpty() && !jammed) {
                paper.print(held.remove());
                count++;
                ranDryAt = time.seconds();
            }
            if (!(over || closed) || (!held.isEmpty() && !jammed)) {
                time.in(CODE_SECONDS, this::print);
            }
        }

        private void acknowledge() {
            if (!over && !closed) {
                if (!mute) {
                    arrive((byte) 6, (byte) 1, (byte) count);
                }
                time.in(acknowledgeEvery, this::acknowledge);
            }
        }
    }
}
