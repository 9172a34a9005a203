package dev.pinion.test.exam;

import static dev.pinion.test.exam.Running.await;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.pinion.api.cabinet.NightMode;
import dev.pinion.api.settings.Change;
import dev.pinion.api.settings.Settings;
import dev.pinion.api.sim.SimulatedCabinet;
import dev.pinion.api.sim.SimulatedHost;
import dev.pinion.api.status.PartStatus;
import dev.pinion.api.time.Lane;
import dev.pinion.api.time.Scheduler;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.inject.Inject;
import org.junit.Before;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerMethod;
import org.osgi.framework.BundleContext;

/** What a PC can do to a running controller, beyond playing. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerMethod.class)
public class HostTest {
    @Inject
    private BundleContext context;

    private Running running;
    private SimulatedHost host;
    private final List<String> replies = new CopyOnWriteArrayList<>();
    private volatile int buttons;

    @Configuration
    public Option[] container() throws IOException {
        return Container.options();
    }

    @Before
    public void start() throws Exception {
        running = new Running(context);
        running.awaitState("usb.pinscape", PartStatus.State.ONLINE);
        host = running.service(SimulatedHost.class);
        host.onReport((number, report, _) -> {
            if (number == 0 && report[1] < 0) {
                replies.add(HexFormat.of().formatHex(report, 2, 9));
            } else if (number == 0) {
                buttons = report[4];
            }
        });
    }

    @Test
    public void aSaveChangesOnlyWhatWasWrittenAndAPinWithNoPlaceReadsBack() throws Exception {
        String before = Files.readString(running.cabinet());
        // Port 2 becomes noisy, and a new port 7 is on PTB9.
        await("ff020284000000", () -> read("ff02"));
        send("42ff020284020000");
        send("42ff070229000000");
        send("4106000000000000");
        await(2, host::enumerations);
        assertEquals(
                before.replace("pin = \"GPIO21\"\n", "pin = \"GPIO21\"\nnoisy = true\n")
                        .replaceAll("\\s+", " ")
                        .strip(),
                Files.readString(running.cabinet())
                        .replace("[port.7]\nnumber = 7\npin = \"PTB9\"\n", "")
                        .replaceAll("\\s+", " ")
                        .strip());
        running.awaitState("port.7", PartStatus.State.FAILED);
        assertTrue(running.status("port.7").reason().contains("the pin map has no place for this KL25Z pin"));
        await("ff070229000000", () -> read("ff07"));
    }

    @Test
    public void aHostThatIsNotReadingCausesNoRestartAndLosesNoKey() throws Exception {
        running.service(Settings.class).edit(List.of(new Change.SetText("usb.pinscape", "restart_after", "100ms")));
        NightMode night = running.service(NightMode.class);
        Lane loop = running.service(Scheduler.class).loop();
        send("4108010000000000");
        host.setReading(false);
        running.service(SimulatedCabinet.class).setPin("GPIO7", false);
        Thread.sleep(1000);
        host.setReading(true);
        await(0b100, () -> buttons);
        assertEquals(1, host.enumerations());
        assertTrue(loop.call(night::isOn));

        host.setPlugged(false);
        await(false, () -> loop.call(night::isOn));
    }

    private void send(String hex) {
        host.send(0, HexFormat.of().parseHex(hex));
    }

    private String read(String variable) throws Exception {
        replies.clear();
        send("4109" + variable + "00000000");
        await(1, replies::size);
        return replies.getFirst();
    }
}
