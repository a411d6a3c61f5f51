package io.ryry.modem.receive;

/** Hands on what a machine would print, with one \n for each line feed and a lone \r only for an overstrike. */
final class PrintedText {
    private final Receiver.Listener listener;
    private final StringBuilder unsent = new StringBuilder();
    private boolean lineHasText;
    private boolean returned;
    private boolean hasFound;

    PrintedText(Receiver.Listener listener) {
        this.listener = listener;
    }

    /** A new signal starts on a new line. */
    void found(Signal signal) {
        endLine();
        flush();
        listener.found(signal);
        hasFound = true;
    }

    boolean hasFound() {
        return hasFound;
    }

    void print(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r') {
                returned = lineHasText;
            } else {
                unsent.append(returned && c != '\n' ? "\r" : "").append(c);
                returned = false;
                lineHasText = c != '\n';
            }
        }
    }

    void endLine() {
        if (lineHasText) {
            print("\n");
        }
    }

    void flush() {
        if (!unsent.isEmpty()) {
            listener.text(unsent.toString());
            unsent.setLength(0);
        }
    }
}
