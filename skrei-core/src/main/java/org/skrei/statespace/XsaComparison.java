package org.skrei.statespace;

import java.util.Optional;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.assessment.AgeChoices;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.XsaSettings;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.StockData;
import org.skrei.stock.YearSeries;

/**
 * What the same data give when the catch is taken as exact.
 *
 * @param xsa an XSA with its default settings and the fit's Fbar ages; empty where it does not run
 * @param obstacle why it does not, or empty
 */
public record XsaComparison(Optional<AssessedStock> xsa, String obstacle) {
    public static XsaComparison of(StateSpaceFit fit) {
        StockData data = ReportedCatch.of(fit.data());
        if (data.surveys().isEmpty()) {
            return new XsaComparison(Optional.empty(), "It needs a survey at age.");
        }
        YearSeries reported = fit.data().reportedCatch();
        if (data.years().stream().anyMatch(year -> Double.isNaN(reported.get(year)))) {
            return new XsaComparison(Optional.empty(), "It cannot cross a missing catch.");
        }
        try {
            int plusGroup = Math.max(
                    AgeChoices.plusGroup(data, data.years(), data.surveys()),
                    fit.configuration().fbar().last());
            Xsa xsa = Xsa.assess(
                    data.select(data.years(), plusGroup),
                    data.surveys(),
                    fit.configuration().fbar(),
                    XsaSettings.defaults());
            return new XsaComparison(Optional.of(xsa.stock()), "");
        } catch (InputException | NoAnswerException e) {
            // The first sentence is the reason. The rest is advice to one who wants an XSA.
            return new XsaComparison(
                    Optional.empty(), String.valueOf(e.getMessage()).split("(?<=\\.) ", 2)[0]);
        }
    }
}
