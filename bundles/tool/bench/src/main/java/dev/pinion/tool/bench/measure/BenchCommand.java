package dev.pinion.tool.bench.measure;

import dev.pinion.api.command.Command;
import dev.pinion.api.command.Invocation;
import dev.pinion.api.command.Subcommand;
import dev.pinion.console.client.Launcher;
import dev.pinion.core.files.Scratch;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * {@code pinion bench}. The arguments say whether to print JSON, the seconds of the main run, and any runs that are to
 * be the only ones.
 */
@Component
@Subcommand(name = "bench")
public final class BenchCommand implements Command {
    private final Launcher launcher;

    @Activate
    public BenchCommand(@Reference Launcher launcher) {
        this.launcher = launcher;
    }

    @Override
    public void run(Invocation call) throws IOException, InterruptedException {
        boolean json = Boolean.parseBoolean(call.arguments().get(0));
        int seconds = Integer.parseInt(call.arguments().get(1));
        Set<Benchmark.Run> runs =
                Benchmark.Run.named(call.arguments().subList(2, call.arguments().size()));
        System.err.println("Measuring, for some minutes; leave the machine alone meanwhile");
        try (Scratch scratch = Scratch.create()) {
            Optional<Relay> relay = Relay.start(scratch.directory().resolve("relay"));
            if (relay.isEmpty()) {
                System.err.println("There is no working C compiler, so the ratios to C are left out");
            }
            try {
                Figures figures = new Benchmark(
                                Starter.prepare(launcher.script(), scratch.directory()),
                                scratch.directory(),
                                seconds,
                                relay)
                        .run(runs);
                call.out().print(json ? figures.json() : figures.table());
            } finally {
                if (relay.isPresent()) {
                    relay.get().close();
                }
            }
        }
    }
}
