package org.perceptlab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.perceptlab.testing.Toy;

class RunTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void blocksCombineInOrderHoweverTheyFinish(int threads) {
        assertThat(Run.onThreads(threads).map(100, index -> {
                    LockSupport.parkNanos(index % 5 == 0 ? 1_000_000 : 0);
                    return index;
                }))
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void cancellingEndsEndlessBlocks(int threads) {
        Run run = Run.onThreads(threads);
        AtomicLong computed = new AtomicLong();
        assertThatThrownBy(() -> run.blocks(Long.MAX_VALUE, index -> computed.incrementAndGet(), done -> run.cancel()))
                .isInstanceOf(CancellationException.class);
        assertThat(computed.get()).isLessThan(100);
    }

    @Test
    void aRefusalInABlockReachesTheCaller() {
        assertThatThrownBy(() -> Run.onThreads(2).map(5, index -> Toy.X.parse("far")))
                .isInstanceOf(InputException.class);
    }

    @Test
    void workTooLargeNamesTheParameterToLower() {
        assertThatThrownBy(() -> Run.onThreads(1).requireMemory(1e15, Toy.N)).hasMessageEndingWith("Lower n.");
    }

    @Test
    void timeLeftFollowsThePaceSoFar() {
        assertThat(new Run.Progress(0.75, "3 runs").withTimeLeft(0.25, 10)).isEqualTo("3 runs, 5 s left");
        assertThat(new Run.Progress(0, "0 runs").withTimeLeft(0, 10)).isEqualTo("0 runs");
    }
}
