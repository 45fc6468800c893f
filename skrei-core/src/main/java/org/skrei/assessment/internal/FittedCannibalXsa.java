package org.skrei.assessment.internal;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.CannibalXsa;
import org.skrei.assessment.SurveyBootstrap;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.StockReplicates;

/**
 * The joint XSA with cannibalism. Refits and histories estimate M2 anew. The diagnostic warnings, the draws of the
 * last year and the closed loop hold M2 as it is, which is many times quicker.
 */
public record FittedCannibalXsa(CannibalXsa joint) implements FittedAssessment {
    /** The XSA with M2 held as it is. */
    public FittedXsa withFixedMortality() {
        return new FittedXsa(joint.xsa());
    }

    @Override
    public String method() {
        return withFixedMortality().method();
    }

    @Override
    public Assessment assessment() {
        return joint.xsa().assessment();
    }

    @Override
    public List<Warning> diagnosticWarnings() {
        return withFixedMortality().diagnosticWarnings();
    }

    @Override
    public Optional<CannibalismResult> feeding() {
        return Optional.of(joint.predation());
    }

    @Override
    public List<String> surveyNames() {
        return withFixedMortality().surveyNames();
    }

    @Override
    public FittedCannibalXsa refit(Range years) {
        return new FittedCannibalXsa(joint.refit(years, joint.xsa().surveys()));
    }

    @Override
    public FittedCannibalXsa withoutSurvey(int survey) {
        return new FittedCannibalXsa(
                joint.refit(stock().years(), withFixedMortality().surveysWithout(survey)));
    }

    @Override
    public StockDraws draws(MonteCarlo monteCarlo) {
        return withFixedMortality().draws(monteCarlo);
    }

    @Override
    public StockDraws draws(int count, MonteCarlo monteCarlo) {
        return withFixedMortality().draws(count, monteCarlo);
    }

    @Override
    public Optional<StockReplicates> histories(int count, MonteCarlo monteCarlo) {
        return Optional.of(SurveyBootstrap.of(joint, count, monteCarlo).stockReplicates());
    }

    @Override
    public SimulatedAssessment simulate(RandomGenerator random) {
        return withFixedMortality().simulate(random);
    }
}
