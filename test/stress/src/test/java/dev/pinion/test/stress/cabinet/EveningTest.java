package dev.pinion.test.stress.cabinet;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EveningTest {
    @Test
    void noSeedLeavesALoadOn() throws Exception {
        ProcessBuilder run = new ProcessBuilder("./run", "cabinet", "0", "2").redirectErrorStream(true);
        run.environment().put("JAVA_HOME", System.getProperty("java.home"));
        assertThat(run.start().inputReader().lines()).contains("0 of 2 seeds failed");
    }
}
