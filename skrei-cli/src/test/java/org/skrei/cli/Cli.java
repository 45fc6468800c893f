package org.skrei.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import org.skrei.testing.Shared;

/** The outcome of the command line, called in this process. */
record Cli(int exit, String out, String err) {
    /** Such lines appear on a slow machine. */
    private static final String PROGRESS = ".*: (\\d+ %(, about .* left)?|done in .*)";

    static Cli run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] texts = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), texts);
        return new Cli(exit, out.toString(), err.toString());
    }

    static Path example(String name) {
        return Shared.root().resolve("examples").resolve(name);
    }

    /** Asserts exit 0. */
    Cli succeeds() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    /** Asserts exit 1, with a reason that holds these parts. */
    Cli givesNoAnswer(String... parts) {
        assertThat(exit).as(err).isEqualTo(1);
        assertThat(err).contains("No answer: ").contains(parts);
        return this;
    }

    /** Asserts exit 2, no results and one line of message that holds these parts. */
    Cli isRefused(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err.lines().filter(line -> !line.matches(PROGRESS))).hasSize(1);
        assertThat(err).contains(parts).doesNotContain("Exception");
        return this;
    }

    /** Standard output with its wrapped lines joined. */
    String summary() {
        return out.replaceAll("\\s+", " ");
    }
}
