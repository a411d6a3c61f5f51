package io.ryry.system;

import io.ryry.testkit.Tools;
import java.io.IOException;

/** Hamlib's dummy radio behind a real rigctld on loopback. */
final class SimulatedRadio implements AutoCloseable {
    private final int port;
    private final Process rigctld;

    SimulatedRadio(int port) throws IOException {
        this.port = port;
        String program = Tools.require("rigctld").toString();
        rigctld = new ProcessBuilder(program, "-m", "1", "-P", "RIG", "-T", "127.0.0.1", "-t", "" + port).start();
    }

    /** "1" while it is keyed, and "0" while it is not. */
    String ptt() {
        return Tools.output("rigctl", "-m", 2, "-r", "127.0.0.1:" + port, "t").strip();
    }

    @Override
    public void close() {
        rigctld.destroyForcibly().onExit().join();
    }
}
