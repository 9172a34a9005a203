package dev.pinion.core.nudge;

import dev.pinion.api.cabinet.Nudge;
import java.io.Reader;
import java.util.function.Consumer;

/** The cabinet's motion, along the axes of a chip that lies face up until it is read. It belongs to the loop. */
final class Shake implements Nudge {
    /** What the smallest magnitudes are reported as, so that sensor noise does not make the ball drift. */
    private static final int[] DAMPED = {0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 14, 16, 18};

    private final Centre centre;
    private NudgeSpec spec;
    private int rate = 1;
    private Axis alongX = new Axis(rate);
    private Axis alongY = new Axis(rate);

    /** Creates one at rest. {@code onCentred} hears of each centre that was taken on request. */
    Shake(NudgeSpec spec, Consumer<Tilt> onCentred) {
        this.spec = spec;
        this.centre = new Centre(spec.centre(), onCentred);
    }

    void configure(NudgeSpec newSpec) {
        boolean tipped = newSpec.up() != spec.up();
        if (tipped || !newSpec.centre().equals(spec.centre())) {
            centre.set(newSpec.centre());
        }
        spec = newSpec;
        if (tipped) {
            reset(rate);
        }
    }

    /** Comes to rest, ready for a sensor with this rate. The centre stays, so a restart does not tilt the table. */
    void reset(int samplesPerSecond) {
        rate = samplesPerSecond;
        centre.restart(rate);
        alongX = new Axis(rate);
        alongY = new Axis(rate);
    }

    void add(double x, double y) {
        centre.add(x, y, spec);
        alongX.add(x, centre.x(), spec);
        alongY.add(y, centre.y(), spec);
    }

    @Override
    public void centre() {
        centre.request();
    }

    @Override
    public Reader reader() {
        return new Average();
    }

    private int acceleration(double g) {
        int value = limit(spec.outsideDeadZone(g) / spec.rangeG() * FULL_SCALE);
        return Math.abs(value) < DAMPED.length ? Integer.signum(value) * DAMPED[Math.abs(value)] : value;
    }

    private static int limit(double value) {
        return Math.clamp((long) value, -FULL_SCALE, FULL_SCALE);
    }

    private final class Average implements Reader {
        private Axis seenOf = alongX;
        private long seen = alongX.samples();
        private long seenX = alongX.sum();
        private long seenY = alongY.sum();
        private int x;
        private int y;

        @Override
        public void update() {
            long since = seenOf.equals(alongX) ? seen : alongX.samples();
            double meanX = alongX.meanSince(since, seenX, centre.x());
            double meanY = alongY.meanSince(since, seenY, centre.y());
            seenOf = alongX;
            seen = alongX.samples();
            seenX = alongX.sum();
            seenY = alongY.sum();
            x = acceleration(spec.orientation().cabinetX(meanX, meanY));
            y = acceleration(spec.cabinetY(meanX, meanY));
        }

        @Override
        public int x() {
            return x;
        }

        @Override
        public int y() {
            return y;
        }

        @Override
        public int velocityX() {
            double speed = spec.orientation().cabinetX(alongX.mmPerSecond(), alongY.mmPerSecond());
            return limit(speed * spec.velocityScale());
        }

        @Override
        public int velocityY() {
            double speed = spec.cabinetY(alongX.mmPerSecond(), alongY.mmPerSecond());
            return limit(speed * spec.velocityScale());
        }
    }
}
