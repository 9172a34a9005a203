package dev.pinion.test.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** {@code pinion run} as a process of its own. */
final class Controller implements AutoCloseable {
    private final Path pinion;
    private final Path home;
    private final Process process;
    private final String greeting;

    /** Starts it, and returns once it says that it is ready. */
    Controller(Path pinion, Path home, String... javaOptions) throws IOException {
        this.pinion = pinion;
        this.home = Files.createDirectories(home);
        ProcessBuilder run = Program.command(home, pinion, "run", "--home", home, "--http-port", 0);
        run.environment().put("JAVA_TOOL_OPTIONS", String.join(" ", javaOptions));
        this.process = run.redirectErrorStream(false)
                .redirectError(ProcessBuilder.Redirect.appendTo(new File("target/controller.log")))
                .start();
        this.greeting = process.inputReader().readLine();
        assertThat(greeting).contains("ready");
    }

    long pid() {
        return process.pid();
    }

    /** Returns the address of the web console that it printed. */
    String address() {
        return greeting.replaceFirst(".*(http://\\S+).*", "$1");
    }

    String shell(String line) throws IOException, InterruptedException {
        return Program.succeed(home, pinion, "shell", "--home", home, line);
    }

    /** Repeats a shell command until its output has some text. The limit only ends a failing test. */
    void await(String line, String text) throws IOException, InterruptedException {
        Instant end = Instant.now().plusSeconds(60);
        String output;
        do {
            output = Program.run(Program.command(home, pinion, "shell", "--home", home, line))
                    .output();
        } while (!output.contains(text) && Instant.now().isBefore(end));
        assertThat(output).contains(text);
    }

    @Override
    public void close() {
        process.destroy();
        assertThat(process.onExit().join().exitValue()).isZero();
    }
}
