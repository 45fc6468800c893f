package org.skrei.formats.sam;

import java.nio.file.Path;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.StateSpaceData;

/** Reads and writes {@code model.cfg}. */
public final class ConfigurationFile {
    private ConfigurationFile() {}

    /**
     * The configuration of these data. An absent entry has its default.
     *
     * @throws org.skrei.InputException if the file does not suit the data, or asks for what is not implemented
     */
    public static Reading<Configuration> read(Path file, StateSpaceData data) {
        ReadLog log = new ReadLog();
        return log.finish(ConfigurationReader.read(file, data, log));
    }

    /** The file's text, with a comment on each entry. */
    public static String text(StateSpaceData data, Configuration configuration) {
        return ConfigurationWriter.text(data, configuration);
    }
}
