package org.skrei.report.sections.forecast;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.Range;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.CatchTable;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.PerRecruit;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.SelectionComparison;
import org.skrei.forecast.StockModel;
import org.skrei.forecast.internal.CatchScenarios;
import org.skrei.forecast.internal.RecruitmentComparison;
import org.skrei.forecast.internal.SteadyStates;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;

/** The section of {@code forecast}: the catch options, then whatever of the long term is added. */
public final class ForecastSection {
    /** With more rules than this, the table speaks for them. */
    private static final int RULES_TOLD = 2;

    private final Section.Builder section = Section.builder("forecast", "Forecast");
    private final CatchTable table;
    private final Forecast forecast;
    private final StockModel model;
    private final Units units;
    private boolean statesOptima = true;

    private ForecastSection(CatchTable table, Units units) {
        this.table = table;
        this.forecast = table.forecast();
        this.model = forecast.model();
        this.units = units;
    }

    /** The options of the rules come first in the table, and the first option of all opens the report. */
    public static ForecastSection of(
            Forecast forecast, List<HarvestRule> rules, List<CatchOption> others, OptionalDouble blim, Units units) {
        IcesPoints none = IcesPoints.none();
        return of(
                CatchTable.of(
                        forecast, rules, others, blim.orElse(0) > 0 ? none.with(Name.BLIM, blim.getAsDouble()) : none),
                units);
    }

    /** The first row of the table opens the report. */
    public static ForecastSection of(CatchTable table, Units units) {
        ForecastSection made = new ForecastSection(table, units);
        made.addHeadline();
        table.rules().stream().limit(RULES_TOLD).forEach(made::explain);
        made.addBasis();
        CatchOptionTables tables = new CatchOptionTables(table, units);
        CatchOptionCharts charts = new CatchOptionCharts(table, units);
        made.section
                .rankedWarnings(table.warnings())
                .add(tables.adviceSheet())
                .add(charts.ssbByYear())
                .add(charts.ssbByCatch())
                .add(tables.options())
                .add(tables.basis());
        return made;
    }

    /** Adds the first option with cannibalism held at its recent level, under the points that go with that. */
    public ForecastSection withFixedCannibalism(CatchOption held) {
        section.finding("With cannibalism held at its recent level, as a single-species model has it, "
                + Words.quote(held.basis()) + " would give " + units.biomass(held.catches()) + " at F = "
                + Words.rate(held.fbar()) + ", and a spawning stock of "
                + Rounding.text(held.nextSsb(), units.biomass())
                + " in " + (forecast.quotaYear() + 1) + ".");
        Table.Builder both = Table.builder(
                        "cannibalism",
                        "The first option with and without a response of cannibalism",
                        Table.Shown.REPORT)
                .column("cannibalism", "Cannibalism")
                .column("basis", "Basis")
                .column("catch", "Catch", units.biomassLabel())
                .column("fbar", "Fbar")
                .column("next_ssb", "SSB " + (forecast.quotaYear() + 1), units.biomassLabel());
        CatchOption own = table.rows().get(0).option();
        both.row("follows-stock", own.basis(), own.catches(), own.fbar(), own.nextSsb());
        both.row("fixed", held.basis(), held.catches(), held.fbar(), held.nextSsb());
        section.add(both.build());
        return this;
    }

    /** Leaves the findings on the best effort and gear to {@code optimise}, so that the report has one answer. */
    public ForecastSection besideOptimise() {
        statesOptima = false;
        return this;
    }

    /** Adds recruitment and the reference points. Where M2 follows the stock, give also those with M2 held fixed. */
    public ForecastSection withLongTerm(
            Recruitment recruitment, ReferencePoints points, Optional<ReferencePoints> withFixedMortality) {
        boolean background =
                table.points().has(Name.FMSY) || table.rules().stream().anyMatch(HarvestRule::isIces);
        new RecruitmentPart(model, RecruitmentComparison.of(model, recruitment), units).addTo(section, background);
        new EquilibriumYield(
                        new SteadyStates(model, recruitment, points),
                        withFixedMortality.map(
                                fixed -> new SteadyStates(model.withFixedMortality(), recruitment, fixed)),
                        units)
                .addTo(section, background);
        points.mey()
                .filter(any -> statesOptima)
                .ifPresent(mey ->
                        section.finding("At median recruitment and without discounting, the highest steady rent is "
                                + Rounding.text(mey.rent(), units.money()) + " a year, at F = " + Words.rate(mey.f())
                                + "."));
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
        if (statesOptima) {
            section.finding(SelectionPart.finding(comparison)).rankedWarnings(comparison.warnings());
        }
        SelectionPart.addTable(section, comparison, units);
        return this;
    }

    public Section build() {
        return section.build();
    }

