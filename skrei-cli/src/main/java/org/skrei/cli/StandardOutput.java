package org.skrei.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An output that remembers why it failed, which a PrintWriter does not. After a failure it takes nothing more. */
final class StandardOutput extends OutputStream {
    private final OutputStream target;
    private @Nullable String failure;

    /** The target must have no buffer of its own. */
    StandardOutput(OutputStream target) {
        this.target = target;
    }

    @Override
    public void write(int oneByte) {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                target.write(bytes, offset, length);
            }
        } catch (IOException e) {
            failure = String.valueOf(e.getMessage());
        }
    }

    /** Why output was lost. A reader that has seen enough and closes its pipe, as head does, is no failure. */
    Optional<String> failure() {
        return Optional.ofNullable(failure)
                .filter(reason -> !reason.toLowerCase(Locale.ROOT).contains("pipe"));
    }
}
