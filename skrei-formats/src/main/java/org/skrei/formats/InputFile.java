package org.skrei.formats;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that a result rests on, with the SHA-256 checksum of the bytes that were read. */
public record InputFile(Path path, long bytes, String sha256) {
    // Written out because linking a record's own methods takes a fiftieth of a second, in every command.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InputFile file
                && path.equals(file.path)
                && bytes == file.bytes
                && sha256.equals(file.sha256);
    }

    @Override
    public int hashCode() {
        return sha256.hashCode();
    }
}
