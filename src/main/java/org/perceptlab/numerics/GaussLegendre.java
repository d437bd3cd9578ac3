package org.perceptlab.numerics;

import java.util.function.DoubleUnaryOperator;

/** A Gauss-Legendre rule on [0, 1], exact for polynomials of degree below twice its number of nodes. Immutable. */
public final class GaussLegendre {
    private final double[] nodes;
    private final double[] weights;

    /** Finds the nodes by Newton's method; Commons Math builds every smaller rule first, which delays the start. */
    public GaussLegendre(int count) {
        nodes = new double[count];
        weights = new double[count];
        for (int i = 0; i < (count + 1) / 2; i++) {
            double root = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope;
            double step;
            do {
                double value = 1;
                double previous = 0;
                for (int degree = 1; degree <= count; degree++) {
                    double next = ((2 * degree - 1) * root * value - (degree - 1) * previous) / degree;
                    previous = value;
                    value = next;
                }
                slope = count * (root * value - previous) / (root * root - 1);
                step = value / slope;
                root -= step;
            } while (Math.abs(step) > 1e-15);
            nodes[i] = (1 - root) / 2;
            nodes[count - 1 - i] = (1 + root) / 2;
            weights[i] = 1 / ((1 - root * root) * slope * slope);
            weights[count - 1 - i] = weights[i];
        }
    }

    public int size() {
        return nodes.length;
    }

    public double node(int index) {
        return nodes[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integrate(DoubleUnaryOperator function, double from, double to) {
        double sum = 0;
        for (int i = 0; i < nodes.length; i++) {
            sum += weights[i] * function.applyAsDouble(from + (to - from) * nodes[i]);
        }
        return sum * (to - from);
    }
}
