package org.ductile.service.streams;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CommitPolicyTest {
    private final CommitPolicy policy = new CommitPolicy();

    private List<Boolean> send(long from, long to, long every) {
        return LongStream.iterate(from, time -> time < to, time -> time + every)
                .mapToObj(policy::isSparse)
                .toList();
    }

    @Test
    void oneRequestAfterAnotherNeverWaits() {
        assertThat(send(0, 5000, 20)).containsOnly(true);
    }

    @Test
    void steadyLoadSharesCommitsUntilItEnds() {
        send(0, 500, 5);

        assertThat(send(500, 5000, 5)).containsOnly(false);
        assertThat(send(5500, 8000, 100)).containsOnly(true);
    }
}
