package dev.pinion.core.config;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogLevel;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the framework's warnings and errors, such as a component that fails, into the controller's own log. */
@Component(service = {})
public final class LogForwarder {
    private static final Logger LOG = LoggerFactory.getLogger("osgi");

    private final LogReaderService reader;
    private final LogListener listener = LogForwarder::forward;

    @Activate
    public LogForwarder(@Reference LogReaderService reader) {
        this.reader = reader;
        reader.addLogListener(listener);
    }

    @Deactivate
    void stop() {
        reader.removeLogListener(listener);
    }

    private static void forward(LogEntry entry) {
        if (entry.getLogLevel() == LogLevel.ERROR || entry.getLogLevel() == LogLevel.WARN) {
            LOG.warn("{}", entry.getMessage(), entry.getException());
        }
    }
}
