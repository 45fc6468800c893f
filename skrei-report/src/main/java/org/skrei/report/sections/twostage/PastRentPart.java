package org.skrei.report.sections.twostage;

import org.skrei.Range;
import org.skrei.economics.EntryAndExit;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.History;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Fishing;

/** The rent of past years, and open access over time beside the observed effort. */
final class PastRentPart {
    private PastRentPart() {}

    static void addRent(Section.Builder section, HarvestAdvice advice, History history, Wording words) {
        YearSeries rent = history.rent(advice.fishery().economy());
        Table.Builder table = Table.builder("history", "Fishing and rent by year", Table.Shown.DETAIL)
                .column("year", "Year")
                .column("f", "f")
                .column("alpha", "α")
                .column("rent", "Rent", words.units().moneyLabel());
        for (int year : history.fishedYears()) {
            Fishing fishing = history.fishing(year).orElseThrow();
            table.row(year, fishing.f(), fishing.f() > 0 ? fishing.alpha() : Double.NaN, rent.get(year));
        }
        history.meanRent(advice.fishery().economy())
                .ifPresent(mean -> section.finding("At these prices and costs the rent of " + rent.years()
                        + " averaged " + words.money(mean) + " a year."));
        section.add(new Chart(
                        "Rent of past years",
                        "Each year's catch and fishing at the given prices and costs.",
                        Axis.years(),
                        Axis.of("Rent", words.units().moneyLabel()),
                        Layer.bars("Rent", rent.years().values(), rent.values()),
                        Layer.horizontal("At the optimum", advice.target().rent())))
                .add(table.build());
    }

    static void addOpenAccess(Section.Builder section, EntryAndExit run, History history, Wording words) {
        Range years = run.f().years();
        YearSeries observed = YearSeries.of(
                years, year -> history.fishing(year).map(Fishing::f).orElse(Double.NaN));
        Table.Builder table = Table.builder("open_access", "Open access over time", Table.Shown.FILE)
                .column("year", "Year")
                .column("f", "f")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("observed_f", "Observed f");
        years.forEach(year -> table.row(
                year, run.f().get(year), run.mature().get(year), run.immature().get(year), observed.get(year)));
        section.heading("Open access over time")
                .paragraph(
                        "Here effort enters and leaves in proportion to rent, at a speed of " + Words.rate(run.speed())
                                + " a year and α = " + Words.rate(run.alpha())
                                + (run.costDecline() > 0
                                        ? ", while costs fall by " + Words.percent(run.costDecline()) + " a year"
                                        : "")
                                + ". It misses the observed f by " + Words.rate(run.error())
                                + " (root mean square); a constant f misses by "
                                + Words.rate(run.constantError()) + ".")
                .add(new Chart(
                        "Effort under open access",
                        "",
                        Axis.years(),
                        Axis.of(Wording.F, Wording.PER_YEAR),
                        Wording.line("Open access", run.f()),
                        Wording.points("Observed", observed)))
                .add(new Chart(
                        "Biomass under open access",
                        "",
                        Axis.years(),
                        Axis.of("Biomass of both stages", words.unit()),
                        Layer.line(
                                "Open access",
                                years.values(),
                                years.map(year ->
                                        run.mature().get(year) + run.immature().get(year))),
                        Layer.points(
                                "Observed",
                                years.values(),
                                years.map(year -> history.stock(year).total()))))
                .add(table.build());
    }
}
