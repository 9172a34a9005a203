package dev.pinion.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.lib.home.Home;
import dev.pinion.lib.home.ShellWire;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.Console;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** A connection to a running controller's shell. */
final class ShellClient implements Closeable {
    // The places of two fields after the command's name in /proc/self/stat.
    private static final int PROCESS_GROUP = 2;
    private static final int TERMINALS_GROUP = 5;

    private final ShellWire wire;

    ShellClient(Home home) throws IOException {
        try {
            wire = new ShellWire(ShellWire.at(home.socket(), SocketChannel::open));
        } catch (IOException e) {
            boolean refused = String.valueOf(e.getMessage()).contains("Permission denied");
            throw new IOException(
                    refused
                            ? "no permission for " + home.socket() + "; run this as the controller's user"
                            : "no controller is running in " + home.root() + "; start one with pinion run",
                    e);
        }
    }

    @SuppressWarnings("SystemConsoleNull") // from Java 25 on it can be null again
    static boolean isTerminal() {
        Console console = System.console();
        return console != null && console.isTerminal() && isInForeground();
    }

    /** A job in the background that touched the terminal would be stopped, with its outputs as they were. */
    private static boolean isInForeground() {
        try {
            String[] fields = Files.readString(Path.of("/proc/self/stat"))
                    .replaceFirst("(?s).*\\) ", "")
                    .split(" ", -1);
            return fields[PROCESS_GROUP].equals(fields[TERMINALS_GROUP]);
        } catch (IOException _) {
            return true;
        }
    }

    /** Runs a command, passing on what it prints, and tells whether it succeeded. */
    boolean execute(String line) throws IOException {
        return execute(line, System.out);
    }

    /** Prompts for commands, with history and completion of their names, until Ctrl-D or {@code exit}. */
    void interact() throws IOException {
        try (Terminal terminal =
                TerminalBuilder.builder().system(true).provider("exec").build()) {
            List<String> commands = commandNames();
            LineReader reader = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .completer((_, line, candidates) -> {
                        if (line.wordIndex() == 0) {
                            commands.forEach(name -> candidates.add(new Candidate(name)));
                        }
                    })
                    .build();
            for (String line = read(reader); !line.strip().matches("exit|quit"); line = read(reader)) {
                execute(line);
            }
        }
    }

    @Override
    public void close() throws IOException {
        wire.close();
    }

    private static String read(LineReader reader) {
        try {
            return reader.readLine("pinion> ");
        } catch (UserInterruptException e) {
            return e.getPartialLine().isEmpty() ? "exit" : "";
        } catch (EndOfFileException _) {
            return "exit";
        }
    }

    private List<String> commandNames() throws IOException {
        ByteArrayOutputStream listing = new ByteArrayOutputStream();
        execute("help", new PrintStream(listing, true, UTF_8));
        return listing.toString(UTF_8)
                .lines()
                .map(name -> name.replaceFirst(".*:", ""))
                .toList();
    }

    private boolean execute(String line, PrintStream out) throws IOException {
        try {
            wire.send(ShellWire.Kind.COMMAND, line);
            while (true) {
                ShellWire.Frame frame = wire.receive();
                switch (frame.kind()) {
                    case OUTPUT -> out.writeBytes(frame.bytes().array());
                    case ERROR -> System.err.writeBytes(frame.bytes().array());
                    case FAILED -> {
                        System.err.println(frame.text());
                        return false;
                    }
                    case SUCCEEDED, COMMAND -> {
                        return true;
                    }
                }
            }
        } catch (IOException e) {
            throw new IOException("the controller has stopped", e);
        }
    }
}
