package org.skrei.workflow.internal.chain;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The place in the chain for one kind of result. It holds the latest, with the stock that it describes. */
public final class Slot<T> {
    private @Nullable T result;
    private @Nullable Subject subject;

    public void put(T value, Subject of) {
        result = value;
        subject = of;
    }

    /** Keeps later steps from falling back on a result that a step failed to replace. */
    public void clear() {
        result = null;
        subject = null;
    }

    /** The result, whichever stock it describes. */
    public Optional<T> find() {
        return Optional.ofNullable(result);
    }

    /** The result, if it describes this stock and so is in its unit. */
    public Optional<T> findFor(Subject stock) {
        return find().filter(any -> stock.equals(subject));
    }

    public Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }
}
