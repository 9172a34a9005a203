package dev.pinion.core.host;

import dev.pinion.api.usb.Personality;
import dev.pinion.api.usb.UsbFunction;

/** A personality, with the part that it is and what it last described. */
record Member(String part, Personality personality, UsbFunction function) {}
