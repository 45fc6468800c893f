package org.skrei.assessment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Progress;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Rerun;
import org.skrei.assessment.Retrospective;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/** The diagnostics that any method with surveys gets by refitting: the retrospective and leave-one-out. */
public final class Refits {
    /** For refits that are too quick to be worth more threads. */
    public static final MonteCarlo ONE_THREAD = new MonteCarlo(0, 1, Progress.SILENT);

    /** The fewest years that a peel may be left with. */
    private static final int SHORTEST = 4;

    /** A refit, or why there is none. */
    private record Peel(Optional<AssessedStock> stock, List<String> warnings) {}

    private Refits() {}

    public static int mostPeels(Range years) {
        return Math.max(0, years.size() - SHORTEST);
    }

    /** The peels share the workers' threads and progress. Nothing is random. */
    public static Retrospective retrospective(FittedAssessment fit, int count, MonteCarlo workers) {
        Range years = fit.stock().years();
        Checks.between(0, mostPeels(years), count, "`retro`");
        List<Peel> peels = workers.map(count, peel -> peel(fit, new Range(years.first(), years.last() - 1 - peel)));
        return new Retrospective(
                fit.stock(),
                peels.stream().flatMap(peel -> peel.stock().stream()).toList(),
                peels.stream().flatMap(peel -> peel.warnings().stream()).toList());
    }

    private static Peel peel(FittedAssessment fit, Range years) {
        try {
            return new Peel(Optional.of(fit.refit(years).stock()), List.of());
        } catch (NoAnswerException e) {
            return new Peel(
                    Optional.empty(),
                    List.of("The retrospective peel that ends in " + years.last()
                            + " gave no answer, and is not in Mohn's rho. " + e.getMessage()));
        }
    }

    /** One rerun for each survey that the fit used; none if it used only one. */
    public static List<Rerun> withoutEachSurvey(FittedAssessment fit, MonteCarlo workers) {
        List<String> names = fit.surveyNames();
        return workers.map(
                names.size() < 2 ? 0 : names.size(),
                survey -> new Rerun("without " + Words.quote(names.get(survey)), without(fit, survey)));
    }

    private static Optional<AssessedStock> without(FittedAssessment fit, int survey) {
        try {
            return Optional.of(fit.withoutSurvey(survey).stock());
        } catch (NoAnswerException e) {
            return Optional.empty();
        }
    }

    /** What the usual retrospective and leave-one-out warn of. */
    public static List<Warning> warnings(FittedAssessment fit) {
        List<Warning> warnings = new ArrayList<>();
        retrospective(fit, Retrospective.usualPeels(fit.stock().years()), ONE_THREAD)
                .rankedWarningOfBias(Retrospective.Lifespan.LONG)
                .ifPresent(warnings::add);
        withoutEachSurvey(fit, ONE_THREAD)
                .forEach(rerun -> rerun.rankedWarning(fit.stock()).ifPresent(warnings::add));
        return warnings;
    }
}
