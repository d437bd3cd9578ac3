package org.perceptlab.models.assignment.network;

import org.perceptlab.models.assignment.PopulationTheory;

/** The dashed curve of Fig. 5E-F, from the error variance of the common feature in each region. */
record Theory(double dx, double dy) {
    static Theory of(Size size, Task.Code code, double noise) {
        PopulationTheory input = new PopulationTheory(2, size.units, Task.POWER / (noise * noise), Task.WIDTH);
        return new Theory(input.totalError(), code == Task.Code.RAMP ? input.rampError() : input.totalError());
    }

    double rate(double distance) {
        return PopulationTheory.swapRate(distance, dx, dy);
    }
}
