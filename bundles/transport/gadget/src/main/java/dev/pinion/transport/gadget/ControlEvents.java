package dev.pinion.transport.gadget;

import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import dev.pinion.api.board.HardwareException;
import dev.pinion.api.driver.DriverContext;
import dev.pinion.lib.libc.Libc;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;

/** Follows the control file, which tells of the PC's coming and going and brings its control requests. */
final class ControlEvents {
    /** The state of the link. */
    enum Link {
        UNPLUGGED,
        ACTIVE,
        SUSPENDED
    }

    // struct usb_functionfs_event: a setup packet and a type
    private static final int EVENT_BYTES = 12;
    private static final int TYPE = 8;
    private static final int UNBIND = 1;
    private static final int ENABLE = 2;
    private static final int DISABLE = 3;
    private static final int SETUP = 4;
    private static final int SUSPEND = 5;
    private static final int RESUME = 6;
    private static final short READABLE = 1;

    private final EndpointFile control;
    private final HidRequests requests;
    private final Consumer<Link> listener;
    private final int stop = Libc.eventfd();
    private boolean enabled;
    private boolean closed;

    private ControlEvents(EndpointFile control, HidRequests requests, Consumer<Link> listener) {
        this.control = control;
        this.requests = requests;
        this.listener = listener;
    }

    /** Serves on a lane of its own until the run ends. The listener is called there. */
    static void start(DriverContext context, EndpointFile control, HidRequests requests, Consumer<Link> listener) {
        ControlEvents events = new ControlEvents(control, requests, listener);
        context.onStop(events::close);
        context.task("usb-control", events::serve).wake();
    }

    private void close() {
        Libc.signal(stop);
        synchronized (this) {
            closed = true;
            Libc.close(stop);
        }
    }

    private synchronized void serve() {
        MemorySegment waits = Libc.memory(16);
        waits.set(JAVA_INT, 0, control.fd());
        waits.set(JAVA_SHORT, 4, READABLE);
        waits.set(JAVA_INT, 8, stop);
        waits.set(JAVA_SHORT, 12, READABLE);
        byte[] event = new byte[EVENT_BYTES];
        while (!closed) {
            Libc.poll(waits);
            if (waits.get(JAVA_SHORT, 14) != 0) {
                return;
            }
            if (control.read(event, EVENT_BYTES) == EVENT_BYTES) {
                handle(event);
            }
        }
    }

    /** The kernel drops a loss from its queue if the return follows at once, so each return also announces a loss. */
    private void handle(byte[] event) {
        switch (event[TYPE]) {
            case SETUP -> requests.answer(ByteBuffer.wrap(event).order(ByteOrder.LITTLE_ENDIAN));
            case ENABLE, DISABLE -> {
                enabled = event[TYPE] == ENABLE;
                listener.accept(Link.UNPLUGGED);
                if (enabled) {
                    listener.accept(Link.ACTIVE);
                }
            }
            case SUSPEND, RESUME -> {
                listener.accept(enabled ? Link.SUSPENDED : Link.UNPLUGGED);
                if (enabled && event[TYPE] == RESUME) {
                    listener.accept(Link.ACTIVE);
                }
            }
            case UNBIND -> throw new HardwareException("something else has taken the device off its USB port");
            default -> {
                // Being bound to the port changes nothing until a PC enables the device.
            }
        }
    }
}
