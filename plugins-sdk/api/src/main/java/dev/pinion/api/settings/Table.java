package dev.pinion.api.settings;

import java.lang.annotation.Annotation;
import java.util.Optional;
import java.util.SortedMap;
import org.osgi.annotation.versioning.ProviderType;

/** One table of settings that has passed its checks. Immutable. */
@ProviderType
public interface Table {
    /** Returns the full name, such as {@code output.flashers}. */
    String name();

    /** Returns the first word of the name, such as {@code output}. */
    String kind();

    Optional<String> driver();

    /** Returns each effective setting as it would be written in the file, by key, for showing and comparing. */
    SortedMap<String, String> written();

    /** Reads the settings through an annotation type, as a component would. It may declare just a few of them. */
    <A extends Annotation> A as(Class<A> type);
}
