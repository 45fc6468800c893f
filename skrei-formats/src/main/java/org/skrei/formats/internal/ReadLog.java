package org.skrei.formats.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.formats.InputFile;
import org.skrei.formats.Reading;

/** Opens files for a reader and keeps the account that goes into its {@link Reading}. */
public final class ReadLog {
    private final Set<InputFile> files = new LinkedHashSet<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final boolean keepsFiles;

    public ReadLog() {
        this(true);
    }

    private ReadLog(boolean keepsFiles) {
        this.keepsFiles = keepsFiles;
    }

    /** For a file that is only looked at. It is no input, so it needs no checksum. */
    public static ReadLog forLooking() {
        return new ReadLog(false);
    }

    /** The bytes of a file within the size limit. */
    public byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            Limit.FILE_BYTES.check(Files.size(file), file.toString());
            // A pipe has no size to ask for, so the read is bounded too.
            byte[] bytes = in.readNBytes((int) Limit.FILE_BYTES.most() + 1);
            Limit.FILE_BYTES.check(bytes.length, file.toString());
            if (keepsFiles) {
                files.add(new InputFile(file, bytes.length, sha256(bytes)));
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such file. Check the name and the folder.");
        } catch (IOException e) {
            throw new InputException(
                    file + " cannot be read: " + FileErrors.reason(e) + ". Check the file and its permissions.");
        }
    }

    /** The text of a file in any encoding that {@link TextDecoder} knows, with \n for every line end. */
    public String text(Path file) {
        return TextDecoder.decode(bytes(file), file, this);
    }

    /** The lines of a text file; line n is at index n − 1. */
    public List<String> lines(Path file) {
        String text = text(file);
        long ends = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            ends++;
        }
        Limit.ROWS.check(ends, file.toString());
        return text.lines().toList();
    }

    public void note(String note) {
        notes.add(note);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Takes over the account of another reader, and returns what it read. */
    public <T> T include(Reading<T> reading) {
        files.addAll(reading.files());
        notes.addAll(reading.notes());
        warnings.addAll(reading.warnings());
        return reading.value();
    }

    public <T> Reading<T> finish(T value) {
        return new Reading<>(value, List.copyOf(files), List.copyOf(notes), List.copyOf(warnings));
    }

    private static String sha256(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }
}
