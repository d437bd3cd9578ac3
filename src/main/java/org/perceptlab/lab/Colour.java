package org.perceptlab.lab;

/** The colours of figures: Okabe and Ito's colour-blind-safe set, and neutrals. */
public enum Colour {
    BLUE(0x0072B2, 0x4FA8E8),
    ORANGE(0xE69F00, 0xF0B030),
    GREEN(0x009E73, 0x2CC49A),
    RED(0xD55E00, 0xF07830),
    PURPLE(0xCC79A7, 0xDD94BD),
    SKY(0x56B4E9, 0x9AD6F7),
    YELLOW(0xF0E442, 0xF0E442),
    /** The colour of text. */
    INK(0x1F2328, 0xE6EDF3),
    GREY(0x7A828C, 0x8B949E),
    FAINT(0xE4E8EC, 0x2A3038),
    /** The colour of the background. */
    PAPER(0xFFFFFF, 0x0D1117),
    BLACK(0x000000, 0x000000),
    WHITE(0xFFFFFF, 0xFFFFFF);

    private static final int SERIES = 6;
    private final int light;
    private final int dark;

    Colour(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** The colour of the n-th of several like series, from 0. */
    public static Colour series(int index) {
        return values()[index % SERIES];
    }

    /** Red, green and blue as {@code 0xRRGGBB}. */
    public int rgb(boolean darkTheme) {
        return darkTheme ? dark : light;
    }
}
