package dev.pinion.test.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The Pinscape Config Tool's own sequences, message for message. */
final class ConfigTool {
    private static final int CONTROL = 65;

    private final Pc pc;

    ConfigTool(Pc pc) {
        this.pc = pc;
    }

    /** Greets a device, and returns its processor ID. */
    String detect() {
        assertThat(pc.device().getProduct()).containsIgnoringCase("pinscape controller");
        assertThat(pc.device().getReleaseNumber()).isGreaterThanOrEqualTo(10);
        pc.read();
        read(9, 0);
        String id = HexFormat.of().formatHex(pc.ask(0x9000, CONTROL, 7, 1).array(), 3, 13);
        assertThat(pc.ask(0x9000, CONTROL, 7, 2).get(2)).isEqualTo((byte) 2);
        read(2, 0);
        assertThat(pc.ask(0xA000, CONTROL, 10).getInt(2)).as("the build date").isBetween(20240101, 21000101);
        return id;
    }

    /** Returns each variable as the seven bytes that would set it, by its name in a backup. */
    Map<String, int[]> readAll() {
        Map<String, int[]> variables = new LinkedHashMap<>();
        int[] counts = read(0, 0);
        for (int id = 1; id <= counts[1]; id++) {
            variables.put(String.valueOf(id), read(id, 0));
        }
        for (int id = 256 - counts[2]; id <= 255; id++) {
            for (int slot = 1, slots = read(id, 0)[2]; slot <= slots; slot++) {
                variables.put(id + "[" + slot + "]", read(id, slot));
            }
        }
        return variables;
    }

    /** Writes every variable, and saves with a restart. */
    void save(Map<String, int[]> variables) throws Exception {
        for (int[] bytes : variables.values()) {
            pc.send(IntStream.concat(IntStream.of(66), IntStream.of(bytes)).toArray());
        }
        // The tool asks for one second, in which an emulated processor may not get to look.
        pc.send(CONTROL, 6, 5);
        Eventually.holds(() -> assertThat(pc.latest().get(0) & 0x40).as("saved").isNotZero());
    }

    private int[] read(int id, int slot) {
        ByteBuffer answer = pc.ask(0x9800, CONTROL, 9, id, slot);
        assertThat(answer.get(2)).isEqualTo((byte) id);
        return IntStream.range(2, 9).map(at -> answer.get(at) & 0xFF).toArray();
    }
}
