package io.ryry.transmitter.telnet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TelnetParserTest {
    @Test
    void functionKeysOfTheCommonTerminalsAreKnownAndOtherSequencesSwallowed() {
        assertThat(parse("\033OP\033[12~\033[[C\033[1;5A\033[15~\033OSx")).containsExactly("F1", "F2", "F3", "x");
    }

    @Test
    void eachWayOfEndingALineIsOneEnter() {
        assertThat(parse("a\r\nb\r\0c\n\r\r"))
                .containsExactly("a", "ENTER", "b", "ENTER", "c", "ENTER", "ENTER", "ENTER");
    }

    @Test
    void optionsAreRefusedAndNeverTakenForText() {
        assertThat(parse("\377\373\030\377\375\001\377\375\040\377\376\001\377\372\030abc\377\377d\377\360x"))
                .containsExactly("fffe18", "fffc20", "x");
    }

    @Property(seed = "1", tries = 300)
    void afterAnyBytesNoControlIsTextAndTheParserRecovers(@ForAll byte[] noise) {
        List<String> events = parse(new String(noise, ISO_8859_1) + "\0\0\377\360\rOK");

        assertThat(events).endsWith("O", "K").hasSizeLessThanOrEqualTo(noise.length + 4);
        assertThat(events).noneMatch(event -> event.charAt(0) < ' ' && event.charAt(0) != 7);
    }

    private static List<String> parse(String input) {
        List<String> events = new ArrayList<>();
        TelnetParser parser = new TelnetParser(new TelnetParser.Listener() {
            @Override
            public void text(int value) {
                events.add(Character.toString(value));
            }

            @Override
            public void key(TelnetParser.Keystroke key) {
                events.add(key.name());
            }

            @Override
            public void reply(byte[] bytes) {
                events.add(HexFormat.of().formatHex(bytes));
            }
        });
        for (byte value : input.getBytes(ISO_8859_1)) {
            parser.accept(value);
        }
        return events;
    }
}
