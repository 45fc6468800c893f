package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.PerRecruit;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.SelectionComparison;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.RecruitmentComparison;
import org.skrei.forecast.internal.SteadyStates;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.stock.AssessedStock;

/** The section of {@code forecast}: the catch options, then whatever of the long term is added. */
public final class ForecastSection {
    private static final int YEARS_DRAWN = 25;

    /** With more rules than this, the table speaks for them. */
    private static final int RULES_TOLD = 2;

    private final Section.Builder section = Section.builder("forecast", "Forecast");
    private final Forecast forecast;
    private final StockModel model;
    private final Units units;

    private ForecastSection(Forecast forecast, Units units) {
        this.forecast = forecast;
        this.model = forecast.model();
        this.units = units;
    }

    /** The options of the rules come first in the table, and the first option of all opens the report. */
    public static ForecastSection of(
            Forecast forecast, List<HarvestRule> rules, List<CatchOption> others, OptionalDouble blim, Units units) {
        ForecastSection made = new ForecastSection(forecast, units);
        List<CatchOption> options = Stream.concat(rules.stream().map(forecast::under), others.stream())
                .toList();
        made.addFindings(rules, options, blim);
        made.section
                .add(made.table(options))
                .add(made.ssbChart(options, blim))
                .add(made.tradeOff(options, blim))
                .add(made.basis());
        return made;
    }

    /** Adds recruitment and the reference points. Where M2 follows the stock, give also those with M2 held fixed. */
    public ForecastSection withLongTerm(
            Recruitment recruitment, ReferencePoints points, Optional<ReferencePoints> withFixedMortality) {
        new RecruitmentPart(model, RecruitmentComparison.of(model, recruitment), units).addTo(section);
        new EquilibriumYield(
                        new SteadyStates(model, recruitment, points),
                        withFixedMortality.map(
                                fixed -> new SteadyStates(model.withFixedMortality(), recruitment, fixed)),
                        units)
                .addTo(section, false);
        return this;
    }

    /** Adds the reference points that need no recruitment curve, for a stock that has none. */
    public ForecastSection withPerRecruit(PerRecruit perRecruit) {
        section.add(Table.builder("reference_points", "Reference points per recruit", Table.Shown.SUMMARY)
                .column("name", "Point")
                .column("fbar", "F")
                .row("f0.1", perRecruit.fPointOne().orElse(Double.NaN))
                .row("fmax", perRecruit.fMax().orElse(Double.NaN))
                .row("f35", perRecruit.fAtSpawningShare(0.35).orElse(Double.NaN))
                .build());
        return this;
    }

    /** Adds the two models' answers to whether selection pays. */
    public ForecastSection withSelection(SelectionComparison comparison) {
        SelectionPart.addTo(section, comparison, units);
        return this;
    }

    public Section build() {
        return section.build();
    }

    private void addFindings(List<HarvestRule> rules, List<CatchOption> options, OptionalDouble blim) {
        int year = forecast.quotaYear();
        CatchOption first = options.get(0);
        String lead = rules.isEmpty()
                ? "No harvest rule was given. With " + first.basis()
                : "Under the rule " + Words.quote(first.basis());
        section.headline(lead + ", the catch in " + year + " is " + units.biomass(first.catches())
                + (Double.isNaN(first.catchChange())
                        ? ""
                        : ", " + change(first.catchChange()) + " the " + units.biomass(forecast.lastQuota()) + " of "
                                + (year - 1))
                + ". The spawning stock then goes from " + units.biomass(first.ssb()) + " to "
                + units.biomass(first.nextSsb()) + " in " + (year + 1) + ".");
        section.keyFigure("Catch in " + year, units.biomass(first.catches()), first.basis());
        section.finding("The assessment ends in " + (year - 2) + ". For " + (year - 1) + " the forecast assumes F = "
                + Words.rate(forecast.interimF())
                + ", which takes " + units.biomass(forecast.interimCatch()) + ", and "
                + Words.number(forecast.recruits()) + " recruits (" + StockHistory.numbersUnit(units) + ") at age "
                + model.ages().first() + " every year."
                + " Weights, maturity, selection and M are the means of " + model.recentYears()
                + (model.hasCannibalism() ? "; cannibalism is recomputed from the suitabilities." : "."));
        rules.stream().limit(RULES_TOLD).forEach(this::explain);
        section.warnings(model.warnings());
        options.stream()
                .filter(option -> option.shortfall() > 0)
                .forEach(option -> section.warning("The target of " + Words.quote(option.basis()) + ", "
                        + units.biomass(option.catches() + option.shortfall()) + ", cannot be met: even F = "
                        + Words.rate(option.fbar()) + " takes only " + units.biomass(option.catches()) + "."));
        blim.ifPresent(limit -> {
            List<String> below = options.stream()
                    .filter(option -> option.nextSsb() < limit)
                    .map(option -> Words.quote(option.basis()))
                    .toList();
            if (!below.isEmpty()) {
                section.warning("The spawning stock of " + (year + 1) + " is below Blim, " + units.biomass(limit)
                        + ", under " + (below.size() == options.size() ? "every option" : Words.some(below)) + ".");
            }
        });
    }

