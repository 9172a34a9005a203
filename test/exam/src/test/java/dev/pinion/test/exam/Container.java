package dev.pinion.test.exam;

import dev.pinion.core.home.Home;
import dev.pinion.core.installation.Installation;
import dev.pinion.core.launch.Modes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;

/** The framework under test: the launcher's bundles, a fresh home, and nothing else of Pinion's. */
final class Container {
    private Container() {}

    static Option[] options() throws IOException {
        Path checkout = Path.of(System.getProperty("pinion.checkout"));
        Installation installation = new Installation(checkout.resolve("target"));
        List<Option> options = new ArrayList<>();
        installation
                .feature("base")
                .forEach(
                        jar -> options.add(CoreOptions.bundle(jar.path().toUri().toString())));
        options.add(CoreOptions.junitBundles());
        options.add(CoreOptions.systemPackages(installation.launcherPackages()));
        options.add(CoreOptions.frameworkProperty(Installation.PROPERTY)
                .value(installation.root().toString()));
        options.add(CoreOptions.frameworkProperty(Home.PROPERTY)
                .value(checkout.resolve("test/exam/target/home").toString()));
        options.add(CoreOptions.frameworkProperty("felix.cm.pm").value(Modes.NO_STORE));
        return options.toArray(Option[]::new);
    }
}
