package org.skrei.report.sections.forecast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.forecast.BlimMethod;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.LongTermYield;
import org.skrei.forecast.Recruitment;
import org.skrei.forecast.RecruitmentBootstrap;
import org.skrei.forecast.StochasticReferencePoints;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** The section of {@code reference-points}. */
public final class ReferencePointsSection {
    private final Section.Builder section = Section.builder("reference-points", "Reference points");
    private final StochasticReferencePoints result;
    private final Optional<StochasticReferencePoints> fixed;
    private final IcesPoints points;
    private final Units units;

    private ReferencePointsSection(
            StochasticReferencePoints result, Optional<StochasticReferencePoints> fixed, Units units) {
        this.result = result;
        this.fixed = fixed;
        this.points = result.points();
        this.units = units;
    }

    /** Where cannibalism follows the stock, give also the points with it held fixed. */
    public static Section of(
            StochasticReferencePoints result, Optional<StochasticReferencePoints> withFixedCannibalism, Units units) {
        return new ReferencePointsSection(result, withFixedCannibalism, units).build();
    }

    private Section build() {
        result.refusal().ifPresentOrElse(section::refuse, this::addFmsy);
        addBiomassPoints();
        addMethod();
        section.rankedWarnings(result.warnings()).add(pointsTable());
        LongTermCharts charts = new LongTermCharts(result, fixed, units);
        section.add(charts.stockAndRecruitment())
                .add(charts.landings())
                .add(charts.ssb())
                .add(charts.risk());
        return section.add(curvesTable()).add(yieldTable()).build();
    }

    private void addFmsy() {
        boolean given = result.settings().given().has(Name.FMSY);
        String range = points.has(Name.FLOWER) && points.has(Name.FUPPER)
                ? "range " + text(Name.FLOWER) + " to " + text(Name.FUPPER)
                : "";
        section.headline("FMSY is " + text(Name.FMSY) + (given ? ", as given" : "")
                + (range.isEmpty() ? "" : " (" + range + ")")
                + (result.isCapped() ? ", capped so that the risk of SSB below Blim stays under 5 %" : "") + "."
                + (points.has(Name.LANDINGS_AT_FMSY)
                        ? " It gives median long-term landings of " + text(Name.LANDINGS_AT_FMSY) + " from an SSB of "
                                + text(Name.SSB_AT_FMSY) + "."
                        : "")
                + " The last assessed F was " + Words.rate(result.model().statusQuoF()) + ".");
        section.keyFigure("FMSY", text(Name.FMSY), given ? "as given" : range);
        if ((given || result.isCapped()) && points.has(Name.MSY)) {
            section.finding("Without regard to risk, the highest median landings (MSY) are " + text(Name.MSY)
                    + ", at F = " + text(Name.FMSY_UNCAPPED) + ".");
        }
        result.meanCatchAtFmsy()
                .ifPresent(
                        mean -> section.finding(
                                "The mean catch at FMSY is " + Rounding.text(mean, units.biomass())
                                        + ". Unlike the median landings, it includes any discards and the effect of rare large year classes."));
        fixed.map(StochasticReferencePoints::points)
                .filter(held -> held.has(Name.FMSY))
                .ifPresent(held ->
                        section.finding("These points let cannibalism follow the stock. With cannibalism held at its"
                                + " recent level, as in EqSim, FMSY would be " + text(held, Name.FMSY)
                                + (held.has(Name.LANDINGS_AT_FMSY)
                                        ? ", with landings of " + text(held, Name.LANDINGS_AT_FMSY) + " from an SSB of "
                                                + text(held, Name.SSB_AT_FMSY)
                                        : "")
                                + "."));
    }

    private void addBiomassPoints() {
        IcesPoints given = result.settings().given();
        section.headline("Blim is " + text(Name.BLIM) + ", "
                + result.blimMethod().map(ReferencePointsSection::words).orElse("as given") + ". "
                + (given.has(Name.BTRIGGER)
                        ? "Bpa is " + text(Name.BPA) + " and MSY Btrigger " + text(Name.BTRIGGER) + "."
                        : "Bpa and MSY Btrigger are " + text(Name.BPA) + "."));
        section.keyFigure("Blim", text(Name.BLIM), "MSY Btrigger " + text(Name.BTRIGGER));
        if (result.blimMethod().isPresent()) {
            section.finding("ICES chooses Blim by judgement from the stock-recruit plot. The conventions give "
                    + Words.list(Stream.of(BlimMethod.values())
                            .map(method -> Rounding.text(result.blimBy(method), units.biomass()) + " ("
                                    + Words.key(method) + ")")
                            .toList())
                    + ". To choose another, give `blim-method` or `blim`.");
        }
        result.highestTrigger()
                .ifPresent(ssb -> section.finding("F has been at or below FMSY for five years. ICES may then raise MSY"
                        + " Btrigger as far as the 5th percentile of SSB at FMSY, "
                        + Rounding.text(ssb, units.biomass())
                        + ". To do so, give `btrigger`."));
    }

