package org.skrei.statespace;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.InterimYear;
import org.skrei.assessment.internal.SimulatedAssessment;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.predation.CannibalismResult;
import org.skrei.stock.StockReplicates;

/** A fit whose natural mortality holds M2, together with the feeding model that gave it. */
record FittedWithFeeding(FittedAssessment fit, CannibalismResult predation, List<String> warnings)
        implements FittedAssessment {
    @Override
    public Optional<CannibalismResult> feeding() {
        return Optional.of(predation);
    }

    @Override
    public Assessment assessment() {
        return new Assessment(fit.stock(), warnings);
    }

    @Override
    public String method() {
        return fit.method();
    }

    @Override
    public List<Warning> diagnosticWarnings() {
        return fit.diagnosticWarnings();
    }

    @Override
    public Optional<StockIntervals> intervals() {
        return fit.intervals();
    }

    @Override
    public Optional<InterimYear> interimYear() {
        return fit.interimYear();
    }

    @Override
    public double[] survivalSd() {
        return fit.survivalSd();
    }

    @Override
    public double[] fishingStep(RandomGenerator random) {
        return fit.fishingStep(random);
    }

    @Override
    public List<String> surveyNames() {
        return fit.surveyNames();
    }

    @Override
    public FittedAssessment refit(Range years) {
        return fit.refit(years);
    }

    @Override
    public FittedAssessment withoutSurvey(int survey) {
        return fit.withoutSurvey(survey);
    }

    @Override
    public StockDraws draws(MonteCarlo monteCarlo) {
        return fit.draws(monteCarlo);
    }

    @Override
    public Optional<StockReplicates> histories(int count, MonteCarlo monteCarlo) {
        return fit.histories(count, monteCarlo);
    }

    @Override
    public SimulatedAssessment simulate(RandomGenerator random) {
        return fit.simulate(random);
    }
}
