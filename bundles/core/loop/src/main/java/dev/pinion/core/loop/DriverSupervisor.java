package dev.pinion.core.loop;

import dev.pinion.api.advice.Advice;
import dev.pinion.api.advice.Adviser;
import dev.pinion.api.board.Board;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.api.driver.Supervisor;
import dev.pinion.api.time.Scheduler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Keeps drivers running, and stops those that use the board before the board goes. */
@Component(service = {Supervisor.class, DriverSupervisor.class, Adviser.class})
public final class DriverSupervisor implements Supervisor, Adviser {
    private final Scheduler scheduler;
    private final Map<String, Polls> polls = new ConcurrentHashMap<>();
    private final Set<SupervisedDriver> drivers = ConcurrentHashMap.newKeySet();
    private final AtomicReference<@Nullable Board> board = new AtomicReference<>();

    @Activate
    public DriverSupervisor(@Reference Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
    public void setBoard(Board added) {
        board.set(added);
        drivers.forEach(SupervisedDriver::boardChanged);
    }

    public void unsetBoard(Board removed) {
        if (board.compareAndSet(removed, null)) {
            drivers.forEach(SupervisedDriver::boardChanged);
        }
    }

    /** Finds the driver whose code a thread is running on the driver's own lane. */
    Optional<SupervisedDriver> busyOn(Thread thread) {
        return drivers.stream().filter(driver -> driver.isBusyOn(thread)).findFirst();
    }

    @Override
    public Supervision supervise(String part, String lane, Consumer<DriverContext> start) {
        SupervisedDriver driver = new SupervisedDriver(
                part,
                scheduler,
                lane,
                polls.computeIfAbsent(lane, _ -> new Polls()),
                () -> Optional.ofNullable(board.get()),
                start,
                drivers::remove);
        drivers.add(driver);
        driver.restart();
        return driver;
    }

    @Override
    public List<Advice> advice() {
        return drivers.stream().flatMap(driver -> driver.advice().stream()).toList();
    }
}