    private static String words(BlimMethod method) {
        return switch (method) {
            case BREAKPOINT -> "the breakpoint of the segmented recruitment curve";
            case LOWEST_SSB -> "the lowest SSB with a known year class";
            case LARGE_YEAR_CLASS -> "the lowest SSB that gave a very large year class";
            case ABOVE_MEDIAN -> "the mean of the three lowest SSBs that gave a year class above the median";
        };
    }

    private void addMethod() {
        section.finding("The method is EqSim's: "
                + Words.whole(result.bootstrap().replicates().size())
                + " runs, each with its own fit of the recruitment curve. Biology is drawn from "
                + result.biologyYears()
                + " and selection from " + result.selectionYears() + ". F is the mean of ages "
                + result.model().assessed().fbarAges() + ".");
    }

    private String text(Name name) {
        return text(points, name);
    }

    private String text(IcesPoints from, Name name) {
        double value = from.get(name).orElseThrow();
        return name.isBiomass() ? Rounding.text(value, units.biomass()) : Words.rate(value);
    }

    private Table pointsTable() {
        Table.Builder table = Table.builder("points", "Reference points", Table.Shown.SUMMARY)
                .column("name", "Point")
                .column("value", "Value");
        fixed.ifPresent(any -> table.column("fixed_cannibalism", "With fixed cannibalism"));
        table.column("basis", "Basis");
        for (Name name : Name.values()) {
            table.row(Stream.of(
                            Stream.<Object>of(Words.key(name).replace('-', '_')),
                            Stream.concat(Stream.of(result), fixed.stream())
                                    .<Object>map(each -> each.points().get(name).orElse(Double.NaN)),
                            Stream.<Object>of(result.settings().given().has(name) ? "given" : basis(name)))
                    .flatMap(cells -> cells)
                    .toArray());
        }
        return table.build();
    }

    private String basis(Name name) {
        return switch (name) {
            case BLIM -> result.blimMethod().map(Words::key).orElseThrow();
            case BPA -> "Blim x exp(1.645 x " + Words.exact(result.settings().ssbSe()) + ")";
            case BTRIGGER -> "Bpa";
            case FMSY -> result.isCapped() ? "capped at Fpa" : "highest median landings";
            case FLOWER -> "95 % of the landings at FMSY";
            case FUPPER -> "95 % of MSY, at most Fpa";
            case FPA -> "Fp.05";
            case FLIM -> "50 % risk of SSB below Blim";
            case MSY, FMSY_UNCAPPED -> "highest median landings";
            case LANDINGS_AT_FMSY, SSB_AT_FMSY -> "long-term median";
            case FLOWER_UNCAPPED, FUPPER_UNCAPPED -> "95 % of MSY";
            case FP05 -> "5 % risk, with the advice rule";
            case FP05_NO_RULE -> "5 % risk, at a constant F";
        };
    }

    private Table curvesTable() {
        RecruitmentBootstrap bootstrap = result.bootstrap();
        Table.Builder table = Table.builder(
                        "curves", "Recruitment curves, fitted to all year classes", Table.Shown.REPORT)
                .column("curve", "Curve")
                .column("weight", "Share of runs")
                .column("a", "a")
                .column("b", "b", units.biomassLabel())
                .column("sigma", "Sigma")
                .column("autocorrelation", "Autocorrelation");
        for (Recruitment fit : bootstrap.fits()) {
            table.row(
                    Words.key(fit.curve()),
                    bootstrap.weight(fit.curve()),
                    fit.a(),
                    fit.b(),
                    fit.sigma(),
                    fit.autocorrelation());
        }
        return table.build();
    }

    private Table yieldTable() {
        String mass = units.biomassLabel();
        Table.Builder table = Table.builder(
                        "yield", "The long term at each F, without the advice rule", Table.Shown.DETAIL)
                .column("cannibalism", "Cannibalism")
                .column("fbar", "Fbar")
                .column("landings_p05", "Landings 5 %", mass)
                .column("landings", "Median landings", mass)
                .column("landings_p95", "Landings 95 %", mass)
                .column("mean_landings", "Mean landings", mass)
                .column("mean_catch", "Mean catch", mass)
                .column("ssb_p05", "SSB 5 %", mass)
                .column("ssb", "Median SSB", mass)
                .column("ssb_p95", "SSB 95 %", mass)
                .column("p_below_blim", "P(SSB < Blim)");
        List<StochasticReferencePoints> variants =
                Stream.concat(Stream.of(result), fixed.stream()).toList();
        for (StochasticReferencePoints variant : variants) {
            for (LongTermYield at : variant.yields()) {
                table.row(
                        variant.model().hasCannibalism() ? "follows-stock" : "fixed",
                        at.f(),
                        at.landings().low(),
                        at.landings().median(),
                        at.landings().high(),
                        at.meanLandings(),
                        at.meanCatch(),
                        at.ssb().low(),
                        at.ssb().median(),
                        at.ssb().high(),
                        at.risk());
            }
        }
        return table.build();
    }
}
