package dev.pinion.test.stress.cabinet;

import dev.pinion.api.time.Registration;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.osgi.framework.InvalidSyntaxException;

/** The PC, with a game and the Pinscape Config Tool. */
final class GamePc {
    /** Every port but the tenth, which belongs to the share group. */
    static final List<Integer> PORTS = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9, 11);

    private final Program program;
    private final Judge judge;

    GamePc(Program program, Judge judge) {
        this.program = program;
        this.judge = judge;
    }

    /** Asks for every port, after a rest in which coils become ready again. */
    void allOn() throws Exception {
        allOff();
        Thread.sleep(60);
        judge.ask(true);
        send(64, 0xFF, 0x05, 0, 0, 2);
    }

    void allOff() throws Exception {
        send(64, 0, 0, 0, 0, 2);
        judge.ask(false);
    }

    /** Is unplugged for longer than {@code restart_after}. */
    void leave() throws Exception {
        program.pc().ifPresent(host -> host.setPlugged(false));
        judge.ask(false);
        Thread.sleep(1600);
        program.pc().ifPresent(host -> host.setPlugged(true));
    }

    /** Exchanges two ports, saves, and waits for the restart. */
    void exchange(int one, int other) throws Exception {
        int[] first = read(one);
        int[] second = read(other);
        send(66, 255, one, second[0], second[1], second[2], second[3]);
        send(66, 255, other, first[0], first[1], first[2], first[3]);
        send(65, 6, 0);
        Thread.sleep(3000);
        // A save that is refused leaves what was written, until the next restart.
        leave();
    }

    private int[] read(int port) throws Exception {
        BlockingQueue<int[]> answers = new LinkedBlockingQueue<>();
        Program.require(
                Program.await(Duration.ofSeconds(40), () -> {
                    Optional<Registration> listening = program.pc()
                            .map(host -> host.onReport((number, report, _) -> {
                                if (number == 0
                                        && report[1] == (byte) 0x98
                                        && report[2] == (byte) 255
                                        && report[3] == port
                                        && report[4] != 0) {
                                    answers.add(new int[] {report[4], report[5], report[6], report[7]});
                                }
                            }));
                    send(65, 9, 255, port);
                    Thread.sleep(100);
                    listening.ifPresent(Registration::close);
                    return !answers.isEmpty();
                }),
                "the Config Tool cannot read port " + port);
        return answers.remove();
    }

    private void send(int... bytes) throws InvalidSyntaxException {
        byte[] message = new byte[8];
        IntStream.range(0, bytes.length).forEach(i -> message[i] = (byte) bytes[i]);
        program.pc().ifPresent(host -> host.send(0, message));
    }
}
