package org.skrei.report.sections.optimisation;

import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.forecast.Equilibrium;
import org.skrei.internal.Words;
import org.skrei.optimisation.OptimumUncertainty;
import org.skrei.optimisation.OptimumUncertainty.Change;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** The intervals of the optimum, and the probability that each change beats today's fishing. */
final class UncertaintyPart {
    private final OptimumUncertainty draws;
    private final Phrasing words;

    UncertaintyPart(OptimumUncertainty draws, Phrasing words) {
        this.draws = draws;
        this.words = words;
    }

    void addTo(Section.Builder section) {
        Estimate fbar = draws.todaysGear(Equilibrium::fbar);
        section.rankedWarnings(draws.warnings())
                .finding("Over " + Words.whole(draws.draws()) + " draws of the stock and its recruitment curve, the"
                        + " optimal Fbar with today's gear has a 95 % interval of " + Words.rate(fbar.low()) + " to "
                        + Words.rate(fbar.high()) + "."
                        + draws.gain(Change.EFFORT)
                                .map(gain -> (fbar.value() > 0
                                                ? " An Fbar of " + Words.rate(fbar.value()) + " from now on"
                                                : " A closed fishery")
                                        + " is worth more than today's fishing in " + Words.percent(gain.probability())
                                        + " of them.")
                                .orElse("")
                        + draws.gain(Change.EFFORT_AND_GEAR)
                                .filter(gain ->
                                        draws.bestGear(Equilibrium::shift).value() != 0)
                                .map(gain -> " The best gear with its own effort is worth more in "
                                        + Words.percent(gain.probability()) + ".")
                                .orElse(""))
                .heading("The uncertainty of the optimum")
                .paragraph("The draws cover the last assessed numbers and F, and the parameters of the recruitment"
                        + " curve. The kind of curve often matters more, and is drawn too only with `recruitment` mixture."
                        + " Prices, costs, growth, M and any feeding model are taken as known.")
                .add(intervals())
                .add(gains());
    }

    private Table intervals() {
        Table.Builder table = Table.builder("optimum_intervals", "The optimum with 95 % intervals", Table.Shown.REPORT)
                .column("gear", "Gear")
                .column("quantity", "Quantity")
                .column("estimate", "Estimate")
                .column("low", "Low")
                .column("high", "High");
        for (boolean best : new boolean[] {false, true}) {
            row(table, best, "fbar", Equilibrium::fbar);
            if (best) {
                row(table, true, "selection_shift", Equilibrium::shift);
                row(table, true, "effort", Equilibrium::f);
            }
            row(table, best, "ssb", Equilibrium::ssb);
            row(table, best, "catch", Equilibrium::catches);
            row(table, best, "rent", Equilibrium::rent);
        }
        return table.build();
    }

    private void row(Table.Builder table, boolean best, String name, ToDoubleFunction<Equilibrium> quantity) {
        Estimate estimate = best ? draws.bestGear(quantity) : draws.todaysGear(quantity);
        table.row(best ? "best" : "today", name, estimate.value(), estimate.low(), estimate.high());
    }

    private Table gains() {
        Table.Builder table = Table.builder("gains", "What each change adds to today's fishing", Table.Shown.REPORT)
                .column("change", "Change")
                .column("gain", "Gain in present value", words.rentUnit())
                .column("low", "Low", words.rentUnit())
                .column("high", "High", words.rentUnit())
                .column("probability", "Probability of a gain");
        for (Change change : Change.values()) {
            draws.gain(change)
                    .ifPresent(gain -> table.row(
                            Words.key(change),
                            gain.presentValue().value(),
                            gain.presentValue().low(),
                            gain.presentValue().high(),
                            gain.probability()));
        }
        return table.build();
    }
}
