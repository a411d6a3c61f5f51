package io.ryry.wire.config;

/**
 * Something wrong in station.yaml or in a file that it names.
 *
 * @param line from 1; 0 for the file as a whole
 * @param fault true if it must be mended, false if it is only probably a mistake
 */
public record Finding(String file, int line, String problem, boolean fault) {
    public String place() {
        return line == 0 ? file : file + ":" + line;
    }

    @Override
    public String toString() {
        return place() + ": " + problem;
    }
}
