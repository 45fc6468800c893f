package org.skrei.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AssessmentFit;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.StockReplicates;

/**
 * An assessment method, fitted to a stock. Retrospectives, forecasts and the closed loop know a method only through
 * this interface. The defaults are those of a method without surveys. Immutable, and safe for many threads.
 */
public interface FittedAssessment extends AssessmentFit {
    /** What lies behind the public face of a fit. */
    static FittedAssessment of(AssessmentFit fit) {
        return fit instanceof FittedAssessment own ? own : new OutsideFit(fit.assessment());
    }

    /** The name of the method as it stands after "the" in a sentence, such as "XSA". */
    String method();

    default AssessedStock stock() {
        return assessment().stock();
    }

    /** For steps that do not show the diagnostics: what those would warn of. It may refit many times. */
    default List<Warning> diagnosticWarnings() {
        return List.of();
    }

    /** Present where the fit itself gives them, without resampling. */
    default Optional<StockIntervals> intervals() {
        return Optional.empty();
    }

    /** The model by which M2 follows the size of the stock. */
    default Optional<CannibalismResult> feeding() {
        return Optional.empty();
    }

    /** Present where the method has a last year with surveys but no catch. */
    default Optional<InterimYear> interimYear() {
        return Optional.empty();
    }

    /**
     * Process noise: at each age, the standard deviation of log N about the survivors of the year before. It is zero
     * at the youngest age, whose noise is that of recruitment.
     */
    default double[] survivalSd() {
        return new double[stock().stock().ages().size()];
    }

    /** Process noise: one draw of the change in log F at each age from one year to the next. */
    default double[] fishingStep(RandomGenerator random) {
        return new double[stock().stock().ages().size()];
    }

    /** The names of the surveys that the fit used. Without any, it cannot be refitted. */
    default List<String> surveyNames() {
        return List.of();
    }

    /**
     * The same analysis of fewer catch years, with the surveys cut alike.
     *
     * @throws NoAnswerException if that gives no answer
     */
    default FittedAssessment refit(Range years) {
        throw new NoAnswerException("The " + method() + " has no surveys, so it cannot be refitted.");
    }

    /**
     * The same analysis without one survey, given by its place in {@link #surveyNames}.
     *
     * @throws NoAnswerException if that gives no answer
     */
    default FittedAssessment withoutSurvey(int survey) {
        throw new NoAnswerException("The " + method() + " has no survey to leave out.");
    }

    /** The uncertainty of the last numbers and F. Preparing it may take many refits, so ask once. */
    default StockDraws draws(MonteCarlo monteCarlo) {
        return new AssumedError(stock(), "The " + method() + " gives no measure of its uncertainty.");
    }

    /** The same for a caller that takes only so many draws, by their number. That may need fewer refits. */
    default StockDraws draws(int count, MonteCarlo monteCarlo) {
        return draws(monteCarlo);
    }

    /** So many draws of the whole history, where the method has them. */
    default Optional<StockReplicates> histories(int count, MonteCarlo monteCarlo) {
        return Optional.empty();
    }

    /**
     * The method as the manager of one closed-loop run uses it, with all the noise of its data from this stream.
     *
     * @throws NoAnswerException if it has no data that can be simulated
     */
    default SimulatedAssessment simulate(RandomGenerator random) {
        throw new NoAnswerException(
                "The " + method() + " has no surveys to simulate. Set `assessment` to error-model.");
    }
}
