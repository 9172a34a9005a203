package dev.pinion.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code pinion shell}. */
@Command(name = "shell", description = "Opens the Gogo shell of the running controller, or runs one command in it.")
final class ShellCommand implements Callable<Integer> {
    @Mixin
    HomeOption homeOption = new HomeOption();

    @Parameters(
            paramLabel = "COMMAND",
            description = "For example: status. Without it, commands are read from standard input.")
    List<String> words = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        try (ShellClient shell = new ShellClient(homeOption.home())) {
            if (!words.isEmpty()) {
                return shell.execute(line()) ? 0 : 1;
            }
            if (ShellClient.isTerminal()) {
                shell.interact();
                return 0;
            }
            BufferedReader script = new BufferedReader(new InputStreamReader(System.in, UTF_8));
            boolean succeeded = true;
            for (String line = script.readLine(); line != null; line = script.readLine()) {
                succeeded &= shell.execute(line);
            }
            return succeeded ? 0 : 1;
        }
    }

    /** One argument is a whole Gogo line. Several are the words of one command, and each stays one word. */
    private String line() {
        return words.size() == 1
                ? words.getFirst()
                : words.stream()
                        .map(word -> word.matches("[\\w.:/-]+") ? word : "'" + word.replace("'", "'\"'\"'") + "'")
                        .collect(Collectors.joining(" "));
    }
}
