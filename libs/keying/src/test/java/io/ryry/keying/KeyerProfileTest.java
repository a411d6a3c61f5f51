package io.ryry.keying;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ryry.input.Options;
import io.ryry.keying.safety.Watchdog;
import io.ryry.keying.serial.Wiring;
import io.ryry.modem.LineFormat;
import io.ryry.wire.config.KeyerConfig;
import io.ryry.wire.config.KeyerConfig.Ability;
import io.ryry.wire.config.TransmitterConfig;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What follows from each keyer's abilities and profile. */
class KeyerProfileTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
        # keyer,    hardware, watchdog, crash guard, refuses
        UART,       true,     true,     false,       sitor-b cw dtmf
        SOFTWARE,   true,     true,     false,       cw dtmf
        TINYFSK,    true,     true,     true,        ascii sitor-b cw dtmf
        SOUND_CARD, true,     true,     false,       ''
        PAPER,      false,    true,     false,       ''
        I_TELEX,    false,    false,    false,       ascii sitor-b cw dtmf
        """)
    void eachKeyerIsGuardedAndRefusesWhatItCannotCarry(
            KeyerConfig.Type type, boolean hardware, boolean watched, boolean guarded, String refused) {
        TransmitterConfig config = config(type, "");

        assertThat(config.keyer().hasHardware()).isEqualTo(hardware);
        assertThat(Watchdog.isNeeded(config)).isEqualTo(watched);
        assertThat(Wiring.staysKeyedInACrash(config)).isEqualTo(guarded);
        assertThat(Stream.of("ascii", "sitor-b", "cw", "dtmf")
                        .filter(mode -> Keyers.profile(config)
                                .refusal(LineFormat.from(Options.of(Map.of("mode", mode))))
                                .isPresent())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(refused);
        assertThat(TransmitterFaults.of(List.of(config))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aKeyerWithItsOwnPttTellsTheCrashGuardHowToUnkey(KeyerConfig.Type type) {
        TransmitterConfig config = config(type, "");

        assertThat(CrashUnkeyer.arguments(config).isEmpty()).isEqualTo(!type.has(Ability.OWN_PTT));
        if (type.has(Ability.OWN_PTT)) {
            assertThat(Keyers.profile(config).keysWithoutPtt()).isPresent();
        }
    }

    @Test
    void theCrashGuardGetsEachPortWithItsCommandAndItsInvertedWire() {
        assertThat(CrashUnkeyer.arguments(Shack.config("keyer: tinyfsk, port: /a, com-ports: {2: /b}", "")))
                .containsExactly("port:5c", "/a", "", "port:5c", "/b", "");
        assertThat(CrashUnkeyer.arguments(Shack.config("port: /a, ptt: rts, ptt-polarity: inverted", "")))
                .containsExactly("port:", "/a", "RTS");
    }

    @ParameterizedTest
    @EnumSource
    void onlyAKeyerThatTakesAKeyboardIsGivenTheMenu(KeyerConfig.Type type) {
        if (type.has(Ability.KEYBOARD)) {
            assertThat(config(type, "menu: true").menu().on()).isTrue();
        } else {
            assertThatThrownBy(() -> config(type, "menu: true")).hasMessageContaining("menu");
        }
    }

    @ParameterizedTest
    @EnumSource
    void onlyARehearsalGuessesAComPort(KeyerConfig.Type type) {
        assertThat(Keyers.profile(config(type, "")).refusal(2).isEmpty()).isEqualTo(type.has(Ability.REHEARSES));
    }

    /** Every service checks an edit so, and only the transmitter has JNA. */
    @Test
    void faultsAreFoundWithoutNativeCode() throws Exception {
        URL library = Keyers.class.getProtectionDomain().getCodeSource().getLocation();
        ClassLoader theRest = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (name.startsWith("com.sun.jna") || name.startsWith("io.ryry.keying")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClass(name, resolve);
            }
        };
        List<TransmitterConfig> all = Stream.of(KeyerConfig.Type.values())
                .map(type -> config(type, ""))
                .toList();

        try (URLClassLoader loader = new URLClassLoader(new URL[] {library}, theRest)) {
            Object faults = loader.loadClass(TransmitterFaults.class.getName())
                    .getMethod("of", List.class)
                    .invoke(null, all);

            assertThat(faults).hasToString(TransmitterFaults.of(all).toString());
        }
    }

    private static TransmitterConfig config(KeyerConfig.Type type, String more) {
        String where = type.has(Ability.SERIAL) ? "port: a, " : type.has(Ability.CALLS) ? "address: 127.0.0.1, " : "";
        return Shack.config(
                "machine: printer, keyer: " + Options.name(type) + ", " + where + more, "baud: 50, alphabet: ita2");
    }
}
