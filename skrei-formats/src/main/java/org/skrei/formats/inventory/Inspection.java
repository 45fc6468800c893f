package org.skrei.formats.inventory;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;

/** What is learnt of one input as it is read. A step that fails leaves its problems, and the rest goes on. */
final class Inspection {
    private static final int MOST_PROBLEMS = 100;

    private final Path path;
    private final ReadLog log = new ReadLog();
    private final List<Extent> extents = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private Optional<Range> completeYears = Optional.empty();

    Inspection(Path path) {
        this.path = path;
    }

    /** For finding out what a file is: the result of a step, or empty without a trace. */
    static <T> Optional<T> probe(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException ofAnotherKind) {
            return Optional.empty();
        }
    }

    <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            addProblems(e.problems());
            return Optional.empty();
        }
    }

    void addProblems(List<String> found) {
        found.stream().limit(Math.max(0, MOST_PROBLEMS - problems.size())).forEach(problems::add);
    }

    <T> Optional<T> read(Supplier<Reading<T>> reader) {
        return attempt(reader).map(log::include);
    }

    ReadLog log() {
        return log;
    }

    void add(Extent extent) {
        extents.add(extent);
    }

    void completeIn(Optional<Range> years) {
        completeYears = years;
    }

    Reading<Input> finish(Input.Kind kind) {
        return log.finish(new Input(path, kind, extents, List.copyOf(problems), completeYears));
    }
}