    private void addHeadline() {
        int year = forecast.quotaYear();
        CatchTable.Row row = table.rows().get(0);
        CatchOption first = row.option();
        String lead = table.advised().isEmpty()
                ? "No harvest rule was given. With " + first.basis()
                : "Under the rule " + Words.quote(first.basis());
        section.headline(lead + ", the catch in " + year + " is " + units.biomass(first.catches())
                + (Double.isNaN(first.catchChange()) || first.catches() == 0
                        ? ""
                        : ", " + change(first.catchChange()) + " the " + units.biomass(forecast.lastQuota()) + " of "
                                + (year - 1))
                + ". The spawning stock then goes from " + Rounding.text(row.ssb(), units.biomass()) + " to "
                + Rounding.withInterval(row.nextSsb(), units.biomass()) + " in " + (year + 1)
                + (Double.isNaN(row.risk()) ? "" : ", and is below Blim with a probability of " + risk(row.risk()))
                + ".");
        section.keyFigure("Catch in " + year, units.biomass(first.catches()), first.basis());
        if (model.hasDiscards() && first.catches() > 0) {
            section.finding("Of that catch, " + units.biomass(row.landings()) + " is landed and "
                    + units.biomass(row.discards()) + " discarded, if the discarding stays as it was.");
        }
    }

    private static String risk(double probability) {
        return probability < 0.01 ? "under 1 %" : probability > 0.99 ? "over 99 %" : Words.percent(probability);
    }

    private void addBasis() {
        int interim = model.firstYear();
        section.finding((model.hasSurveyYear()
                        ? "The catches end in " + (interim - 1) + " and the surveys in " + interim
                        : "The assessment ends in " + (interim - 1))
                + ". For " + interim + " the forecast assumes F = " + Words.rate(forecast.interimF()) + ", which takes "
                + units.biomass(forecast.interimCatch()) + ". Recruitment at age "
                + model.ages().first() + " is "
                + Rounding.text(forecast.recruits()) + " (" + StockHistory.numbersUnit(units) + ") a year from "
                + (model.knowsInterimRecruits() ? interim + 1 : interim) + ". "
                + (model.isStateSpace()
                        ? "Selection is that of the last year. Weights, maturity"
                        : "Weights, maturity, selection")
                + " and M are the means of "
                + new Range(model.recentYears().first(), model.hasSurveyYear() ? interim : interim - 1)
                + (model.hasCannibalism() ? "; cannibalism is recomputed from the suitabilities." : "."));
        table.sourceOfUncertainty()
                .ifPresent(source -> section.finding("Intervals (95 %) and risks come from " + Words.whole(table.runs())
                        + " runs, with recruits drawn from the last ten years. " + source));
    }

    private void explain(HarvestRule rule) {
        CatchTable.Derivation steps = table.derivation(rule);
        HarvestRule.Quota quota = steps.quota();
        if (Double.isNaN(quota.targetF())) {
            return;
        }
        if (rule.isIces() && quota.targetF() == 0 && CatchScenarios.endsBelowUnfished(forecast, rule.blim())) {
            section.finding("Even without a catch the stock is below Blim in " + (forecast.quotaYear() + 1) + ", so "
                    + Words.quote(rule.name()) + " gives a quota of zero at any FMSY.");
            return;
        }
        section.finding(Words.quote(rule.name())
                + (rule.isIces() ? reading(rule, steps) : "")
                + (rule.selectionShift() == 0
                        ? " aims at F = "
                        : " aims, with its own gear, at the effort that today gives F = ")
                + Words.rate(quota.targetF()) + ", which gives " + units.biomass(quota.unlimited())
                + (rule.averageYears() > 1 ? " as the mean catch of " + rule.averageYears() + " years" : "")
                + limits(rule, steps));
    }

    private String reading(HarvestRule rule, CatchTable.Derivation steps) {
        HarvestRule.Point corner = rule.points().get(1);
        String when = switch (steps.spawning()) {
            case JANUARY -> "on 1 January " + steps.ssbYear();
            case SPRING -> "in spring " + steps.ssbYear();
            case AUTUMN -> "in autumn " + steps.ssbYear() + " under its own F";
        };
        return " has an FMSY of " + Words.rate(corner.f()) + " and a trigger of "
                + Rounding.text(corner.ssb(), units.biomass()) + ". The SSB " + when + " is "
                + Rounding.text(steps.ssb(), units.biomass()) + ", so it";
    }

    private String limits(HarvestRule rule, CatchTable.Derivation steps) {
        double amount = steps.quota().amount();
        if (steps.cutForBlim()) {
            return ". That would leave the stock below Blim in " + (forecast.quotaYear() + 1)
                    + (amount == 0
                            ? ". No catch brings it back, so the quota is zero."
                            : ", so the quota is cut to " + units.biomass(amount) + ".");
        }
        if (amount != steps.quota().unlimited()) {
            return "; its limits make that " + units.biomass(amount) + ".";
        }
        return rule.isIces() ? "." : "; its limits do not change that.";
    }

    private static String change(double share) {
        return Math.abs(share) < 0.0005
                ? "the same as"
                : Words.percent(Math.abs(share)) + (share > 0 ? " above" : " below");
    }
}
