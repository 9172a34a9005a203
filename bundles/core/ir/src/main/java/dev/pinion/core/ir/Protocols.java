package dev.pinion.core.ir;

import dev.pinion.api.ir.IrCode;
import dev.pinion.api.ir.IrProtocol;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** The protocols that are loaded. Callable from any thread. */
final class Protocols {
    private final List<IrProtocol> loaded = new CopyOnWriteArrayList<>();

    void add(IrProtocol protocol) {
        loaded.add(protocol);
    }

    void remove(IrProtocol protocol) {
        loaded.remove(protocol);
    }

    /** Returns them in the order in which they get to claim a frame. */
    List<IrProtocol> ranked() {
        return loaded.stream()
                .sorted(Comparator.comparingInt(IrProtocol::rank).reversed())
                .toList();
    }

    Optional<IrProtocol> of(IrCode.Coded code) {
        return loaded.stream()
                .filter(protocol -> protocol.names().containsKey(code.protocol()))
                .findFirst();
    }

    Optional<String> nameOf(IrCode code) {
        return switch (code) {
            case IrCode.Coded coded ->
                of(coded).map(protocol -> protocol.names().get(coded.protocol()));
            case IrCode.Raw _ -> Optional.of("raw");
        };
    }

    Optional<IrProtocol.Sender> sender(IrCode code, boolean toggle) {
        return switch (code) {
            case IrCode.Coded coded -> of(coded).map(protocol -> protocol.sender(coded, toggle));
            case IrCode.Raw raw -> Optional.of(Recordings.sender(raw));
        };
    }
}
