package dev.pinion.usb.pinscape;

import dev.pinion.api.cabinet.Plunger;
import dev.pinion.api.usb.Personality;
import dev.pinion.api.usb.Reports;
import java.util.function.Supplier;

/** One conversation with the PC: sorts its messages, and carries out the control messages. */
final class Session implements Personality.Conversation {
    private static final int CONTROL = 65;
    private static final int SET_VARIABLE = 66;

    private static final int CALIBRATE = 2;
    private static final int QUERY_PLUNGER = 3;
    private static final int QUERY_CONFIGURATION = 4;
    private static final int ALL_OFF = 5;
    private static final int QUERY_ID = 7;
    private static final int NIGHT_MODE = 8;
    private static final int QUERY_BUTTONS = 13;
    private static final int CENTRE = 14;

    private final Cabinet cabinet;
    private final Supplier<Options> options;
    private final byte[] deviceId;
    private final OutputMessages outputs;
    private final Replies replies;
    private final JoystickReporter joystick;

    Session(Cabinet cabinet, Supplier<Options> options, byte[] deviceId, Reports reports) {
        this.cabinet = cabinet;
        this.options = options;
        this.deviceId = deviceId;
        this.outputs = new OutputMessages(cabinet.outputs());
        this.replies = new Replies(reports);
        this.joystick = new JoystickReporter(cabinet, options, this::status, reports);
    }

    @Override
    public void refresh() {
        joystick.tick();
    }

    @Override
    public void receive(byte[] message, int length) {
        if (length != Descriptors.MESSAGE_BYTES) {
            return;
        }
        if (message[0] == CONTROL) {
            control(message[1] & 0xFF, message[2] & 0xFF);
        } else if (message[0] != SET_VARIABLE) {
            outputs.apply(message);
        }
    }

    @Override
    public void close() {
        joystick.close();
    }

    private void control(int action, int argument) {
        Plunger plunger = cabinet.plunger();
        switch (action) {
            case CALIBRATE -> plunger.calibrate();
            case QUERY_PLUNGER -> replies.plunger(plunger.snapshot(), plunger.speed());
            case QUERY_CONFIGURATION ->
                replies.configuration(cabinet.outputs().count(), options.get().unit(), plunger.snapshot());
            case ALL_OFF -> cabinet.outputs().allOff();
            case QUERY_ID -> replies.deviceId(argument, deviceId);
            case NIGHT_MODE -> cabinet.night().set(argument != 0);
            case QUERY_BUTTONS -> replies.buttons(cabinet.buttons());
            case CENTRE -> cabinet.nudge().centre();
            default -> {
                // A Pinscape ignores what it does not know, and newer tools count on that.
            }
        }
    }

    private int status() {
        return (cabinet.plunger().isEnabled() ? 0x01 : 0) | (cabinet.night().isOn() ? 0x02 : 0) | 0x04;
    }
}
