package io.ryry.teletype;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KeyboardTest {
    private final Machine machine = Machine.with("width", 20);

    private String typed(String keys) {
        return machine.print(
                keys.codePoints()
                        .mapToObj(new Keyboard(machine.settings())::type)
                        .toList(),
                true);
    }

    @Test
    void answersEachKeyAtOnce() {
        Keyboard keyboard = new Keyboard(machine.settings());

        assertThat(keyboard.type('r')).containsExactly(Baudot.LTRS, 0x0A);
        assertThat(keyboard.type('y')).containsExactly(0x15);
        assertThat(keyboard.column()).isEqualTo(2);
    }

    @Test
    void wrapsAtASpaceNearTheMarginOrElseAtTheMargin() {
        assertThat(typed("the quick brown fox " + "x".repeat(17)))
                .isEqualTo("THE QUICK BROWN\nFOX " + "X".repeat(16) + "\nX");
    }

    @Test
    void takesEveryKindOfEnterAsOneLineEnd() {
        assertThat(typed("a\r\nb\r\0c\nnnnn\7\5")).isEqualTo("A\nB\nC\nNNNN\7");
    }

    @Test
    void spellsOutWhatTheMachineLacks() {
        assertThat(typed("5% 1½\né€3")).isEqualTo("5 PCT 1 1/2\nE EUR 3");
        assertThat(typed("9²")).isEqualTo("9 TO THE POWER 2");
    }
}
