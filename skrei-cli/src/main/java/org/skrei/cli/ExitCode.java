package org.skrei.cli;

/** What the process returns. */
final class ExitCode {
    static final int DONE = 0;
    /** The input is valid, but gives no trustworthy answer. */
    static final int NO_ANSWER = 1;

    static final int BAD_INPUT = 2;
    /** A fault in Skrei. */
    static final int FAULT = 4;

    private ExitCode() {}
}
