package dev.pinion.board.linux;

import static org.assertj.core.api.Assertions.assertThat;

import com.pi4j.io.gpio.digital.PullResistance;
import dev.pinion.api.board.EdgeListener;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FirstLevelsTest {
    private final List<String> heard = new ArrayList<>();
    private long nanos;

    @ParameterizedTest
    @CsvSource({"PULL_UP,0.01", "PULL_UP,5", "PULL_UP,19", "PULL_DOWN,0.01", "PULL_DOWN,12.5"})
    void aLineThatIsStillOnItsWayIsNotTakenForAClosedContact(PullResistance pull, double arrivalMillis) {
        boolean open = pull == PullResistance.PULL_UP;
        long arrival = Math.round(arrivalMillis * 1e6);
        EdgeListener edges = claim(1, pull, () -> (nanos >= arrival) == open ? 1 : 0);
        // The kernel has kept the line's flutter at the threshold.
        edges.onLevel(0, open, arrival - 2000);
        edges.onLevel(0, !open, arrival - 1000);
        edges.onLevel(0, open, arrival - 1);
        assertThat(heard).containsExactly("0 " + open);
        assertThat(nanos).isLessThanOrEqualTo(arrival + 2_000_000);

        edges.onLevel(0, !open, nanos);
        assertThat(heard).containsExactly("0 " + open, "0 " + !open);
    }

    @Test
    void aClosedContactIsBelievedInTheEnd() {
        claim(2, PullResistance.PULL_UP, () -> 0b10);

        assertThat(heard).containsExactly("0 false", "1 true");
        assertThat(nanos).isEqualTo(20_000_000);
    }

    @ParameterizedTest
    @CsvSource({"PULL_UP,3", "PULL_DOWN,0", "OFF,1"})
    void linesThatNoPullIsMovingCostNoTime(PullResistance pull, long levels) {
        claim(2, pull, () -> levels);

        assertThat(heard).hasSize(2);
        assertThat(nanos).isZero();
    }

    private EdgeListener claim(int lines, PullResistance pull, LongSupplier levels) {
        return FirstLevels.read(lines, pull, levels, () -> nanos, wait -> nanos += wait)
                .tell((line, high, _) -> heard.add(line + " " + high));
    }
}
