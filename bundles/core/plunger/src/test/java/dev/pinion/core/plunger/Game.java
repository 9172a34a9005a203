package dev.pinion.core.plunger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** What a game that reads every 16 ms sees of a rod, through reports that are 8.333 ms apart. */
final class Game {
    private final List<Integer> frames = new ArrayList<>();
    private double reportMillis;
    private double frameMillis;
    private int reported;

    /** Starts to watch, at random phases. */
    Game(Rod rod, Random random) {
        reportMillis = rod.millis() + random.nextDouble(8.333);
        frameMillis = reportMillis + random.nextDouble(16);
        rod.watch(() -> {
            while (Math.min(reportMillis, frameMillis) < rod.millis()) {
                if (reportMillis <= frameMillis) {
                    reported = rod.tracker().position();
                    reportMillis += 8.333;
                } else {
                    frames.add(reported);
                    frameMillis += 16;
                }
            }
        });
    }

    List<Integer> frames() {
        return frames;
    }

    int lowest() {
        return Collections.min(frames);
    }

    /** Returns the frame before the first that is furthest forward. */
    int beforeLowest() {
        return frames.get(frames.indexOf(lowest()) - 1);
    }

    /** Returns the frames after the last that is furthest forward. */
    List<Integer> afterLowest() {
        return frames.subList(frames.lastIndexOf(lowest()) + 1, frames.size());
    }
}
