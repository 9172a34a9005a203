package dev.pinion.tool.bench;

import dev.pinion.api.backend.Pi4jBoard;
import dev.pinion.api.board.Board;
import dev.pinion.api.settings.PartNames;
import dev.pinion.api.sim.Twin;
import dev.pinion.api.time.Scheduler;
import dev.pinion.simulator.VirtualBoard;
import java.nio.file.Path;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** A board that has nothing but a {@link TimedBus}, with the chips of the {@code [sim.NAME]} tables on it. */
@Component(immediate = true, configurationPid = "pinion.board.timed", configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = TimedBoard.Config.class, factory = true)
public final class TimedBoard {
    @ObjectClassDefinition(description = "The benchmark's board")
    @interface Config {
        @AttributeDefinition(description = "The named pipe that hears of writes")
        String path();

        @AttributeDefinition(description = "The address whose writes it hears of")
        int watched();
    }

    private final VirtualBoard chips;
    private final Pipe pins;
    private final ServiceRegistration<Board> board;

    @Activate
    public TimedBoard(BundleContext context, @Reference Scheduler scheduler, Config config) {
        chips = new VirtualBoard(scheduler, VirtualBoard.Layout.PI);
        pins = new Pipe(Path.of(config.path()));
        board = context.registerService(
                Board.class, new Pi4jBoard(new TimedBus(chips.open("bus"), config.watched(), pins)), null);
    }

    @Deactivate
    void stop() {
        board.unregister();
        pins.close();
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addChip(Twin twin, Map<String, ?> properties) {
        chips.add(PartNames.of(properties), twin);
    }

    void removeChip(Map<String, ?> properties) {
        chips.remove(PartNames.of(properties));
    }
}
