package dev.pinion.core.guard;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * The third party's code in which a thread is stuck, or from which an exception came.
 *
 * @param place a class and a method
 */
public record Culprit(Bundle bundle, String place) {
    /** Finds the innermost frame that belongs to a bundle which uses the API and is not Pinion's own. */
    public static Optional<Culprit> in(StackTraceElement[] stack, BundleContext context) {
        List<Bundle> bundles = List.of(context.getBundles());
        List<Bundle> suspects = bundles.stream().filter(Culprit::isForeign).toList();
        for (StackTraceElement frame : stack) {
            if (frame.getModuleName() == null) {
                String entry = frame.getClassName().replace('.', '/') + ".class";
                Predicate<Bundle> holds =
                        bundle -> bundle.getState() != Bundle.UNINSTALLED && bundle.getEntry(entry) != null;
                Optional<Bundle> holder = suspects.stream().filter(holds).findFirst();
                // A plug-in may carry a copy of a class that one of Pinion's own bundles was running.
                if (holder.isPresent()
                        && bundles.stream().filter(Culprit::isOwn).noneMatch(holds)) {
                    return Optional.of(new Culprit(holder.get(), placeOf(frame)));
                }
            }
        }
        return Optional.empty();
    }

    /** Names a frame's class and method. */
    public static String placeOf(StackTraceElement frame) {
        return frame.getClassName() + "." + frame.getMethodName();
    }

    /** Returns the name under which the bundle itself is listed in the status. */
    public String part() {
        return "bundle." + bundle.getSymbolicName();
    }

    /** Tells Pinion's own bundles by the vendor that they declare, whatever they are called. */
    public static boolean isOwn(Bundle bundle) {
        return "Pinion".equals(bundle.getHeaders("").get(Constants.BUNDLE_VENDOR));
    }

    /** Tells whether a bundle uses the API, and is not one of Pinion's own. */
    public static boolean isForeign(Bundle bundle) {
        return !isOwn(bundle)
                && String.valueOf(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE))
                        .contains("dev.pinion.api");
    }
}
