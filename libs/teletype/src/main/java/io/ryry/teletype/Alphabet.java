package io.ryry.teletype;

/** What a receiver can print. For ASCII and MORSE a code is the ASCII value of the character. */
public enum Alphabet {
    US,
    ITA2,
    WEATHER,
    FRACTIONS,
    TDD,
    ASCII,
    MORSE,
    /** The Soviet MTK-2: ITA2 with a third case for Cyrillic. */
    MTK2;

    /** Whether codes have five bits, in a letters and a figures case. */
    public boolean isBaudot() {
        return this != ASCII && this != MORSE;
    }
}
