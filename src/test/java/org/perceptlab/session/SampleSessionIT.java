package org.perceptlab.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perceptlab.lab.Result;
import org.perceptlab.models.Catalogue;

class SampleSessionIT {
    static Stream<SampleSession> samples() {
        return Catalogue.standard().models().stream().flatMap(model -> SampleSession.of(model).stream());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void runsToAPictureAndNumbers(SampleSession sample) {
        Session session = sample.open(Catalogue.standard());
        Result result = session.settings(session.front()).run();
        assertThat(result.readings()).anyMatch(reading -> reading.value() != null);
        assertThat(result.figures().get(0).layers()).isNotEmpty();
    }
}
