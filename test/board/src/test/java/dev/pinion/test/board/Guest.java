package dev.pinion.test.board;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;

/** A copy of the card, booted in QEMU. Its one system is the cabinet, and through dummy_hcd also the PC. */
final class Guest implements AutoCloseable {
    static final Path CHECKOUT = Path.of(System.getProperty("pinion.checkout"));

    /** It only ends a failing test: emulation says nothing about speed. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** What a script printed, with each run of spaces as one. */
    record Result(int status, String output) {}

    private final Path directory;
    private final Instant began = Instant.now();
    private Process qemu;

    /** Boots it. Its disks and its logs stay in {@code target/NAME}. */
    Guest(String name) throws Exception {
        directory = Path.of("target", name).toAbsolutePath();
        assertThat(new ProcessBuilder(
                                "cp", "-aT", "--sparse=always", System.getProperty("pinion.card"), directory.toString())
                        .inheritIO()
                        .start()
                        .waitFor())
                .isZero();
        boot();
    }

    /** Runs a script as root. */
    Result attempt(String script) throws IOException {
        String limited = "timeout " + PATIENCE.toSeconds() + " bash -ec '" + script.replace("'", "'\\''") + "'";
        qemu.outputWriter()
                .append(Base64.getEncoder().encodeToString(limited.getBytes(UTF_8)))
                .append('\n')
                .flush();
        String[] answer = String.valueOf(qemu.inputReader().readLine()).split(" ", -1);
        assertThat(answer).as("the guest has gone during: " + script).hasSize(2);
        String output = new String(Base64.getDecoder().decode(answer[1]), UTF_8);
        Files.writeString(
                directory.resolve("commands.log"),
                "[%d s] # %s%n%s"
                        .formatted(Duration.between(began, Instant.now()).toSeconds(), script.strip(), output),
                StandardOpenOption.CREATE,
                StandardOpenOption.APPEND);
        return new Result(Integer.parseInt(answer[0]), output.replaceAll(" +", " "));
    }

    /** Runs a script as root that must succeed, and returns what it printed. */
    String run(String script) throws IOException {
        Result result = attempt(script);
        assertThat(result.status()).as(script + "\n" + result.output()).isZero();
        return result.output();
    }

    /** Types a line as the builder, in their own directory. */
    Result type(String line) throws IOException {
        return attempt("cd /home/pi; sudo -u pi bash -ec '" + line.replace("'", "'\\''") + "'");
    }

    /** Types a line that must succeed. */
    String typed(String line) throws IOException {
        Result result = type(line);
        assertThat(result.status()).as(line + "\n" + result.output()).isZero();
        return result.output();
    }

    /** Waits until a condition in the shell holds. */
    void await(String condition) throws IOException {
        if (attempt("until " + condition + "; do sleep 2; done").status() != 0) {
            throw new AssertionError("it never came true that " + condition + "\n" + journal());
        }
    }

    String journal() throws IOException {
        return attempt("journalctl --no-pager --boot --lines=80 --unit='pinion*'")
                .output();
    }

    /** Types a line that ends in a reboot, of which no answer may come, and boots again. */
    void rebootBy(String line) throws Exception {
        run("cd /home/pi; systemd-run --quiet --on-active=1 --timer-property=AccuracySec=1 sudo -u pi " + line);
        awaitReboot();
    }

    /** Waits for a reboot that the guest has begun, and boots again. */
    void awaitReboot() throws Exception {
        assertThat(qemu.waitFor(PATIENCE)).as("the guest has rebooted").isTrue();
        boot();
    }

    @Override
    public void close() {
        qemu.destroyForcibly().onExit().join();
    }

    private void boot() throws IOException {
        qemu = new ProcessBuilder(CHECKOUT.resolve("test/board/boot").toString(), directory.toString())
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        directory.resolve("console.log").toFile()))
                .start();
        assertThat(qemu.inputReader().readLine())
                .as("see " + directory + "/console.log")
                .isEqualTo("ready");
    }
}
