package org.skrei.rebuilding;

import java.util.function.Supplier;
import org.skrei.NoAnswerException;

/** A refusal with its kind, which a screening counts. The public entry points turn it into a NoAnswerException. */
final class UndeterminedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Obstacle obstacle;
    private final String reason;

    UndeterminedException(Obstacle obstacle, String reason) {
        super(reason);
        this.obstacle = obstacle;
        this.reason = reason;
    }

    static <T> T asNoAnswer(Supplier<T> work) {
        try {
            return work.get();
        } catch (UndeterminedException e) {
            throw new NoAnswerException(e.reason);
        }
    }

    Obstacle obstacle() {
        return obstacle;
    }

    /** The first sentence, without the remedy. */
    String finding() {
        return reason.split("(?<=\\.) ", 2)[0];
    }

    String reason() {
        return reason;
    }
}
