package dev.pinion.test.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Someone who installs a cabinet. */
class PackageTest {
    @TempDir
    Path work;

    @Test
    void theDebianPackageInstallsRunsUpgradesAndLeavesOnlyTheHome() throws Exception {
        Path root = work.resolve("root");
        for (String directory : List.of("var/lib/dpkg/updates", "var/lib/dpkg/info", "etc")) {
            Files.createDirectories(root.resolve(directory));
        }
        Files.createFile(root.resolve("var/lib/dpkg/status"));
        Path deb = Program.packaged(
                "-" + Program.succeed(work, "dpkg", "--print-architecture").strip() + ".deb");
        dpkg(root, "--install", deb);
        Path pinion = root.resolve("usr/bin/pinion");
        Path enabled = root.resolve("etc/systemd/system/multi-user.target.wants/pinion.service");
        assertThat(Program.succeed(work, pinion, "--version")).matches("Pinion \\d+\\.\\d+\\.\\d+\n");
        assertThat(root.resolve("etc/passwd")).content().containsPattern("(?m)^pinion:x:[1-9].*nologin$");
        assertThat(root.resolve("etc/group")).content().containsPattern("(?m)^i2c:.*:pinion$");
        assertThat(enabled).isSymbolicLink();
        assertThat(root.resolve("var/cache/pinion/pinion.aot")).isNotEmptyFile();

        Path home = root.resolve("var/lib/pinion");
        try (Controller controller = new Controller(pinion, home)) {
            controller.shell("config set port.knocker time_limit 123ms; config save");
            assertThat(Program.succeed(work, pinion, "shell", "status")).contains("output.gpio online");
            assertThat(Files.readString(Path.of("/proc/" + controller.pid() + "/maps")))
                    .contains("pinion.aot");
        }

        Files.delete(enabled);
        dpkg(root, "--install", laterVersion(deb));
        assertThat(Files.isSymbolicLink(enabled))
                .as("the owner has disabled it")
                .isFalse();
        try (Controller controller = new Controller(pinion, home)) {
            assertThat(controller.shell("config get port.knocker time_limit")).isEqualTo("\"123ms\"\n");
        }

        dpkg(root, "--purge", "pinion");
        assertThat(home.resolve("cabinet.toml")).content().contains("123ms");
        assertThat(root.resolve("usr")).doesNotExist();
        assertThat(root.resolve("var/cache/pinion")).doesNotExist();
    }

    @Test
    void aStartUpCacheThatIsDamagedOrStaleIsPassedOver() throws Exception {
        Path pinion = Program.unpack(work);
        Path cache = pinion.getParent().resolveSibling("pinion.aot");
        Program.succeed(work, pinion, "warm-up");
        assertThat(startsWithCache(pinion)).isTrue();

        byte[] whole = Files.readAllBytes(cache);
        byte[] damaged = whole.clone();
        Arrays.fill(damaged, whole.length / 4, whole.length / 2, (byte) 0x55);
        Files.write(cache, damaged);
        assertThat(startsWithCache(pinion)).as("damaged").isFalse();
        Files.write(cache, Arrays.copyOf(whole, whole.length / 2));
        assertThat(startsWithCache(pinion)).as("cut short").isFalse();

        Files.write(cache, whole);
        Program.succeed(work, "sh", "-c", "touch -d tomorrow \"$0\"/*.jar", cache.resolveSibling("lib"));
        assertThat(startsWithCache(pinion)).as("made for other jars").isFalse();
    }

    @Test
    void thereIsAPackageForEachProcessor() throws Exception {
        for (String architecture : List.of("arm64", "amd64")) {
            assertThat(Program.succeed(
                            work, "dpkg-deb", "--field", Program.packaged(architecture + ".deb"), "Architecture"))
                    .isEqualTo(architecture + "\n");
        }
    }

    @Test
    void aptTakesThePackageOnBookwormWhichHasNoJava25() throws Exception {
        Assumptions.assumeTrue(
                Files.readString(Path.of("/etc/os-release")).contains("CODENAME=bookworm"), "this is no bookworm");
        // apt is shown nothing of what is installed here, which includes a Java.
        Files.createFile(work.resolve("status"));
        Path deb = Program.packaged(
                "-" + Program.succeed(work, "dpkg", "--print-architecture").strip() + ".deb");
        assertThat(Program.succeed(
                        work,
                        "apt-get",
                        "--simulate",
                        "-o",
                        "Dir::State::status=" + work.resolve("status"),
                        "-o",
                        "Dir::Cache=" + work,
                        "install",
                        deb))
                .contains("Inst pinion");
    }

    @Test
    void systemdAcceptsTheUnitAndBashCompletesTheCommands() throws Exception {
        Path pinion = Program.unpack(work);
        Path installation = pinion.getParent().getParent();
        Path unit = Files.writeString(
                work.resolve("pinion.service"),
                Files.readString(installation.resolve("system/pinion.service"))
                        .replace("/usr/lib/pinion", installation.toString())
                        .replace("/usr/bin/pinion", pinion.toString()));
        assertThat(Program.succeed(work, "systemd-analyze", "verify", unit)).doesNotContain("pinion.service");
        String complete = "source $0; COMP_WORDS=(pinion doc); COMP_CWORD=1; COMP_LINE='pinion doc'; "
                + "_complete_pinion; echo $COMPREPLY";
        assertThat(Program.succeed(work, "bash", "-c", complete, installation.resolve("system/pinion.bash")))
                .isEqualTo("doctor\n");
    }

    @Test
    void aCloneBuildsAndRunsByTheReadme() throws Exception {
        Assumptions.assumeTrue(Files.exists(Program.CHECKOUT.resolve(".git")), "this is no git checkout");
        Program.succeed(work, "git", "clone", "--quiet", Program.CHECKOUT.toUri(), "clone");
        assertThat(work.resolve("clone/README.md")).content().contains("\n./pinion run ");
        try (Controller controller = new Controller(work.resolve("clone/pinion"), work.resolve("home"))) {
            assertThat(controller.shell("sim press left_flipper")).isEqualTo("left_flipper is down (LeftShift)\n");
        }
    }

    private boolean startsWithCache(Path pinion) throws Exception {
        try (Controller controller = new Controller(pinion, work.resolve("home"))) {
            controller.await("status", "output.gpio online");
            return Files.readString(Path.of("/proc/" + controller.pid() + "/maps"))
                    .contains("pinion.aot");
        }
    }

    private Path laterVersion(Path deb) throws Exception {
        Program.succeed(work, "dpkg-deb", "--raw-extract", deb, "later");
        Path control = work.resolve("later/DEBIAN/control");
        Files.writeString(control, Files.readString(control).replaceFirst("(?m)^Version: .*", "$0+1"));
        Program.succeed(work, "dpkg-deb", "--root-owner-group", "-Znone", "--build", "later", "later.deb");
        return work.resolve("later.deb");
    }

    /** The scratch root has no Java or shell of its own, so the scripts run outside it. */
    private void dpkg(Path root, String action, Object subject) throws Exception {
        ProcessBuilder dpkg = Program.command(
                work,
                "dpkg",
                "--root=" + root,
                "--log=/dev/null",
                "--force-depends",
                "--force-not-root",
                "--force-script-chrootless",
                action,
                subject);
        dpkg.environment().merge("PATH", ":/usr/sbin:/sbin", String::concat);
        Program.run(dpkg).checked();
    }
}
