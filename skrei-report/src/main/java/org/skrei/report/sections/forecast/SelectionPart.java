package org.skrei.report.sections.forecast;

import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.LongTerm;
import org.skrei.forecast.SelectionComparison;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** Whether selection pays, by the model by age, with the two-stage model as a cross-check. */
final class SelectionPart {
    private SelectionPart() {}

    static String finding(SelectionComparison comparison) {
        Equilibrium byAge = comparison.byAge();
        String measure = comparison.inRent() ? "rent" : "catch";
        String ageSays = switch (comparison.byAgeAdvice()) {
            case KEEP_THE_GEAR -> "no change of gear adds more than 2 % to the long-term " + measure;
            case SPARE_THE_YOUNG, TAKE_MORE_YOUNG ->
                "taking the fish " + Words.exact(Math.abs(byAge.shift()))
                        + (Math.abs(byAge.shift()) == 1 ? " year " : " years ")
                        + (byAge.shift() > 0 ? "later" : "earlier") + " in life raises the long-term " + measure
                        + (LongTerm.isOnBound(byAge)
                                ? ", and the gain is still rising at the limit of the search"
                                : " by " + Words.percent(comparison.gain()));
        };
        return "By age and without discounting, " + ageSays + ".";
    }

    static void addTable(Section.Builder section, SelectionComparison comparison, Units units) {
        Equilibrium byAge = comparison.byAge();
        String measure = comparison.inRent() ? "rent" : "catch";
        Table.Builder table = Table.builder(
                        "selection", "The two optima, undiscounted, in " + measure, Table.Shown.REPORT)
                .column("model", "Model")
                .column("advice", "Its optimum would")
                .column("alpha_today", "α today")
                .column("alpha", "α at the optimum")
                .column("catch", "Catch", units.biomassLabel())
                .column("rent", "Rent", comparison.inRent() ? units.moneyLabel() : "")
                .row(
                        "age-structured",
                        words(comparison.byAgeAdvice()),
                        comparison.todaysAlpha(),
                        byAge.alpha(),
                        byAge.catches(),
                        comparison.inRent() ? byAge.rent() : Double.NaN);
        comparison
                .twoStage()
                .ifPresent(state -> table.row(
                        "two-stage",
                        comparison.twoStageAdvice().map(SelectionPart::words).orElse(""),
                        comparison.todaysAlpha(),
                        state.fishing().alpha(),
                        state.catches(),
                        comparison.inRent() ? state.rent() : Double.NaN));
        section.diagnostics("Selection in the two models")
                .paragraph(
                        "α is the share of the immature that is caught over the share of the mature. The two-stage model has cannibalism and crowding, but no growth"
                                + " of individual fish. The age-structured model has that growth, but holds it constant and puts no cost on selective gear."
                                + " The row of the two-stage model is a cross-check, and not advice.")
                .add(table.build());
    }

    private static String words(SelectionComparison.Advice advice) {
        return switch (advice) {
            case SPARE_THE_YOUNG -> "spare the young";
            case KEEP_THE_GEAR -> "keep the gear";
            case TAKE_MORE_YOUNG -> "take more of the young";
        };
    }
}
