package dev.pinion.core.ir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrProtocol;
import dev.pinion.api.settings.PinionPart;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Registration;
import dev.pinion.core.loop.DriverSupervisor;
import dev.pinion.ir.denon.Denon;
import dev.pinion.ir.jvc.Jvc;
import dev.pinion.ir.kaseikyo.Kaseikyo;
import dev.pinion.ir.lutron.Lutron;
import dev.pinion.ir.nec.Nec;
import dev.pinion.ir.ortek.Ortek;
import dev.pinion.ir.pioneer.Pioneer;
import dev.pinion.ir.rc5.Rc5;
import dev.pinion.ir.rc6.Rc6;
import dev.pinion.ir.roku.Roku;
import dev.pinion.ir.samsung.Samsung;
import dev.pinion.ir.sony.Sony;
import dev.pinion.testkit.DriverRig;
import dev.pinion.testkit.SimBoard;
import dev.pinion.testkit.VirtualScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InfraredTest {
    private static final List<IrProtocol> PROTOCOLS = List.of(
            new Nec(),
            new Rc5(),
            new Rc6(),
            new Sony(),
            new Kaseikyo(),
            new Denon(),
            new Pioneer(),
            new Samsung(),
            new Ortek(),
            new Lutron(),
            new Roku(),
            new Jvc());
    private static final List<Integer> MAKERS =
            List.of(0x5432, 0x1463, 0x1463, 0x0301, 0x0301, 0x23CB, 0x0220, 0x0220, 0xAA5A, 0x4353);
    private static final List<Integer> ODD_NIBBLES = List.of(1, 2, 4, 7, 8, 11, 13, 14);
    private static final String UNKNOWN = "raw 38000 900 3000 900 1500 2000 700 900 40000 300 300 300";

    private final VirtualScheduler clock = new VirtualScheduler();
    private final SimBoard board = new SimBoard(clock, SimBoard.Layout.PI);
    private final List<String> keys = new ArrayList<>();
    private InfraredService infrared;

    static IntStream ids() {
        return PROTOCOLS.stream()
                .flatMap(protocol -> protocol.names().keySet().stream())
                .mapToInt(id -> id)
                .sorted();
    }

    @BeforeEach
    void start() {
        Buttons buttons = mock(Buttons.class);
        when(buttons.onAction(any())).thenReturn(() -> {});
        when(buttons.hold(any())).thenAnswer(call -> {
            keys.add(call.getArgument(0) + " down");
            return (Registration) () -> keys.add("up");
        });
        DriverSupervisor supervisor = new DriverSupervisor(clock);
        supervisor.setBoard(board);
        infrared = new InfraredService(clock, supervisor, buttons);
        PROTOCOLS.forEach(infrared::addProtocol);
        infrared.configure(
                DriverRig.settings(IrSettings.class, Map.of("receiverPin", "GPIO4", "emitterPin", "GPIO5")),
                Map.of(PinionPart.KEY, "ir"));
        clock.advance(0);
    }

    /** A remote's clock may be 2 % off, a receiver stretches marks by up to 80 us, and each edge jitters by 30 us. */
    @ParameterizedTest
    @MethodSource("ids")
    void everyProtocolSurvivesTimingNoise(int id) {
        Random random = new Random(id);
        for (int round = 0; round < 100; round++) {
            IrCode code = new IrCode.Coded(id, false, validBits(id, random));
            List<Integer> clean = infrared.pulsesOf(code);
            double pace = random.nextDouble(0.98, 1.02);
            int stretch = random.nextInt(81);
            List<Integer> noisy = IntStream.range(0, clean.size())
                    .mapToObj(i ->
                            (int) (clean.get(i) * pace) + (i % 2 == 0 ? stretch : -stretch) + random.nextInt(-30, 31))
                    .toList();
            assertThat(infrared.recognise(noisy, 38_000)).as("%s", noisy).contains(code);
        }
    }

    @Test
    void noiseDecodesAsNothing() {
        Random random = new Random(0);
        for (int round = 0; round < 3000; round++) {
            List<Integer> noise = random.ints(random.nextInt(1, 140), 1, 1 << random.nextInt(10, 15))
                    .boxed()
                    .toList();
            assertThat(infrared.recognise(noise, 38_000).filter(IrCode.Coded.class::isInstance))
                    .isEmpty();
        }
    }

    @Test
    void anUnknownRemoteIsLearnedRawAndThenSentAndRecognised() {
        IrCode.Raw raw = (IrCode.Raw) IrCode.parse(UNKNOWN).orElseThrow();
        List<Optional<IrCode>> learned = new ArrayList<>();
        infrared.learn(true, learned::add);
        flash(raw.pulses(), 500);
        assertThat(learned).containsExactly(Optional.of(raw));

        List<List<Integer>> sent = new ArrayList<>();
        board.onIrSent((_, pulses) -> sent.add(pulses));
        infrared.send(raw);
        clock.advance(500);
        assertThat(sent).containsExactly(raw.pulses().subList(0, 7), List.of(300, 300, 300));

        remote(UNKNOWN);
        flash(raw.pulses().stream().map(micros -> micros + 60).toList(), 500);
        assertThat(keys).containsExactly("A down", "up");
    }

    @Test
    void learningThatStartsDuringASignalNeverKeepsAFragment() {
        IrCode.Raw raw = (IrCode.Raw) IrCode.parse(UNKNOWN).orElseThrow();
        for (int lateMillis = 0; lateMillis < 400; lateMillis += 3) {
            List<Optional<IrCode>> learned = new ArrayList<>();
            flash(raw.pulses(), lateMillis);
            infrared.learn(true, learned::add);
            clock.advance(1000);
            flash(raw.pulses(), 1000);
            assertThat(learned).as("%d ms late", lateMillis).containsExactly(Optional.of(raw));
        }
    }

    @ParameterizedTest
    @CsvSource({"4.0.100C,true", "1.2.4FB08F7,true", "1.0.4FB08F7,false"})
    void aSecondPressIsToldFromARepeatByItsToggleOrByNotBeingADitto(String text, boolean twoPresses) {
        IrCode.Coded code = (IrCode.Coded) IrCode.parse(text).orElseThrow();
        IrProtocol protocol = PROTOCOLS.get(code.protocol() == 1 ? 0 : 1);
        remote(text);
        for (boolean toggle : List.of(true, false)) {
            for (int index = 0; index < 3; index++) {
                flash(
                        protocol.sender(code, toggle)
                                .next(index, true)
                                .orElseThrow()
                                .pulses(),
                        110);
            }
        }
        clock.advance(500);
        assertThat(String.join(", ", keys)).isEqualTo(twoPresses ? "A down, up, A down, up" : "A down, up");
    }

    @Test
    void theEmittersOwnLightPressesNothing() {
        remote("1.0.4FB08F7");
        board.onIrSent((_, pulses) -> board.flashIr(pulses));
        assertThat(infrared.send(IrCode.parse("1.0.4FB08F7").orElseThrow())).isEmpty();
        clock.advance(1000);
        assertThat(keys).isEmpty();
    }

    @Test
    void aCodeWaitsForItsProtocol() {
        remote("96.0.1");
        assertThat(infrared.statuses())
                .extracting(PartStatus::part, PartStatus::state)
                .containsExactly(tuple("ir", PartStatus.State.ONLINE), tuple("remote.a", PartStatus.State.WAITING));
        assertThat(infrared.send(IrCode.parse("96.0.1").orElseThrow()))
                .contains("no bundle has the protocol of 96.0.1");
    }

    /** A tap is one frame of Kaseikyo or NEC, three of Sony, and two of this recording. */
    @ParameterizedTest
    @CsvSource({"6.0.BD3D00802002,3,3", "1.2.4FB08F7,4,4", "17.0.A90,1,3", "17.0.A90,2,6", UNKNOWN + ",3,6"})
    void tvOnRepeatsACodeAsOnePress(String code, int times, int frames) {
        infrared.addRemote(new ConfiguredRemote(
                DriverRig.settings(PinionPart.class, Map.of(PinionPart.KEY, "remote.tv")),
                DriverRig.settings(RemoteSettings.class, Map.of("code", code, "tvRepeat", times))));
        List<Long> sent = new ArrayList<>();
        board.onIrSent((_, _) -> sent.add(clock.nowNanos() / 1_000_000));

        assertThat(infrared.sendForTvOn(infrared.remotes().getFirst())).isEmpty();
        clock.advance(3000);

        assertThat(sent).hasSize(frames);
        assertThat(IntStream.range(1, frames).mapToLong(i -> sent.get(i) - sent.get(i - 1)))
                .allMatch(gap -> gap < 250);
    }

    @Test
    void aListenerThatThrowsSkipsNoOtherAndTheLoopLearnsOfIt() {
        List<IrCode> heard = new ArrayList<>();
        IrCode code = IrCode.parse("1.0.4FB08F7").orElseThrow();
        infrared.onCode((_, _) -> {
            throw new AssertionError("theirs");
        });
        infrared.onCode((received, _) -> heard.add(received));

        assertThatThrownBy(() -> flash(infrared.pulsesOf(code), 500)).hasMessage("theirs");
        assertThat(heard).containsExactly(code);
    }

    @Test
    void aLearnerThatThrowsDoesNotKeepTheNextFromLearning() {
        List<Optional<IrCode>> learned = new ArrayList<>();
        infrared.learn(true, _ -> {
            throw new NoClassDefFoundError("theirs");
        });
        clock.loop().execute(() -> infrared.learn(true, learned::add));
        assertThatThrownBy(() -> clock.advance(0)).hasMessage("theirs");

        IrCode.Raw raw = (IrCode.Raw) IrCode.parse(UNKNOWN).orElseThrow();
        flash(raw.pulses(), 500);
        assertThat(learned).containsExactly(Optional.of(raw));
    }

    private void flash(List<Integer> pulses, int millis) {
        board.flashIr(pulses);
        clock.advance(millis);
    }

    private void remote(String code) {
        infrared.addRemote(new ConfiguredRemote(
                DriverRig.settings(PinionPart.class, Map.of(PinionPart.KEY, "remote.a")),
                DriverRig.settings(RemoteSettings.class, Map.of("code", code, "key", "A"))));
    }

    /** Returns a code that keeps its protocol's rules, and is not another's special case. */
    private static long validBits(int id, Random random) {
        long any = random.nextLong();
        return switch (id) {
            case 1, 2 -> any >>> 33;
            case 3 -> any >>> 16;
            case 4 -> any & 0x17FF;
            case 5 -> any & 0xEFFFF;
            case 6, 7 -> (any >>> (id == 6 ? 32 : 24)) << 16 | 0x2002;
            case 10, 12, 15 -> (any >>> 24) << 16 | MAKERS.get(id - 8);
            case 8, 9, 11, 13, 14, 16, 17 -> (any >>> 32) << 16 | MAKERS.get(id - 8);
            case 18 -> any & 0x3FFF;
            case 19 -> random.nextBoolean() ? (any & 0xFFF) | 0xA000 : (any & 0x07FF07FF) | 0xA000A800L;
            case 20, 26 -> any & 0xFFFFF;
            case 21 -> any >>> 28;
            case 22 -> any & 0xFF;
            case 23 -> any & 0xFFF;
            case 25 -> any & 0x7FFF;
            case 27 -> random.nextBoolean() ? 0x1400 | random.nextInt(1, 128) : 0x1500 | random.nextInt(64);
            case 28 ->
                random.ints(6, 0, 8).mapToLong(ODD_NIBBLES::get).reduce(0xFF, (code, nibble) -> code << 4 | nibble)
                        << 4;
            case 29 -> 0xEAC70000L | (any & 0xFFFF);
            case 30, 31 -> any & 0xFFFF;
            default -> any & 0xFFFFFF;
        };
    }
}
