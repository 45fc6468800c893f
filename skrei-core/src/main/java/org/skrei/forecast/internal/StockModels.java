package org.skrei.forecast.internal;

import java.util.Arrays;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.forecast.StockModel;

/** The stock to project, from an assessment by any method. */
public final class StockModels {
    private static final int MEAN_YEARS = 3;

    /** As in SAM. */
    private static final int STATE_SPACE_MEAN_YEARS = 5;

    private StockModels() {}

    /** The number of years in the means, unless the user chooses. */
    public static int usualMeanYears(FittedAssessment fit) {
        return Math.min(
                isStateSpace(fit) ? STATE_SPACE_MEAN_YEARS : MEAN_YEARS,
                fit.stock().years().size());
    }

    public static StockModel of(FittedAssessment fit, int meanYears) {
        StockModel model = fit.feeding()
                .map(feeding -> StockModel.of(fit.stock(), feeding, meanYears))
                .orElseGet(() -> StockModel.of(fit.stock(), meanYears));
        return fit.interimYear()
                .map(year -> model.asStateSpace(year.fishingMortality(), year.biology()))
                .orElseGet(() -> isStateSpace(fit) ? model.asStateSpace() : model);
    }

    private static boolean isStateSpace(FittedAssessment fit) {
        return fit.interimYear().isPresent() || Arrays.stream(fit.survivalSd()).anyMatch(sd -> sd > 0);
    }
}
