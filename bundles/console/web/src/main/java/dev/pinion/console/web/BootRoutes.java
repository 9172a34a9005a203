package dev.pinion.console.web;

import dev.pinion.api.needs.BootFiles;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Applies what an edit needs of the boot files. */
@Component
public final class BootRoutes implements Route.Source {
    private record Pending(boolean canApply) {}

    private record Applied(String changes) {}

    private final BootFiles boot;

    @Activate
    public BootRoutes(@Reference BootFiles boot) {
        this.boot = boot;
    }

    @Override
    public List<Route> routes() {
        return List.of(
                new Route("GET", "/api/boot", _ -> new Pending(boot.canApply())),
                new Route("POST", "/api/boot/apply", _ -> new Applied(boot.applyAndReboot())));
    }
}
