package dev.pinion.core.config.schema;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.felix.metatype.AD;
import org.apache.felix.metatype.Designate;
import org.apache.felix.metatype.MetaData;
import org.apache.felix.metatype.MetaDataReader;
import org.apache.felix.metatype.OCD;

/**
 * What one PID accepts.
 *
 * @param pid {@code pinion.KIND} for the core's share of a table, or {@code pinion.KIND.DRIVER}
 * @param bundle the symbolic name of the bundle that describes it
 */
public record Schema(String pid, boolean factory, String bundle, String description, List<Setting> settings) {
    static final String PREFIX = "pinion.";

    public String kind() {
        int end = pid.indexOf('.', PREFIX.length());
        return pid.substring(PREFIX.length(), end < 0 ? pid.length() : end);
    }

    public Optional<String> driver() {
        int dot = pid.indexOf('.', PREFIX.length());
        return dot < 0 ? Optional.empty() : Optional.of(pid.substring(dot + 1));
    }

    /** Reads a Metatype document. Felix's reader is used directly, as the standard service hides min and max. */
    static List<Schema> read(String bundle, InputStream document) throws IOException {
        MetaData metadata = new MetaDataReader().parse(document);
        List<Schema> schemas = new ArrayList<>();
        if (metadata == null || metadata.getDesignates() == null) {
            return schemas;
        }
        for (Object item : metadata.getDesignates()) {
            Designate designate = (Designate) item;
            boolean factory = designate.getFactoryPid() != null;
            String pid = factory ? designate.getFactoryPid() : designate.getPid();
            Map<?, ?> definitions = metadata.getObjectClassDefinitions();
            if (pid.startsWith(PREFIX)
                    && definitions != null
                    && definitions.get(designate.getObject().getOcdRef()) instanceof OCD ocd) {
                Map<?, ?> attributes = Objects.requireNonNullElse(ocd.getAttributeDefinitions(), Map.of());
                List<Setting> settings = attributes.values().stream()
                        .map(attribute -> new Setting((AD) attribute))
                        .toList();
                schemas.add(new Schema(
                        pid, factory, bundle, Objects.requireNonNullElse(ocd.getDescription(), ""), settings));
            }
        }
        return schemas;
    }
}
