package dev.pinion.test.board;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cabinet in a guest from outside: its wires, its USB cable at the PC's end, and its console from a phone. */
record Cabinet(Guest guest) {
    static final String HOME = "/var/lib/pinion";
    static final String USB = "/sys/bus/usb/devices/1-1";
    static final String CONSOLE = "http://raspberrypi.local:8080";

    /** The name leads to the guest's own address that is no loopback one. */
    static final String CURL = "curl --silent --show-error --max-time 300 --resolve raspberrypi.local:8080:192.0.2.1 ";

    /** The hidraw node of an interface. Linux reads from the device only while that is open. */
    static String node(int number) {
        return "/dev/$(ls " + USB + ":1." + number + "/*/hidraw)";
    }

    /** Waits until the service is ready, and the PC has its first interface. */
    void awaitDevice() throws IOException {
        guest.await("systemctl is-active --quiet pinion && ls " + USB + ":1.0/*/hidraw >/dev/null 2>&1");
    }

    /** Returns every level that a pin has been driven to, oldest first. */
    String driven(int pin) throws IOException {
        return guest.run("sed -n 's/^gpio " + pin + " //p' /proc/pinion_rig").strip();
    }

    /** Waits until those levels match a pattern. */
    void awaitDriven(int pin, String pattern) throws IOException {
        guest.await("grep -Eqx 'gpio " + pin + " " + pattern + "' /proc/pinion_rig");
    }

    /** Gives the stand-in hardware a command. */
    void wire(String command) throws IOException {
        guest.run("echo " + command + " >/proc/pinion_rig");
    }

    /** Sends the levels of the first seven ports, as DOF does. */
    void send(int... levels) throws IOException {
        String bytes = IntStream.of(Arrays.copyOf(levels, 7))
                .mapToObj("\\x%02x"::formatted)
                .collect(Collectors.joining());
        guest.run("printf '\\x00\\xc8" + bytes + "' >" + node(0));
    }

    /** Calls the console's API with the token, and returns the answer. */
    String api(String method, String path, String body) throws IOException {
        return guest.run(request(method, path) + (body.isEmpty() ? "" : " --data '" + body + "'"));
    }

    /** Waits until the console's status has a pattern. */
    void awaitStatus(String pattern) throws IOException {
        guest.await(request("GET", "status") + " | grep -Eq '" + pattern + "'");
    }

    private static String request(String method, String path) {
        return CURL + "--request " + method + " --header \"Authorization: Bearer $(cat " + HOME + "/state/web-token)\" "
                + CONSOLE + "/api/" + path;
    }
}
