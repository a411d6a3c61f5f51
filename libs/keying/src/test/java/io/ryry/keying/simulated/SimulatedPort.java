package io.ryry.keying.simulated;

import io.ryry.keying.serial.Adapter;
import io.ryry.keying.serial.DeviceAwayException;
import io.ryry.keying.serial.SerialPort;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A UART that records what its wires do. */
public class SimulatedPort implements SerialPort {
    /** A time during which a wire was asserted; it ends at infinity while it still is. */
    public record Span(double from, double to) {
        public double length() {
            return to - from;
        }
    }

    public final List<String> framings = new ArrayList<>();
    public final ByteArrayOutputStream written = new ByteArrayOutputStream();
    public final Deque<Integer> arriving = new ArrayDeque<>();
    public boolean unplugged;
    public boolean stalled;
    public Adapter adapter = Adapter.OTHER;
    public boolean imitatesBreak;
    public int opened;
    public double firstByte = Double.NaN;
    public double lastStopBit;
    /** Bytes written while DTR was low, or still going out when it fell. */
    public int unbracketed;

    protected final SimulatedTime time;

    private final Map<Wire, List<Span>> spans = new EnumMap<>(Wire.class);
    private double character;
    private int stuck;

    public SimulatedPort(SimulatedTime time) {
        this.time = time;
    }

    public SerialPort open() throws IOException {
        if (unplugged) {
            throw new DeviceAwayException("the adapter is not there");
        }
        opened++;
        return this;
    }

    @Override
    public Adapter adapter() {
        return adapter;
    }

    public List<Span> spans(Wire wire) {
        return spans.computeIfAbsent(wire, key -> new ArrayList<>());
    }

    public boolean isUp(Wire wire) {
        return !spans(wire).isEmpty() && Double.isInfinite(last(wire).to());
    }

    public Span last(Wire wire) {
        return spans(wire).get(spans(wire).size() - 1);
    }

    @Override
    public void configure(int baud, int dataBits, boolean longStop) throws IOException {
        framings.add(baud + " " + dataBits + (longStop ? " long" : " short"));
        character = (1 + dataBits + (!longStop ? 1 : dataBits == 5 ? 1.5 : 2)) / baud;
    }

    @Override
    public void set(Wire wire, boolean asserted) throws IOException {
        present();
        if (imitatesBreak && wire == Wire.BREAK && !asserted && isUp(wire)) {
            time.pause(0.24);
        }
        move(wire, asserted);
    }

    @Override
    public boolean isAsserted(Wire wire) {
        return isUp(wire);
    }

    @Override
    public boolean write(byte value) throws IOException {
        present();
        if (stalled) {
            stuck++;
            return true;
        }
        written.write(value);
        firstByte = Double.isNaN(firstByte) ? time.seconds() : firstByte;
        lastStopBit = Math.max(lastStopBit, time.seconds()) + character;
        unbracketed += isUp(Wire.DTR) ? 0 : 1;
        return true;
    }

    @Override
    public int read() throws IOException {
        present();
        return arriving.isEmpty() ? -1 : arriving.remove();
    }

    @Override
    public int pending() {
        return stuck;
    }

    @Override
    public void drain() {}

    @Override
    public void discardOutput() {
        stuck = 0;
    }

    @Override
    public boolean claimRealTime() {
        return true;
    }

    @Override
    public void close() {
        move(Wire.DTR, false);
        move(Wire.RTS, false);
    }

    private void move(Wire wire, boolean asserted) {
        if (asserted && !isUp(wire)) {
            spans(wire).add(new Span(time.seconds(), Double.POSITIVE_INFINITY));
        } else if (!asserted && isUp(wire)) {
            spans(wire).set(spans(wire).size() - 1, new Span(last(wire).from(), time.seconds()));
            unbracketed += wire == Wire.DTR && time.seconds() < lastStopBit - 1e-4 ? 1 : 0;
        }
    }

    private void present() throws IOException {
        if (unplugged) {
            throw new IOException("the adapter has been unplugged");
        }
    }
}
