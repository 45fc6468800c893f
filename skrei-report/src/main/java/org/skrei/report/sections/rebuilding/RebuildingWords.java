package org.skrei.report.sections.rebuilding;

import java.util.OptionalInt;
import org.skrei.internal.Words;
import org.skrei.rebuilding.Compensation;
import org.skrei.rebuilding.Observation;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.rebuilding.Trajectory;

/** Words that the rebuilding sections share. */
final class RebuildingWords {
    private RebuildingWords() {}

    static String kind(Compensation compensation) {
        return switch (compensation) {
            case DEPENSATION -> "depensation";
            case WEAK -> "weak compensation";
            case STRONG -> "strong compensation";
        };
    }

    static String slope(Scenario scenario) {
        return "C = " + Words.number(scenario.curve().slope());
    }

    /** "2019", or "year 25" where time is counted from zero. */
    static String year(Rebuilding result, int year) {
        return (result.goal().start().year() == 0 ? "year " : "") + year;
    }

    /** A cell that is empty if there is no such year. */
    static Object cell(OptionalInt value) {
        return value.isPresent() ? value.getAsInt() : "";
    }

    static Object recoveryYear(Trajectory path) {
        return path.recovery().<Object>map(Observation::year).orElse("");
    }
}
