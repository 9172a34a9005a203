package dev.pinion.tool.bench;

import com.sun.management.ThreadMXBean;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import dev.pinion.api.usb.Personality;
import dev.pinion.api.usb.Reports;
import dev.pinion.api.usb.UsbDevice;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The measurements that can be made only from inside. */
@Component(
        service = Gauges.class,
        property = {
            "osgi.command.scope=bench",
            "osgi.command.function=allocated",
            "osgi.command.function=collected",
            "osgi.command.function=apply"
        })
public final class Gauges {
    private static final int MESSAGE_BYTES = 8;
    private static final int ROUNDS = 400;

    private final Lane loop;
    private final Personality personality;

    @Activate
    public Gauges(
            @Reference Scheduler scheduler, @Reference(target = "(pinion.part=usb.pinscape)") Personality personality) {
        this.loop = scheduler.loop();
        this.personality = personality;
    }

    /** Prints how many bytes the loop and the lanes have allocated. */
    public void allocated() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        System.out.println(Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().matches("pinion-(loop|settings|(gpio|usb|i2c|spi).*)"))
                .mapToLong(thread -> threads.getThreadAllocatedBytes(thread.threadId()))
                .sum());
    }

    /** Prints for how many milliseconds the collector has stopped the program. */
    public void collected() {
        System.out.println(ManagementFactory.getGarbageCollectorMXBeans().stream()
                .filter(collector -> !collector.getName().endsWith("Cycles"))
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum());
    }

    /** Applies a file of messages on the loop, again and again, and prints the median of a message's nanoseconds. */
    public void apply(String file) throws IOException {
        byte[] messages = Files.readAllBytes(Path.of(file));
        Personality.Conversation conversation = loop.call(() -> personality.connect(new Unheard()));
        double[] nanos = new double[ROUNDS];
        Arrays.setAll(nanos, _ -> loop.call(() -> time(conversation, messages)));
        loop.run(conversation::close);
        Arrays.sort(nanos);
        System.out.println(nanos[ROUNDS / 2]);
    }

    private static double time(Personality.Conversation conversation, byte[] messages) {
        byte[] message = new byte[UsbDevice.Pipe.MAX_BYTES];
        long start = System.nanoTime();
        for (int at = 0; at < messages.length; at += MESSAGE_BYTES) {
            System.arraycopy(messages, at, message, 0, MESSAGE_BYTES);
            conversation.receive(message, MESSAGE_BYTES);
        }
        return (double) (System.nanoTime() - start) * MESSAGE_BYTES / messages.length;
    }

    /** The measured conversation has no PC. */
    private static final class Unheard implements Reports {
        @Override
        public void reply(byte[] report) {
            state(report);
        }

        @Override
        public void change(byte[] report) {
            state(report);
        }

        @Override
        public void state(byte[] report) {
            // It goes nowhere.
        }
    }
}
