package org.skrei;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Bad input or settings. The message says where, what was found and what to do; the command line exits 2. It names a
 * setting by its key in backticks, as in `fbar`.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] problems;
    private final @Nullable String setting;

    public InputException(String problem) {
        this(List.of(problem));
    }

    /** Several problems found together. The first is the message. */
    public InputException(List<String> problems) {
        this(problems, null);
    }

    private InputException(List<String> problems, @Nullable String setting) {
        super(problems.get(0));
        this.problems = problems.toArray(String[]::new);
        this.setting = setting;
    }

    /** A problem with one setting. The message is the setting's name, followed by the rest of the sentence. */
    public static InputException about(String key, String rest) {
        return new InputException(List.of("`" + key + "`" + (rest.startsWith(":") ? "" : " ") + rest), key);
    }

    /** The same, with the file and line at which the setting was given. */
    public InputException at(String place) {
        return new InputException(
                problems().stream().map(problem -> place + ": " + problem).toList(), setting);
    }

    /** Every problem found, the first included. */
    public List<String> problems() {
        return List.of(problems);
    }

    /** The key of the setting that is wrong, if the problem is about one. */
    public Optional<String> setting() {
        return Optional.ofNullable(setting);
    }
}
