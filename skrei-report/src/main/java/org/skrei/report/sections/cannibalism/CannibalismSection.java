package org.skrei.report.sections.cannibalism;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CrossValidation;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.internal.Seasons;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.report.sections.internal.StockOutput;
import org.skrei.separable.SeparableFit;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;

/** The section of {@code cec}: what cannibalism does to the stock, then whatever is added. */
public final class CannibalismSection {
    private final Section.Builder section = Section.builder("cec", "Cannibalism");
    private final Units units;

    private CannibalismSection(CannibalismResult result, CannibalismResult without, Units units) {
        this.units = units;
        section.warnings(result.warnings());
        PredationLosses toll = new PredationLosses(result, without, units);
        toll.addFindings(section);
        section.finding(method(result));
        result.separable().ifPresent(fit -> section.finding(separable(fit)));
        toll.addCharts(section);
        section.add(toll.table());
        result.consumption().ifPresent(eaten -> new Diets(result, eaten, units).addTo(section));

        SeasonalTables.addTo(section, result);
    }

    /** Starts from a solution, and the same VPA without cannibalism. */
    public static CannibalismSection of(CannibalismResult result, CannibalismResult without, Units units) {
        return new CannibalismSection(result, without, units);
    }

    public CannibalismSection withCrossValidation(CrossValidation validation) {
        new CrossValidationPart(validation, units).addTo(section);
        return this;
    }

    /** Adds the stock by whole years, as the later analyses take it. */
    public CannibalismSection withYearlyStock(AssessedStock stock) {
        new StockHistory(stock, Optional.empty(), units).addTo(section.heading("The stock by year"));
        StockOutput.addYearlyTo(section, stock, units);
        return this;
    }

    public Section build() {
        return section.build();
    }

    private static String method(CannibalismResult result) {
        SeasonalStock stock = result.stock();
        CannibalismSettings settings = result.settings();
        String stomachs = "the stomachs of " + Words.runs(result.stomachYears());
        String source = switch (settings.mode()) {
            case SINGLE_SPECIES -> "M2 as in the input (mode 0)";
            case DIRECT -> "M2 directly from " + stomachs + " (mode 1)";
            case SUITABILITIES -> "suitabilities from " + stomachs + " (mode 2)";
            case REVISED_OTHER_FOOD -> "suitabilities from " + stomachs + " and revised other food (mode 3)";
        };
        String end = settings.tolerance() > CannibalismSettings.FIXED_POINT
                ? "It stopped at the convergence limit of " + Words.exact(settings.tolerance()) + " after "
                : "It reached its fixed point in ";
        return "VPA of " + stock.years() + " by " + Seasons.noun(stock.seasons()) + ", ages " + stock.ages()
                + "+, with " + source + extensions(result) + ". " + end + Words.count(result.sweeps(), "sweep")
                + ". The last years mostly reflect the terminal Fs.";
    }

    private static String extensions(CannibalismResult result) {
        List<String> used = new ArrayList<>();
        result.suitabilities().ifPresent(model -> {
            if (result.food().orElseThrow().hasOverlap()) {
                used.add("overlap");
            }
            model.totalFood().ifPresent(total -> used.add("a constant total food of " + Words.number(total)));
            if (model.switching() != 1) {
                used.add("a switching exponent of " + Words.exact(model.switching()));
            }
        });
        return used.isEmpty() ? "" : ", extended by " + Words.list(used);
    }

    private static String separable(SeparableFit fit) {
        AgeTable f = fit.fishingMortality();
        long residuals = (f.years().size() - 1L) * f.seasons() * (f.ages().size() - 1);
        return "The terminal Fs come from a separable VPA of " + f.years() + " and ages " + f.ages()
                + ", with reference age " + fit.settings().referenceAge() + ". Its log catch ratios have an error of "
                + Words.significant(Math.sqrt(fit.sumOfSquares() / residuals), 2) + " (root mean square).";
    }
}
