package org.perceptlab.models.spacetime;

import java.util.List;
import java.util.stream.Stream;
import org.perceptlab.lab.Claim;
import org.perceptlab.lab.Model;

/** The declaration of this model for the catalogue. */
public final class SpacetimeModel {
    public static final Model MODEL = new Model(
            "spacetime",
            "Space-time binding",
            "Kraikivski, P. (2024). A mechanistic model of perceptual binding predicts that binding mechanism is robust"
                    + " against noise. Entropy 26, 133. doi:10.3390/e26020133",
            List.of(DeterministicExperiment.EXPERIMENT, StochasticExperiment.EXPERIMENT, EntropyExperiment.EXPERIMENT),
            SpacetimeModel::claims);

    private SpacetimeModel() {}

    private static List<Claim> claims() {
        return Stream.of(DeterministicClaims.all(), NoiseClaims.all(), EntropyClaims.all())
                .flatMap(List::stream)
                .toList();
    }
}
