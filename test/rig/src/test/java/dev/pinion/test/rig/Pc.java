package dev.pinion.test.rig;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.hid4java.HidDevice;
import org.hid4java.HidManager;
import org.hid4java.HidServices;
import org.hid4java.HidServicesSpecification;

/** The PC's side, through hid4java. It finds and greets the device by DOF's rules. */
final class Pc implements AutoCloseable {
    private static final HidServices HID = start();

    private final HidDevice device;

    private Pc(HidDevice device) {
        this.device = device;
    }

    static List<HidDevice> interfaces() {
        return HID.getAttachedHidDevices().stream()
                .filter(found -> found.getVendorId() == 0xFAFA)
                .toList();
    }

    static Pc connect() throws Exception {
        AtomicReference<HidDevice> joystick = new AtomicReference<>();
        Eventually.holds(() -> {
            List<HidDevice> found = interfaces().stream()
                    .filter(candidate -> candidate.getUsagePage() == 1 && candidate.getUsage() == 4)
                    .toList();
            assertThat(found).hasSize(1);
            assertThat(found.getFirst().open()).isTrue();
            joystick.set(found.getFirst());
        });
        return new Pc(joystick.get());
    }

    HidDevice device() {
        return device;
    }

    void send(int... bytes) {
        byte[] message = new byte[8];
        for (int i = 0; i < bytes.length; i++) {
            message[i] = (byte) bytes[i];
        }
        assertThat(device.write(message, message.length, (byte) 0)).isEqualTo(9);
    }

    ByteBuffer read() {
        byte[] report = new byte[64];
        assertThat(device.read(report, 120_000)).isEqualTo(22);
        return ByteBuffer.wrap(report).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns the newest report. */
    ByteBuffer latest() {
        drain();
        return read();
    }

    /** Asks something, and returns the answer, which clients want among the next 16 reports. */
    ByteBuffer ask(int marker, int... message) {
        drain();
        send(message);
        for (int i = 0; i < 16; i++) {
            ByteBuffer report = read();
            if ((report.getShort(0) & 0xFFFF) == marker) {
                return report;
            }
        }
        throw new AssertionError("no answer among 16 reports");
    }

    @Override
    public void close() {
        device.close();
    }

    private void drain() {
        byte[] report = new byte[64];
        int length;
        do {
            length = device.read(report, 0);
        } while (length > 0);
    }

    private static HidServices start() {
        HidServicesSpecification specification = new HidServicesSpecification();
        specification.setAutoStart(false);
        specification.setAutoShutdown(false);
        return HidManager.getHidServices(specification);
    }
}
