package org.perceptlab.lab;

/** A real number. */
public final class RealParameter extends NumberParameter<Double> {
    private final double playRate;

    public RealParameter(About about, double defaultValue, Range range) {
        this(about, defaultValue, range, 0);
    }

    private RealParameter(About about, double defaultValue, Range range, double playRate) {
        super(about, defaultValue, range);
        this.playRate = playRate;
    }

    /** Gives the slider a play button that advances it by so much a second, round and round. */
    public RealParameter playing(double perSecond) {
        return new RealParameter(about(), defaultValue(), range(), perSecond);
    }

    /** How far playing advances it in a second; 0 if it cannot be played. */
    public double playRate() {
        return playRate;
    }

    @Override
    public String allowed() {
        return "a number " + range().inWords();
    }

    @Override
    public Double parse(String text) {
        return check(Numbers.parse(name(), text));
    }

    @Override
    public String format(Double value) {
        return Numbers.exact(value);
    }

    @Override
    public Double check(Double value) {
        return within(value);
    }

    @Override
    public Object toJson(Double value) {
        return value;
    }

    @Override
    public double number(Settings settings) {
        return settings.get(this);
    }

    @Override
    public Double nearest(double number) {
        return number;
    }
}
