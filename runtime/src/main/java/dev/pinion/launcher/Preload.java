package dev.pinion.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.net.URL;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads the classes that a game may need before it begins. Otherwise the first release of the plunger, say, would wait
 * on the loop for a class to be read from the card.
 */
final class Preload {
    private static final Pattern IN_PLAY = Pattern.compile(
            "dev\\.pinion\\.(?!compat|core\\.config|console\\.(?!recorder|bench)|tool\\.setup|pi4j|hid4java).*");
    /** Initialising any other's class might open a device or a native library. */
    private static final Pattern PLAIN = Pattern.compile("dev\\.pinion\\.(api|core\\..*|usb\\..*)");

    private Preload() {}

    static void classesOf(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        String name = String.valueOf(bundle.getSymbolicName());
        if (wiring == null || !IN_PLAY.matcher(name).matches()) {
            return;
        }
        ClassLoader loader = wiring.getClassLoader();
        boolean plain = PLAIN.matcher(name).matches();
        Set<String> named = new HashSet<>();
        try {
            for (URL entry : Objects.requireNonNullElse(
                    wiring.findEntries("dev/pinion", "*.class", BundleWiring.FINDENTRIES_RECURSE), List.<URL>of())) {
                try (InputStream in = entry.openStream()) {
                    ClassModel model = ClassFile.of().parse(in.readAllBytes());
                    load(model.thisClass().asInternalName(), plain, loader);
                    for (PoolEntry constant : model.constantPool()) {
                        if (constant instanceof ClassEntry other && named.add(other.asInternalName())) {
                            load(other.asInternalName(), false, loader);
                        }
                    }
                }
            }
        } catch (IOException | RuntimeException _) {
            // The bundle is being replaced, and the rest is loaded when it is needed.
        }
    }

    private static void load(String internalName, boolean initialise, ClassLoader loader) {
        try {
            Class.forName(internalName.replace('/', '.'), initialise, loader);
        } catch (ClassNotFoundException | LinkageError _) {
            // Such as an annotation that only the build reads.
        }
    }
}
