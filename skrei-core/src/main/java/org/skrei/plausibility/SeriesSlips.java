package org.skrei.plausibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/** Slips in series of biomass and catch. */
final class SeriesSlips {
    /** A typical catch outside these shares of the biomass points to a slip of a thousand in the units. */
    static final double LEAST_HARVEST_RATE = 0.002;

    static final double GREATEST_HARVEST_RATE = 3;

    private SeriesSlips() {}

    static List<Warning> ofValues(YearSeries series, TableKind kind, String label) {
        AgeTable table = AgeTable.of(series.years(), new Range(0, 0), (year, age) -> series.get(year))
                .from((year, season, age) -> series.locate(year));
        return new TableScreen(table, kind, label).warnings();
    }

    /** The catch against the biomass. Messages are led by the place of the catch. */
    static List<Warning> ofHarvestRates(YearSeries biomass, YearSeries catches) {
        List<Warning> warnings = new ArrayList<>();
        int first = catches.years().first();
        double[] known = Arrays.stream(catches.values())
                .filter(value -> !Double.isNaN(value))
                .toArray();
        if (known.length > 2 && Arrays.stream(known).allMatch(value -> value == 0)) {
            warnings.add(Warning.critical(catches.say(
                    first,
                    "the catch is 0 in every year. If there was a fishery, fill in the values: a spreadsheet shows 0 for"
                            + " a formula that was never calculated.")));
        }
        double typical = Medians.of(catches.years().map(year -> {
            double rate = catches.get(year) / biomass.get(year);
            return rate > 0 && Double.isFinite(rate) ? rate : Double.NaN;
        }));
        if (typical < LEAST_HARVEST_RATE || typical > GREATEST_HARVEST_RATE) {
            warnings.add(Warning.critical(catches.say(
                    first,
                    "the catch is typically " + Words.significant(typical, 2) + " times the biomass, which is"
                            + " implausible. Check that both are in the same unit; nothing was rescaled.")));
        } else {
            excessiveCatch(biomass, catches).ifPresent(warnings::add);
        }
        return warnings;
    }

    private static Optional<Warning> excessiveCatch(YearSeries biomass, YearSeries catches) {
        List<Integer> years = catches.years().stream()
                .filter(year -> catches.get(year) > GREATEST_HARVEST_RATE * biomass.get(year))
                .boxed()
                .toList();
        return years.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.major(catches.say(
                        years.get(0),
                        "the catch is more than " + Words.exact(GREATEST_HARVEST_RATE) + " times the biomass in "
                                + Words.runs(years) + ". Check both.")));
    }
}
