package dev.pinion.core.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OutboxTest {
    private final VirtualScheduler clock = new VirtualScheduler();
    private final Outbox outbox = new Outbox(clock, this::sendPresentState, _ -> {});

    @Test
    void repliesOvertakeChangesAndOnlyTheNewestStateSurvives() {
        outbox.state(new byte[] {1});
        outbox.state(new byte[] {2});
        outbox.change(new byte[] {3});
        outbox.change(new byte[] {4});
        outbox.state(new byte[] {5});
        outbox.state(new byte[] {6});
        outbox.reply(new byte[] {7});
        outbox.reply(new byte[] {8});
        assertThat(readAll()).containsExactly(1, 7, 8, 3, 4, 6);
    }

    @Test
    void aHostThatWasNotReadingGetsThePresentStateInPlaceOfOldPresses() {
        outbox.state(new byte[] {1});
        outbox.change(new byte[] {2});
        outbox.change(new byte[] {3});
        clock.advance(10_000);
        assertThat(readAll()).containsExactly(1, 99);
    }

    @Test
    void anOverflowNeverLosesTheFinalState() {
        IntStream.range(0, 200).forEach(_ -> outbox.change(new byte[] {1}));
        assertThat(readAll()).containsExactly(1, 99);
    }

    @Test
    void nothingFromBeforeADisconnectionIsSentAfterIt() {
        outbox.change(new byte[] {1});
        outbox.reply(new byte[] {2});
        outbox.clear();
        outbox.state(new byte[] {3});
        assertThat(readAll()).containsExactly(3);
    }

    @Test
    void aReportThatIsNotReadIsTimedFromItsOfferAndNotFromNewerOnes() {
        clock.advance(5000);
        assertThat(outbox.unreadNanos()).isZero();
        outbox.state(new byte[] {1});
        outbox.take(new byte[64]);
        clock.advance(4000);
        outbox.state(new byte[] {2});
        assertThat(outbox.unreadNanos()).isEqualTo(4_000_000_000L);
        outbox.sent();
        clock.advance(0);
        assertThat(outbox.unreadNanos()).isZero();
    }

    private void sendPresentState() {
        outbox.change(new byte[] {99});
    }

    private List<Integer> readAll() {
        List<Integer> reports = new ArrayList<>();
        byte[] report = new byte[64];
        while (outbox.take(report) > 0) {
            reports.add((int) report[0]);
            outbox.sent();
            clock.advance(1);
        }
        return reports;
    }
}
