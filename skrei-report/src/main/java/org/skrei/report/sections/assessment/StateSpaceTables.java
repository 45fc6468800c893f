package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.List;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.Summary;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/** A state-space fit itself: its likelihood, parameters and states, and how it meets the data. */
final class StateSpaceTables {
    private final StateSpaceFit fit;
    private final Units units;
    private final List<Fleet> fleets;
    private final List<AgeTable> predicted = new ArrayList<>();

    StateSpaceTables(StateSpaceFit fit, Units units) {
        this.fit = fit;
        this.units = units;
        this.fleets = fit.data().fleets();
        fleets.forEach(fleet -> predicted.add(fit.predicted(predicted.size())));
    }

    void addTo(Section.Builder section) {
        section.diagnostics("The fit");
        addCatch(section);
        for (int i = 0; i < fleets.size(); i++) {
            if (fleets.get(i).kind() == Fleet.Kind.BIOMASS) {
                section.add(index(fleets.get(i), predicted.get(i)));
            }
        }
        section.add(likelihood()).add(fleets()).add(parameters()).add(states()).add(observations());
        if (fit.data().catchFleets() > 1) {
            section.add(fByFleet());
        }
    }

    private void addCatch(Section.Builder section) {
        Range years = fit.data().catchYears();
        YearSeries reported = fit.data().reportedCatch();
        YearSeries estimated = fit.series(Summary.CATCH);
        Table.Builder table = Table.builder("catch_fit", "Reported and estimated catch", Table.Shown.FILE)
                .column("year", "Year")
                .column("reported", "Reported", units.biomassLabel())
                .column("estimated", "Estimated", units.biomassLabel());
        years.forEach(year -> table.row(year, reported.get(year), estimated.get(year)));
        section.add(new Chart(
                        "Reported and estimated catch",
                        "The model takes the reported numbers as observations with error. The band is the 95 % interval.",
                        Axis.years(),
                        Axis.of("Catch", units.biomassLabel()),
                        Layer.band(
                                "Estimated",
                                years.values(),
                                years.map(year ->
                                        fit.estimate(Summary.CATCH, year).low()),
                                years.map(year ->
                                        fit.estimate(Summary.CATCH, year).high())),
                        Layer.line("Estimated", years.values(), years.map(estimated::get)),
                        Layer.points("Reported", years.values(), years.map(reported::get))))
                .add(table.build());
    }

    private static Chart index(Fleet fleet, AgeTable expected) {
        Range years = fleet.years();
        return new Chart(
                "Index: " + SurveyDiagnostics.shortName(fleet.name()),
                "An index of biomass, and what the model expects of it.",
                Axis.years(),
                Axis.of("Index", ""),
                Layer.line("Expected", years.values(), years.map(year -> expected.get(year, Fleet.BIOMASS_AGE))),
                Layer.points(
                        "Observed",
                        years.values(),
                        years.map(year -> fleet.observed().get(year, Fleet.BIOMASS_AGE))));
    }

    private Table likelihood() {
        return Table.builder("likelihood", "Likelihood", Table.Shown.REPORT)
                .column("nll", "Negative log likelihood")
                .column("parameters", "Parameters")
                .column("observations", "Observations")
                .column("max_gradient", "Largest gradient")
                .column("aic", "AIC")
                .row(fit.nll(), fit.parameterCount(), fit.observationCount(), fit.maxGradient(), fit.aic())
                .build();
    }

    private Table fleets() {
        Table.Builder table = Table.builder("fleets", "Fleets", Table.Shown.REPORT)
                .column("fleet", "Fleet")
                .column("name", "Name")
                .column("kind", "Kind")
                .column("years", "Years")
                .column("ages", "Ages")
                .column("time", "Time of year");
        for (int i = 0; i < fleets.size(); i++) {
            Fleet fleet = fleets.get(i);
            String ages = fleet.ages() + (fit.configuration().fleet(i).plusGroup() ? "+" : "");
            table.row(
                    i + 1,
                    fleet.name(),
                    Words.key(fleet.kind()),
                    fleet.years().toString(),
                    fleet.kind() == Fleet.Kind.BIOMASS ? "" : ages,
                    fleet.kind() == Fleet.Kind.CATCH ? Double.NaN : fleet.time());
        }
        return table.build();
    }

    /** In the form that is read as starting values. */
    private Table parameters() {
        Table.Builder table = Table.builder("parameters", "Parameters, under SAM's names", Table.Shown.DETAIL)
                .column("name", "Name")
                .column("index", "Index")
                .column("value", "Value")
                .column("sd", "Standard deviation")
                .column("fixed", "Fixed");
        fit.parameters().forEach(it -> table.row(it.name(), it.index(), it.value(), it.sd(), it.fixed()));
        return table.build();
    }

    private Table states() {
        Table.Builder table = Table.builder("states", "The states, with their standard deviations", Table.Shown.FILE)
                .column("year", "Year")
                .column("age", "Age")
                .column("log_n", "ln N")
                .column("log_n_sd", "Its standard deviation")
                .column("log_f", "ln F")
                .column("log_f_sd", "Its standard deviation");
        AgeTable numbersSd = fit.logNumbersSd();
        AgeTable fishingSd = fit.logFishingMortalitySd();
        for (int year : fit.years()) {
            for (int age : fit.ages()) {
                double f = fit.fishingMortality().get(year, age);
                table.row(
                        year,
                        age,
                        Math.log(fit.numbers().get(year, age)),
                        numbersSd.get(year, age),
                        f > 0 ? Math.log(f) : Double.NaN,
                        fishingSd.get(year, age));
            }
        }
        return table.build();
    }

    private Table observations() {
        Table.Builder table = Table.builder("observations", "Observed and expected values", Table.Shown.FILE)
                .column("fleet", "Fleet")
                .column("year", "Year")
                .column("age", "Age")
                .column("observed", "Observed")
                .column("expected", "Expected")
                .column("weight", "Weight");
        for (int i = 0; i < fleets.size(); i++) {
            Fleet fleet = fleets.get(i);
            for (int year : fleet.years()) {
                for (int age : fleet.ages()) {
                    table.row(
                            i + 1,
                            year,
                            age,
                            fleet.observed().get(year, age),
                            predicted.get(i).get(year, age),
                            fleet.weights().get(year, age));
                }
            }
        }
        return table.build();
    }

    private Table fByFleet() {
        Table.Builder table = Table.builder("f_by_fleet", "F of each catch fleet", Table.Shown.FILE)
                .column("fleet", "Fleet")
                .column("year", "Year")
                .column("age", "Age")
                .column("f", "F");
        for (int fleet : new Range(1, fit.data().catchFleets())) {
            AgeTable f = fit.fishingMortality(fleet - 1);
            fit.years().forEach(year -> fit.ages().forEach(age -> table.row(fleet, year, age, f.get(year, age))));
        }
        return table.build();
    }
}
