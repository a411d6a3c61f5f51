package io.ryry.teletype;

/** The five-bit codes that mean the same in every alphabet and in both cases. */
public final class Baudot {
    /** Blank tape, except in MTK-2, where it shifts to Cyrillic. */
    public static final byte RUS = 0x00;

    public static final byte LF = 0x02;
    public static final byte SPACE = 0x04;
    public static final byte CR = 0x08;
    public static final byte FIGS = 0x1B;
    public static final byte LTRS = 0x1F;

    private Baudot() {}
}
