package example.faulty;

import dev.pinion.api.cabinet.Axes;
import dev.pinion.api.cabinet.Buttons;
import dev.pinion.api.cabinet.Tap;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.settings.SettingsCheck;
import dev.pinion.api.status.Health;
import dev.pinion.api.status.StatusSource;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Registration;
import dev.pinion.api.time.Scheduler;
import java.util.function.Supplier;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** A third party's bundle with one callback that throws: the one in its symbolic name. */
public final class Faulty implements BundleActivator, Tap {
    private Runnable undo = () -> {};

    @Override
    public void start(BundleContext context) {
        Lane loop = find(context, Scheduler.class).loop();
        switch (context.getBundle().getSymbolicName().replace("example.", "")) {
            case "tap" -> context.registerService(Tap.class, this, null);
            case "check" -> context.registerService(SettingsCheck.class, _ -> bug(), null);
            case "health" -> context.registerService(Health.class, Faulty::bug, null);
            case "status" -> context.registerService(StatusSource.class, Faulty::bug, null);
            case "listener" -> undo = find(context, Settings.class).onChange(Faulty::bug)::close;
            case "axis" ->
                onLoop(loop, () -> find(context, Axes.class).named("z").map(() -> Faulty.<Integer>bug()));
            default -> onLoop(loop, () -> find(context, Buttons.class).onMove((_, _) -> Faulty.<Boolean>bug()));
        }
    }

    @Override
    public void stop(BundleContext context) {
        undo.run();
    }

    @Override
    public void level(int port, int level) {
        bug();
    }

    @Override
    public void host(boolean present) {
        bug();
    }

    private void onLoop(Lane loop, Supplier<Registration> listen) {
        Registration listening = loop.call(listen);
        undo = () -> loop.execute(listening::close);
    }

    private static <T> T find(BundleContext context, Class<T> type) {
        return context.getService(context.getServiceReference(type));
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // it stands in for any result
    private static <T> T bug() {
        throw new AssertionError("a bug");
    }
}