    private void explain(HarvestRule rule) {
        HarvestRule.Quota quota = forecast.quota(rule);
        if (!Double.isNaN(quota.targetF())) {
            section.finding(Words.quote(rule.name())
                    + (rule.selectionShift() == 0
                            ? " aims at F = "
                            : " aims, with its own gear, at the effort that today gives F = ")
                    + Words.rate(quota.targetF()) + ", which gives "
                    + units.biomass(quota.unlimited())
                    + (quota.amount() == quota.unlimited()
                            ? "; none of its limits binds."
                            : "; its limits make that " + units.biomass(quota.amount()) + "."));
        }
    }

    private static String change(double share) {
        return Math.abs(share) < 0.0005
                ? "the same as"
                : Words.percent(Math.abs(share)) + (share > 0 ? " above" : " below");
    }

    private Table table(List<CatchOption> options) {
        int year = forecast.quotaYear();
        String biomass = units.biomassLabel();
        Table.Builder table = Table.builder("options", "Catch options for " + year, Table.Shown.SUMMARY)
                .column("basis", "Basis")
                .column("year", "Year")
                .column("catch", "Catch", biomass)
                .column("fbar", "Fbar")
                .column("ssb", "SSB " + year, biomass)
                .column("next_ssb", "SSB " + (year + 1), biomass)
                .column("ssb_change_percent", "SSB change", "%")
                .column("catch_change_percent", "Catch change", "%")
                .column("target_met", "Met");
        options.forEach(option -> table.row(
                option.basis(),
                year,
                option.catches(),
                option.fbar(),
                option.ssb(),
                option.nextSsb(),
                100 * option.ssbChange(),
                Math.abs(option.catchChange()) < 1e-9 ? 0.0 : 100 * option.catchChange(),
                option.shortfall() == 0));
        return table.build();
    }

    private Chart ssbChart(List<CatchOption> options, OptionalDouble blim) {
        AssessedStock stock = model.assessed();
        Range years = stock.years().latest(YEARS_DRAWN);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line("Assessed", years.values(), years.map(stock::ssb))));
        double[] ahead = new Range(years.last(), forecast.quotaYear() + 1).values();
        options.stream()
                .limit(8)
                .forEach(option -> layers.add(Layer.dashed(option.basis(), ahead, new double[] {
                    stock.ssb(years.last()), forecast.interimSsb(), option.ssb(), option.nextSsb()
                })));
        blim.ifPresent(limit -> layers.add(Layer.horizontal("Blim", limit)));
        return new Chart(
                "Spawning stock under each option",
                "The forecast is a single best guess, and no surer than the assessment behind it.",
                Axis.years(),
                Axis.of("SSB", units.biomassLabel()),
                layers);
    }

    private Chart tradeOff(List<CatchOption> options, OptionalDouble blim) {
        double highest =
                1.2 * options.stream().mapToDouble(CatchOption::fbar).max().orElseThrow();
        List<CatchOption> line = new Range(0, 30)
                .stream()
                        .mapToObj(i -> forecast.atF("", Math.min(highest, Forecast.MAX_F) * i / 30))
                        .toList();
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.line(
                        "Today's selection",
                        line.stream().mapToDouble(CatchOption::catches).toArray(),
                        line.stream().mapToDouble(CatchOption::nextSsb).toArray()),
                Layer.markers(
                                "Options",
                                options.stream()
                                        .mapToDouble(CatchOption::catches)
                                        .toArray(),
                                options.stream()
                                        .mapToDouble(CatchOption::nextSsb)
                                        .toArray())
                        .labelled(options.stream().map(CatchOption::basis).toList())));
        blim.ifPresent(limit -> layers.add(Layer.horizontal("Blim", limit)));
        return new Chart(
                "What a catch costs in spawners",
                "The spawning stock a year later, against the catch.",
                Axis.of("Catch in " + forecast.quotaYear(), units.biomassLabel()),
                Axis.of("SSB in " + (forecast.quotaYear() + 1), units.biomassLabel()),
                layers);
    }

    private Table basis() {
        Table.Builder table = Table.builder("basis", "What the forecast starts from", Table.Shown.DETAIL)
                .column("age", "Age")
                .column("n", "Numbers in " + model.firstYear())
                .column("selection", "F at Fbar 1")
                .column("natural_mortality", "M")
                .column("maturity", "Maturity")
                .column("stock_weight", "Stock weight")
                .column("catch_weight", "Catch weight");
        model.ages()
                .forEach(age -> table.row(
                        age,
                        age == model.ages().first() ? forecast.recruits() : model.numbers(age),
                        model.selection(age),
                        model.naturalMortality(age),
                        model.maturity(age),
                        model.stockWeight(age),
                        model.catchWeight(age)));
        return table.build();
    }
}
