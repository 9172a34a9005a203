package dev.pinion.launcher;

import dev.pinion.lib.home.TextFiles;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code pinion} command. It exits with 0 on success, 1 on a refused input or a failure, and 2 on wrong usage. */
@Command(
        name = "pinion",
        description = "The I/O controller for virtual pinball cabinets.",
        subcommands = {
            RunCommand.class,
            ShellCommand.class,
            FileCommands.Check.class,
            FileCommands.Replay.class,
            FileCommands.Import.class,
            FileCommands.Export.class,
            IrCommand.class
        },
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nIn a checkout, pinion test [--system] runs the tests.")
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    /** Returns the parser, ready to execute. */
    public static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Main()).setExpandAtFiles(false);
        Objects.requireNonNull(line.getSubcommands().get("shell")).setStopAtPositional(true);
        return line.setExecutionExceptionHandler((failure, command, _) -> {
            if (!(failure instanceof IllegalArgumentException || failure instanceof IOException)) {
                throw failure;
            }
            command.getErr()
                    .println(
                            failure instanceof FileSystemException file
                                    ? file.getFile() + ": " + TextFiles.reason(file)
                                    : failure.getMessage());
            return 1;
        });
    }
}
