package org.skrei.forecast;

import java.util.List;
import java.util.function.IntFunction;
import org.skrei.MonteCarlo;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockDraws;

/** A forecast as it would be under each draw of its assessment's last numbers and F. Safe for many threads. */
public final class ForecastDraws implements IntFunction<Forecast> {
    private final Forecast forecast;
    private final StockDraws draws;
    private final MonteCarlo monteCarlo;

    /** Prepares so many draws. It may refit the assessment for each. */
    public ForecastDraws(Forecast forecast, AssessmentFit fit, int count, MonteCarlo monteCarlo) {
        this.forecast = forecast;
        this.monteCarlo = monteCarlo;
        draws = FittedAssessment.of(fit).draws(count, monteCarlo);
    }

    /** An interim year at the status quo stays so. Any other keeps its F. */
    @Override
    public Forecast apply(int draw) {
        StockModel model = forecast.model().drawn(draws.draw(draw, monteCarlo));
        double interimF = forecast.interimF() == forecast.model().biology.usualInterimF
                ? model.biology.usualInterimF
                : forecast.interimF();
        return Forecast.of(model).withRecruits(forecast.recruits()).withInterimF(Math.min(Forecast.MAX_F, interimF));
    }

    /** Where the draws come from, in whole sentences. */
    public String source() {
        return draws.source();
    }

    public List<String> warnings() {
        return draws.warnings();
    }
}
