package org.perceptlab.data.stimulus;

import java.util.Optional;
import org.perceptlab.lab.Colour;

/** What one cell of a {@link PixelGrid} shows, with its character in a text grid. */
public enum Pixel {
    RED_VERTICAL('R', "Red, vertical", Colour.RED),
    RED_HORIZONTAL('r', "Red, horizontal", Colour.RED),
    GREEN_VERTICAL('G', "Green, vertical", Colour.GREEN),
    GREEN_HORIZONTAL('g', "Green, horizontal", Colour.GREEN),
    WHITE('o', "White", Colour.WHITE),
    BLACK('#', "Black", Colour.BLACK),
    NOTHING('.', "Nothing", Colour.FAINT);

    private static final Pixel[] ALL = values();
    private final char symbol;
    private final String label;
    private final Colour colour;

    Pixel(char symbol, String label, Colour colour) {
        this.symbol = symbol;
        this.label = label;
        this.colour = colour;
    }

    public static Optional<Pixel> of(int symbol) {
        for (Pixel pixel : ALL) {
            if (pixel.symbol == symbol) {
                return Optional.of(pixel);
            }
        }
        return Optional.empty();
    }

    public char symbol() {
        return symbol;
    }

    public String label() {
        return label;
    }

    public Colour colour() {
        return colour;
    }

    /** Whether it is red or green, and so has an orientation. */
    public boolean coloured() {
        return colour == Colour.RED || colour == Colour.GREEN;
    }

    public boolean blackOrWhite() {
        return this == WHITE || this == BLACK;
    }

    public boolean vertical() {
        return this == RED_VERTICAL || this == GREEN_VERTICAL;
    }

    /** The same colour in the given orientation, if it has one. */
    public Pixel turned(boolean toVertical) {
        return switch (colour) {
            case RED -> toVertical ? RED_VERTICAL : RED_HORIZONTAL;
            case GREEN -> toVertical ? GREEN_VERTICAL : GREEN_HORIZONTAL;
            default -> this;
        };
    }
}
