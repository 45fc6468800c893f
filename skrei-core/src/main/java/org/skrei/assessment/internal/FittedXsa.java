package org.skrei.assessment.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.Catchability;
import org.skrei.assessment.Rerun;
import org.skrei.assessment.SurveyBootstrap;
import org.skrei.assessment.Xsa;
import org.skrei.stock.StockReplicates;
import org.skrei.stock.Survey;

/** An XSA, whose uncertainty is that of its survey bootstrap. */
public record FittedXsa(Xsa xsa) implements FittedAssessment {
    @Override
    public String method() {
        return "XSA";
    }

    @Override
    public Assessment assessment() {
        return xsa.assessment();
    }

    @Override
    public List<Warning> diagnosticWarnings() {
        List<Warning> warnings = new ArrayList<>(Refits.warnings(this));
        Rerun.withOtherSettings(xsa)
                .forEach(rerun -> rerun.rankedWarning(stock()).ifPresent(warnings::add));
        return warnings;
    }

    @Override
    public List<String> surveyNames() {
        return usedFleets().stream()
                .map(fleet -> xsa.surveys().get(fleet).name())
                .toList();
    }

    @Override
    public FittedXsa refit(Range years) {
        return new FittedXsa(xsa.refit(stock().stock().window(years), xsa.surveys()));
    }

    @Override
    public FittedXsa withoutSurvey(int survey) {
        return new FittedXsa(xsa.refit(stock().stock(), surveysWithout(survey)));
    }

    @Override
    public StockDraws draws(MonteCarlo monteCarlo) {
        return draws(BootstrapDraws.REPLICATES, monteCarlo);
    }

    @Override
    public StockDraws draws(int count, MonteCarlo monteCarlo) {
        return BootstrapDraws.of(xsa, Math.min(count, BootstrapDraws.REPLICATES), monteCarlo);
    }

    @Override
    public Optional<StockReplicates> histories(int count, MonteCarlo monteCarlo) {
        return Optional.of(SurveyBootstrap.of(xsa, count, monteCarlo).stockReplicates());
    }

    @Override
    public SimulatedAssessment simulate(RandomGenerator random) {
        return new SimulatedXsa(xsa, random);
    }

    List<Survey> surveysWithout(int survey) {
        List<Survey> others = new ArrayList<>(xsa.surveys());
        others.remove((int) usedFleets().get(survey));
        return others;
    }

    private List<Integer> usedFleets() {
        return xsa.catchabilities().stream().map(Catchability::fleet).distinct().toList();
    }
}
