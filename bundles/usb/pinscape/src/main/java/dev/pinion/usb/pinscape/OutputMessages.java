package dev.pinion.usb.pinscape;

import dev.pinion.api.cabinet.Outputs;

/** The messages that set ports. */
final class OutputMessages {
    private static final int SBA = 64;
    private static final int SBX = 67;
    private static final int PBX = 68;
    private static final int FIRST_LEVELS = 200;
    private static final int LAST_LEVELS = 228;

    private final Outputs outputs;

    /** A PBA does not say which ports it is for: each takes the next eight of the first 32. */
    private int nextPbaGroup;

    OutputMessages(Outputs outputs) {
        this.outputs = outputs;
    }

    /** Applies a message. One whose first byte means nothing else is a PBA. */
    void apply(byte[] message) {
        int type = message[0] & 0xFF;
        if (type == SBA) {
            nextPbaGroup = 0;
            switches(0, message);
        } else if (type == SBX) {
            switches(message[6] & 0xFF, message);
        } else if (type == PBX) {
            packedProfiles(message);
        } else if (type >= FIRST_LEVELS && type <= LAST_LEVELS) {
            for (int i = 1; i <= 7; i++) {
                outputs.setLevel(7 * (type - FIRST_LEVELS) + i, message[i] & 0xFF);
            }
        } else {
            for (int i = 0; i < 8; i++) {
                outputs.setProfile(8 * nextPbaGroup + i + 1, message[i] & 0xFF);
            }
            nextPbaGroup = (nextPbaGroup + 1) % 4;
        }
    }

    private void switches(int bank, byte[] message) {
        outputs.setFlashSpeed(bank, message[5] & 0xFF);
        for (int i = 0; i < 32; i++) {
            outputs.setSwitch(32 * bank + i + 1, (message[1 + i / 8] >> (i % 8) & 1) != 0);
        }
    }

    /** Eight profiles of six bits each, in which 60 to 63 stand for the flash modes 129 to 132. */
    private void packedProfiles(byte[] message) {
        long bits = 0;
        for (int i = 7; i >= 2; i--) {
            bits = bits << 8 | (message[i] & 0xFF);
        }
        for (int i = 0; i < 8; i++) {
            int profile = (int) (bits >> (6 * i) & 0x3F);
            outputs.setProfile(8 * (message[1] & 0xFF) + i + 1, profile >= 60 ? profile + 69 : profile);
        }
    }
}
