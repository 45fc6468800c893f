package org.skrei.forecast;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.skrei.Limit;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.internal.Checks;

/** How harvest rules are simulated. Immutable. */
public final class EvaluationSettings {
    private int runs = 1000;
    private int horizon = 30;
    private double discount = 0.05;
    private double assessmentSe = 0.2;
    private double assessmentAutocorrelation = 0.5;
    private double implementationSe = 0.05;
    private OptionalDouble recruitmentSe = OptionalDouble.empty();
    private Optional<AssessmentFit> assessment = Optional.empty();
    private boolean exactManager;
    private OperatingModel operatingModel = OperatingModel.fixed();
    private Optional<Market> market = Optional.empty();

    private EvaluationSettings() {}

    /** 1,000 runs of 30 years with the quick error model, a fixed operating model, and the recruitment noise of the fitted curve. */
    public static EvaluationSettings defaults() {
        return new EvaluationSettings();
    }

    public EvaluationSettings withRuns(int count) {
        Limit.RUNS.check(count, "`runs`");
        return changed(copy -> copy.runs = Checks.atLeast(2, count, "`runs`"));
    }

    /** The number of years under the rule. */
    public EvaluationSettings withHorizon(int count) {
        return changed(copy -> copy.horizon = (int) Checks.between(2, 1000, count, "`horizon`"));
    }

    public EvaluationSettings withDiscount(double rate) {
        return changed(copy -> copy.discount = Checks.notNegative(rate, "`discount`"));
    }

    /** The quick error model: the manager sees all numbers times exp(e), with e normal and autocorrelated. */
    public EvaluationSettings withAssessmentError(double se, double autocorrelation) {
        return changed(copy -> {
            copy.assessmentSe = Checks.between(0, 2, se, "`assessment-se`");
            copy.assessmentAutocorrelation = Checks.between(-1, 1, autocorrelation, "`assessment-autocorrelation`");
        });
    }

    /** In place of the error model, this XSA is run again in every simulated year, on surveys as noisy as its own. */
    public EvaluationSettings withXsa(Xsa fitted) {
        return withAssessment(AssessmentFit.of(fitted));
    }

    /** In place of the error model, this assessment is made again in every simulated year, on data as noisy as its own. */
    public EvaluationSettings withAssessment(AssessmentFit fit) {
        return changed(copy -> {
            copy.assessment = Optional.of(fit);
            copy.exactManager = false;
        });
    }

    /** In place of any assessment, the manager sets each quota on 1 January of its year, and knows the true stock. */
    public EvaluationSettings withExactManager() {
        return changed(copy -> {
            copy.assessment = Optional.empty();
            copy.exactManager = true;
        });
    }

    public EvaluationSettings withOperatingModel(OperatingModel truth) {
        return changed(copy -> copy.operatingModel = truth);
    }

    /** The standard deviation of the log of catch over quota. */
    public EvaluationSettings withImplementationSe(double se) {
        return changed(copy -> copy.implementationSe = Checks.between(0, 2, se, "`implementation-se`"));
    }

    /** The standard deviation of log recruitment, in place of the fitted one. */
    public EvaluationSettings withRecruitmentSe(double se) {
        return changed(copy -> copy.recruitmentSe = OptionalDouble.of(Checks.between(0, 3, se, "`recruitment-se`")));
    }

    /** Prices and cost, for the rent. */
    public EvaluationSettings withMarket(Market prices) {
        return changed(copy -> copy.market = Optional.of(prices));
    }

    public int runs() {
        return runs;
    }

    public int horizon() {
        return horizon;
    }

    public double discount() {
        return discount;
    }

    public double assessmentSe() {
        return assessmentSe;
    }

    public double assessmentAutocorrelation() {
        return assessmentAutocorrelation;
    }

    public double implementationSe() {
        return implementationSe;
    }

    public OptionalDouble recruitmentSe() {
        return recruitmentSe;
    }

    public Optional<Xsa> xsa() {
        return assessment.filter(FittedXsa.class::isInstance).map(fit -> ((FittedXsa) fit).xsa());
    }

    /** The assessment that is made in every simulated year. */
    public Optional<AssessmentFit> assessment() {
        return assessment;
    }

    public boolean hasExactManager() {
        return exactManager;
    }

    public OperatingModel operatingModel() {
        return operatingModel;
    }

    public Optional<Market> market() {
        return market;
    }

    private EvaluationSettings changed(Consumer<EvaluationSettings> change) {
        EvaluationSettings copy = new EvaluationSettings();
        copy.runs = runs;
        copy.horizon = horizon;
        copy.discount = discount;
        copy.assessmentSe = assessmentSe;
        copy.assessmentAutocorrelation = assessmentAutocorrelation;
        copy.implementationSe = implementationSe;
        copy.recruitmentSe = recruitmentSe;
        copy.assessment = assessment;
        copy.exactManager = exactManager;
        copy.operatingModel = operatingModel;
        copy.market = market;
        change.accept(copy);
        return copy;
    }
}
