package org.skrei.report.sections.rebuilding;

import org.skrei.Estimate;
import org.skrei.internal.Words;
import org.skrei.rebuilding.GrowthFit;
import org.skrei.rebuilding.Rebuilding;
import org.skrei.rebuilding.Scenario;
import org.skrei.rebuilding.SlopeTest;
import org.skrei.report.Section;
import org.skrei.report.Units;

/** Says what the data show about growth at low biomass. */
record GrowthFindings(Rebuilding result, Units units) {
    void addTo(Section.Builder section) {
        GrowthFit fit = result.fit();
        fit.slope().ifPresent(slope -> {
            section.headline("The " + Words.count(fit.lowSteps().size(), "year") + " below the breakpoint of "
                    + units.biomass(fit.breakpoint()) + " give the slope C = " + Words.number(slope.value())
                    + " (95 % interval " + interval(slope) + "), which is " + kind(slope.value()) + ". "
                    + verdict(fit.tests().orElseThrow()));
            section.keyFigure("Slope at the origin", Words.number(slope.value()), "95 % interval " + interval(slope));
        });
        result.joining()
                .ifPresent(joining -> section.finding("The slope that leads from "
                        + units.biomass(joining.from().biomass()) + " in "
                        + RebuildingWords.year(result, joining.from().year()) + " to "
                        + units.biomass(joining.to().biomass()) + " in "
                        + RebuildingWords.year(result, joining.to().year())
                        + (result.series().isPresent() ? ", with the catches that were recorded," : "") + " is C = "
                        + Words.significant(joining.slope(), 7) + ", which is " + kind(joining.slope())
                        + ". Two observations give it no interval."));
        Scenario lead = result.mainScenario();
        lead.curve()
                .alleeThreshold()
                .ifPresent(
                        threshold -> section.finding("With " + RebuildingWords.slope(lead) + " the stock shrinks, even "
                                + "unfished, below " + units.biomass(threshold) + " (the Allee threshold). It starts "
                                + (result.goal().start().biomass() < threshold ? "below" : "above") + " that."));
    }

    private String kind(double slope) {
        return RebuildingWords.kind(result.fit().curve(slope).compensation());
    }

    private static String interval(Estimate estimate) {
        return Words.number(estimate.low()) + " to " + Words.number(estimate.high());
    }

    private String verdict(SlopeTest tests) {
        if (tests.showsDepensation()) {
            return "The depensation is significant (one-sided p = " + Words.rate(tests.depensationP()) + ").";
        }
        boolean noDepensation = tests.rejectsDepensation();
        String p = " (p = " + Words.rate(tests.strongP()) + ")";
        if (tests.rejectsStrongCompensation()) {
            return !result.fit().isSlowerThanLogistic()
                    ? "The stock grew faster at low biomass than the logistic says" + p + "."
                    : "Strong compensation is rejected" + p
                            + (noDepensation ? ", and so is depensation." : ", but depensation is not.");
        }
        return noDepensation
                ? "Depensation is rejected, but strong compensation is not" + p + "."
                : "These data reject neither strong compensation" + p + " nor depensation.";
    }
}
