package org.perceptlab.testing;

import java.util.List;
import org.perceptlab.lab.About;
import org.perceptlab.lab.Axis;
import org.perceptlab.lab.Colour;
import org.perceptlab.lab.Experiment;
import org.perceptlab.lab.Figure;
import org.perceptlab.lab.Layer;
import org.perceptlab.lab.Model;
import org.perceptlab.lab.Quantity;
import org.perceptlab.lab.Range;
import org.perceptlab.lab.RealParameter;
import org.perceptlab.lab.Result;
import org.perceptlab.lab.Table;
import org.perceptlab.numerics.Spacing;

/** The model of the guide in docs/architecture.md. */
public final class CoolingModel {
    static final RealParameter RATE = new RealParameter(
            About.of("rate", "k", "Cooling rate", "How fast heat leaves.").withUnit("1/s"),
            0.5,
            Range.of(0.01, 100).slider(0.1, 2));
    static final Quantity HALF_LIFE = Quantity.number("half_life", "Half-life", "s");

    static final Experiment CURVE = Experiment.named("cooling.curve", "Cooling curve")
            .shows("A warm body nears the temperature of the room.", "Newton (1701)")
            .equations("T(t) = e^{-kt}")
            .parameters(RATE)
            .summary(HALF_LIFE)
            .runs((settings, run) -> {
                double rate = settings.get(RATE);
                double[] t = Spacing.linear(0, 10, 101);
                double[] excess = Spacing.map(t, time -> Math.exp(-rate * time));
                Figure curve = Figure.of("curve", "Cooling", Axis.linear("Time", "s"), Axis.linear("Excess", "K"))
                        .with(new Layer.Line("", t, excess, Colour.RED));
                return Result.of(settings)
                        .number(HALF_LIFE, Math.log(2) / rate)
                        .table("curve", () -> Table.empty().with("t", t).with("excess", excess))
                        .figures(() -> List.of(curve))
                        .build();
            });

    public static final Model MODEL = new Model("cooling", "Cooling", "Newton (1701)", List.of(CURVE), List::of);

    private CoolingModel() {}
}
