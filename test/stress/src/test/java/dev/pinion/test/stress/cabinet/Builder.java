package dev.pinion.test.stress.cabinet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Somebody who edits the settings, by every means there is. */
final class Builder {
    /** The sources whose changes can stay unsaved. */
    enum Means {
        SHELL,
        CONSOLE;

        Means other() {
            return this == SHELL ? CONSOLE : SHELL;
        }
    }

    private final Program program;
    private final Wood wood;
    private final Random random;

    Builder(Program program, Wood wood, Random random) {
        this.program = program;
        this.wood = wood;
        this.random = random;
    }

    /** Sets some keys, written as {@code key=value} with spaces between. */
    void set(Means means, String table, String pairs) throws Exception {
        String json = Stream.of(pairs.split(" "))
                .map(pair -> '"' + pair.replace("=", "\":\"") + '"')
                .collect(Collectors.joining(",", "{", "}"));
        Program.require(
                means == Means.SHELL
                        ? program.shell("config add " + table + " " + pairs).isPresent()
                        : program.console("PATCH", "settings/" + table, json),
                "an edit of " + table + " was refused");
    }

    void remove(Means means, String table) throws Exception {
        Program.require(
                means == Means.SHELL
                        ? program.shell("config remove " + table).isPresent()
                        : program.console("DELETE", "settings/" + table, ""),
                "removing " + table + " was refused");
    }

    /** Saves or reverts. */
    void conclude(Means means, String verb) throws Exception {
        Program.require(
                means == Means.SHELL ? program.shell("config " + verb).isPresent() : program.console("POST", verb, ""),
                verb + " was refused");
    }

    /** Returns the file with another first line. */
    String reworded() throws IOException {
        return Files.readString(program.home.cabinet()).replaceFirst("^.*", "# Edit " + random.nextInt(1000));
    }

    void editFile() throws Exception {
        String text = reworded();
        Files.writeString(program.home.cabinet(), text);
        awaitFile(text);
    }

    /** Copies a text over the file in two pieces, and does something between them. */
    void copyInPieces(boolean keepsOpen, Evening.Act between) throws Exception {
        String text = random.nextBoolean() ? reworded() : Files.readString(program.home.cabinet());
        int cut = random.nextBoolean() ? random.nextInt(text.length()) : text.indexOf("active_low");
        System.err.println(
                "> the copy pauses before " + text.substring(cut).lines().findFirst());
        try (OutputStream out = Files.newOutputStream(program.home.cabinet())) {
            out.write(text.substring(0, cut).getBytes(UTF_8));
            if (keepsOpen) {
                between.run();
                out.write(text.substring(cut).getBytes(UTF_8));
            }
        }
        if (!keepsOpen) {
            Thread.sleep(200 + random.nextInt(1200));
            Files.writeString(program.home.cabinet(), text.substring(cut), StandardOpenOption.APPEND);
        }
        awaitFile(text);
    }

    void calibrate() throws Exception {
        int rest = 65535 / 6;
        int pulled = 60_000 + random.nextInt(5000);
        wood.board.setPlunger(rest);
        program.shell("plunger calibrate");
        for (long start = System.nanoTime(), millis = 0;
                millis < 16_000;
                millis = (System.nanoTime() - start) / 1_000_000) {
            long phase = millis > 13_000 ? 0 : millis % 4000;
            double out = Math.min(Math.clamp((phase - 1500) / 800.0, 0, 1), Math.clamp((3060 - phase) / 60.0, 0, 1));
            wood.board.setPlunger(rest + (int) (out * (pulled - rest)));
            Thread.sleep(2);
        }
        program.shell("plunger");
    }

    void learn() throws Exception {
        int command = random.nextInt(256);
        Thread remote = Thread.ofPlatform().start(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                wood.flash(0xFB04 | command << 16 | ~command << 24);
            }
        });
        program.shell("ir learn power");
        remote.interrupt();
        remote.join();
    }

    private void awaitFile(String text) throws Exception {
        Program.require(
                Program.await(
                        Duration.ofSeconds(60),
                        () -> Files.readString(program.home.lastGood()).equals(text)),
                "an edit of the file was not applied");
        Program.await(
                Duration.ofSeconds(5),
                () -> program.shell("status | grep '^config'").orElse("").contains("online"));
    }
}
