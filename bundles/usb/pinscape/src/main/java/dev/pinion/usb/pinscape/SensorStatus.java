package dev.pinion.usb.pinscape;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.driver.PlungerSensor;
import dev.pinion.api.driver.SensorDetail;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The run of answers from which the Config Tool draws its live view of the plunger. */
final class SensorStatus {
    private static final int STATUS = 0x87FF;
    private static final int PIXELS = 0x8000;
    private static final int PIXELS_PER_REPLY = 20;

    /** A pixel reply's marker holds the first pixel's number, and must stay below the status marker. */
    private static final int MOST_PIXELS = 2040;

    private static final int NO_READING = 0xFFFF;
    private static final int RIGHT_WAY_ROUND = 0x01;
    private static final int REVERSED = 0x02;
    private static final int CALIBRATING = 0x04;
    private static final int HAS_SPEED = 0x08;
    private static final SensorDetail.Image NO_IMAGE = new SensorDetail.Image(ByteBuffer.allocate(0), false, 0, 0, 0);

    private final Reply reply;
    private final Plunger plunger;

    SensorStatus(Reply reply, Plunger plunger) {
        this.reply = reply;
        this.plunger = plunger;
    }

    /**
     * Sends the answers, back to back.
     *
     * @param coarse whether to send the mean of each eight pixels of a long sensor
     */
    void send(boolean coarse, int extraExposureMicros) {
        List<SensorDetail> details = plunger.inspect(extraExposureMicros);
        Plunger.Snapshot snapshot = plunger.snapshot();
        Plunger.Reading reading = snapshot.reading().orElse(new Plunger.Reading(NO_READING, NO_READING, 0, 0));
        SensorDetail.Image image = details.stream()
                .flatMap(detail -> detail instanceof SensorDetail.Image frame ? Stream.of(frame) : Stream.empty())
                .findFirst()
                .orElse(NO_IMAGE);
        int[] pixels = pixels(image.pixels(), coarse);
        boolean calibrating = plunger.stage() == Plunger.Stage.CALIBRATING;
        Plunger.Reading shown = details.contains(new SensorDetail.Proximity()) ? linear() : reading;

        reply.begin(STATUS).u8(0).u16(pixels.length).u16(shown.filtered());
        reply.u8((image.reversed() ? REVERSED : RIGHT_WAY_ROUND) | (calibrating ? CALIBRATING : 0) | HAS_SPEED);
        reply.number(image.scanMicros() / 10, 3)
                .number(image.processMicros() / 10, 3)
                .u16(plunger.speed())
                .send();
        reply.begin(STATUS).u8(1).u16(snapshot.scale()).u16(shown.windowLow()).u16(shown.windowHigh());
        reply.u16(shown.raw()).u16(image.exposureMicros()).send();
        details.forEach(detail -> sendDetail(detail, reading));
        for (int first = 0; first < pixels.length && !calibrating; first += PIXELS_PER_REPLY) {
            reply.begin(PIXELS + first);
            Arrays.stream(pixels, first, Math.min(pixels.length, first + PIXELS_PER_REPLY))
                    .forEach(reply::u8);
            reply.send();
        }
    }

    private void sendDetail(SensorDetail detail, Plunger.Reading reading) {
        switch (detail) {
            case SensorDetail.BarCode code ->
                reply.begin(STATUS)
                        .u8(2)
                        .u8(code.bits())
                        .u8(1)
                        .u16(code.firstPixel())
                        .u8(code.pixelsPerBit())
                        .u16(code.value())
                        .u16(code.readable())
                        .send();
            case SensorDetail.Quadrature levels ->
                reply.begin(STATUS)
                        .u8(3)
                        .u8(levels.a() ? 1 : 0)
                        .u8(levels.b() ? 1 : 0)
                        .send();
            case SensorDetail.Proximity _ ->
                reply.begin(STATUS)
                        .u8(4)
                        .u16(PlungerSensor.FULL_SCALE - reading.filtered())
                        .u16(PlungerSensor.FULL_SCALE - reading.raw())
                        .send();
            case SensorDetail.Image _ -> {
                // Its pixels come last.
            }
        }
    }

    /** The tool expects a proximity sensor's position already straightened, on a potentiometer's scale. */
    private Plunger.Reading linear() {
        PlungerSensor.Span usual = PlungerSensor.Span.USUAL;
        int position = Math.max(
                0, usual.rest() + plunger.unprocessedPosition() * (usual.pulled() - usual.rest()) / Plunger.PULLED);
        return new Plunger.Reading(position, position, position, position);
    }

    private static int[] pixels(ByteBuffer frame, boolean coarse) {
        int group = coarse && frame.limit() >= 512 ? 8 : 1;
        return IntStream.range(0, Math.min(MOST_PIXELS, frame.limit() / group))
                .map(i -> IntStream.range(i * group, (i + 1) * group)
                                .map(at -> frame.get(at) & 0xFF)
                                .sum()
                        / group)
                .toArray();
    }
}
