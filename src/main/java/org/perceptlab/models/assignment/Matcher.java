package org.perceptlab.models.assignment;

import org.perceptlab.numerics.LinearAssignment;

/**
 * Pairs two regions' estimates at the least summed squared distance (Section 2.2). Estimates are stored object by
 * object, each with its common features in a row. For one thread at a time.
 */
final class Matcher {
    private final int objects;
    private final int common;
    private final double[] cost;
    private final LinearAssignment solver;

    Matcher(int objects, int common) {
        this.objects = objects;
        this.common = common;
        cost = new double[objects * objects];
        solver = new LinearAssignment(objects);
    }

    /** The squared distances, a row for each of X's estimates, in an array that the next call overwrites. */
    double[] costs(double[] x, double[] y) {
        for (int i = 0; i < objects; i++) {
            for (int j = 0; j < objects; j++) {
                double sum = 0;
                for (int k = 0; k < common; k++) {
                    double gap = x[i * common + k] - y[j * common + k];
                    sum += gap * gap;
                }
                cost[i * objects + j] = sum;
            }
        }
        return cost;
    }

    /** The partner in Y of each of X's estimates, in an array that the next call overwrites. */
    int[] match(double[] x, double[] y) {
        return solver.solve(costs(x, y));
    }

    /** Whether {@link #match} pairs any estimate with one of another object; mostly known without solving. */
    boolean errs(double[] x, double[] y) {
        if (anySwapPays(x, y)) {
            return true;
        }
        // Two objects can only swap, and on a line the best pairing keeps the order.
        if (objects == 2 || common == 1) {
            return false;
        }
        int[] partner = match(x, y);
        for (int i = 0; i < objects; i++) {
            if (partner[i] != i) {
                return true;
            }
        }
        return false;
    }

    /** Swapping two partners changes the cost by 2 (x_i - x_j) . (y_i - y_j). */
    private boolean anySwapPays(double[] x, double[] y) {
        for (int i = common; i < x.length; i += common) {
            for (int j = 0; j < i; j += common) {
                double product = 0;
                for (int k = 0; k < common; k++) {
                    product += (x[i + k] - x[j + k]) * (y[i + k] - y[j + k]);
                }
                if (product < 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
