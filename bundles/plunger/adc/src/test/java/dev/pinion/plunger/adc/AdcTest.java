package dev.pinion.plunger.adc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.testkit.DriverRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdcTest {
    @ParameterizedTest
    @CsvSource({"16,12345,12345", "12,4095,65535", "12,819,13107", "10,5000,65535"})
    void countsAreStretchedToFullScale(int bits, int counts, int reading) {
        DriverRig rig = new DriverRig();
        List<Integer> readings = new ArrayList<>();
        new Adc(DriverRig.settings(Adc.Config.class, Map.of("pin", "GPIO4", "bits", bits))).start(rig, readings::add);
        rig.board().setPlunger(counts);
        rig.advance(2);
        assertThat(readings).containsExactly(reading, reading);
    }
}
