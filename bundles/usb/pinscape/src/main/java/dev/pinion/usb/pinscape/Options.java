package dev.pinion.usb.pinscape;

/** The personality's settings, read once. */
record Options(
        int unit,
        int vendorId,
        int productId,
        boolean joystick,
        PinscapeSettings.Axes axes,
        long reportIntervalMicros,
        int stutter,
        long restartAfterMicros) {

    static Options of(PinscapeSettings settings) {
        return new Options(
                settings.unit(),
                settings.vendorId(),
                settings.productId(),
                settings.joystick(),
                settings.axes(),
                settings.reportIntervalMicros(),
                settings.stutter(),
                settings.restartAfterMicros());
    }
}
