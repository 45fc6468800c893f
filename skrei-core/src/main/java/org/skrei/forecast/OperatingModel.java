package org.skrei.forecast;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.internal.Checks;

/** The true stock of a closed-loop simulation: how uncertain it is, and how it differs from the manager's view. Immutable. */
public final class OperatingModel {
    private Optional<AssessmentFit> fit = Optional.empty();
    private Optional<RecruitmentBootstrap> curves = Optional.empty();
    private Optional<Range> biologyYears = Optional.empty();
    private double mortalityFactor = 1;
    private double recruitmentFactor = 1;
    private double unreportedCatch;
    private boolean cannibalismIgnored;

    /** By seed. They can take many refits, and a search evaluates one model many times. */
    private Map<Long, StockDraws> draws = new ConcurrentHashMap<>();

    private OperatingModel() {}

    /** All runs start from the assessed stock, and share one recruitment curve and a constant biology. */
    public static OperatingModel fixed() {
        return new OperatingModel();
    }

    /**
     * Each run draws its starting numbers and selection from the assessment, and has its own recruitment curve. Each
     * year takes the weights, maturity and M of a recent year, and any noise in survival that the assessment found.
     *
     * @param fit the assessment behind the forecast
     */
    public static OperatingModel uncertain(AssessmentFit fit, RecruitmentBootstrap curves) {
        return fixed().changed(copy -> {
            copy.fit = Optional.of(fit);
            copy.curves = Optional.of(curves);
        });
    }

    /** The years from which an uncertain model draws its biology, in place of the last five. */
    public OperatingModel withBiologyYears(Range years) {
        return changed(copy -> copy.biologyYears = Optional.of(years));
    }

    /** From the first year under the rule, the true M apart from cannibalism is so many times that which the manager assumes. */
    public OperatingModel withMortalityFactor(double factor) {
        return changed(copy -> copy.mortalityFactor = Checks.between(0.1, 10, factor, "`true-mortality`"));
    }

    /** The true recruitment is so many times that of the curve. */
    public OperatingModel withRecruitmentFactor(double factor) {
        return changed(copy -> copy.recruitmentFactor = Checks.between(0, 10, factor, "`true-recruitment`"));
    }

    /** Under the rule, the fleet takes this share more than it reports. */
    public OperatingModel withUnreportedCatch(double share) {
        return changed(copy -> copy.unreportedCatch = Checks.between(0, 2, share, "`unreported-catch`"));
    }

    /** The true M2 follows the stock, but the manager's assessments and projections hold it at its recent mean. */
    public OperatingModel withCannibalismIgnored() {
        return changed(copy -> copy.cannibalismIgnored = true);
    }

    boolean isUncertain() {
        return fit.isPresent();
    }

    public double mortalityFactor() {
        return mortalityFactor;
    }

    public double recruitmentFactor() {
        return recruitmentFactor;
    }

    public double unreportedCatch() {
        return unreportedCatch;
    }

    public boolean isCannibalismIgnored() {
        return cannibalismIgnored;
    }

    Optional<AssessmentFit> fit() {
        return fit;
    }

    Optional<StockDraws> draws(MonteCarlo monteCarlo) {
        return fit.map(own -> draws.computeIfAbsent(
                monteCarlo.seed(), seed -> FittedAssessment.of(own).draws(monteCarlo)));
    }

    Optional<RecruitmentBootstrap> curves() {
        return curves;
    }

    Optional<Range> biologyYears() {
        return biologyYears;
    }

    private OperatingModel changed(Consumer<OperatingModel> change) {
        OperatingModel copy = new OperatingModel();
        copy.fit = fit;
        copy.curves = curves;
        copy.draws = draws;
        copy.biologyYears = biologyYears;
        copy.mortalityFactor = mortalityFactor;
        copy.recruitmentFactor = recruitmentFactor;
        copy.unreportedCatch = unreportedCatch;
        copy.cannibalismIgnored = cannibalismIgnored;
        change.accept(copy);
        return copy;
    }
}
