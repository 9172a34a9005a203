package dev.pinion.launcher;

import dev.pinion.core.launch.Subcommands;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code pinion} command. It exits with 0 on success, 1 on a refused input or a failure, and 2 on wrong usage. */
@Command(
        name = "pinion",
        description = "The I/O controller for virtual pinball cabinets.",
        subcommands = {
            RunCommand.class,
            SetupCommand.class,
            ConsoleCommand.class,
            ShellCommand.class,
            FileCommands.Check.class,
            FileCommands.Replay.class,
            FileCommands.Import.class,
            FileCommands.Export.class,
            FileCommands.Pc.class,
            IrCommand.class,
            HostCommand.class,
            DoctorCommand.class,
            OffCommand.class,
            BenchCommand.class,
            NewDriverCommand.class,
            Main.Completion.class
        },
        versionProvider = Main.class,
        synopsisSubcommandLabel = "COMMAND",
        footer =
                "%nIn a checkout, pinion test [--system] [--board] runs the tests, and pinion dist makes the packages.")
public final class Main implements CommandLine.IVersionProvider {

    /** {@code pinion completion}. */
    @Command(name = "completion", description = "Prints a script that makes bash and zsh complete this command.")
    static final class Completion implements Runnable {
        @Override
        public void run() {
            System.out.print(AutoComplete.bash("pinion", commandLine()));
        }
    }

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version.")
    boolean versionWanted;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Override
    public String[] getVersion() {
        return new String[] {"Pinion " + version()};
    }

    /** Returns the release's number. */
    static String version() {
        return ResourceBundle.getBundle("pinion").getString("version");
    }

    public static void main(String[] arguments) {
        Optional<RunCommand> run = RunCommand.readPlain(List.of(arguments));
        try {
            System.exit(run.isPresent() ? run.get().call() : commandLine().execute(arguments));
        } catch (IllegalArgumentException | IOException e) {
            System.err.println(Subcommands.Exit.of(e).complaint());
            System.exit(1);
        } catch (Exception e) {
            // The framework's threads would keep the process alive.
            e.printStackTrace(System.err);
            System.exit(1);
        }
    }

    /** Returns the parser, ready to execute. */
    public static CommandLine commandLine() {
        CommandLine line = new CommandLine(new Main()) {
            // Pinion's own commands do not so much as look at the plug-ins.
            @Override
            public int execute(String... arguments) {
                if (arguments.length == 0 || !getSubcommands().containsKey(arguments[0])) {
                    PluginCommand.addTo(this, List.of(arguments));
                }
                return super.execute(arguments);
            }
        };
        line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        Objects.requireNonNull(line.getSubcommands().get("shell")).setStopAtPositional(true);
        return line.setExecutionExceptionHandler((failure, command, _) -> {
            if (!(failure instanceof IllegalArgumentException || failure instanceof IOException)) {
                throw failure;
            }
            command.getErr().println(Subcommands.Exit.of(failure).complaint());
            return 1;
        });
    }
}
