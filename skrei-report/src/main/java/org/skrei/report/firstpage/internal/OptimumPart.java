package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.forecast.CatchOption;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.ReferencePoints;
import org.skrei.internal.Change;
import org.skrei.internal.Rounding;
import org.skrei.internal.Spacing;
import org.skrei.internal.Words;
import org.skrei.optimisation.FishingPath;
import org.skrei.optimisation.OptimalState;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.OptimumUncertainty;
import org.skrei.optimisation.PathComparison;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Section.KeyFigure;
import org.skrei.report.Units;
import org.skrei.report.WhatIf;

/** The economic optimum by age on the first page: its gain, and the sliders that move it. */
public final class OptimumPart {
    private static final int YEARS_AHEAD = 20;

    private final Units units;
    private final Optional<CatchOption> advised;

    public OptimumPart(Units units, Optional<CatchOption> advised) {
        this.units = units;
        this.advised = advised;
    }

    /** Discounted, with the way there. It needs prices. */
    public void addTo(Section.Builder page, Optimisation result, Optional<OptimumUncertainty> uncertainty) {
        Equilibrium best = result.main().todaysGear().state();
        addFigure(
                page,
                uncertainty.map(draws -> draws.todaysGear(Equilibrium::rent)).orElse(Estimate.of(best.rent())),
                best,
                result.today());
        page.add(result.paths()
                        .map(paths -> byYear(result, paths))
                        .orElseGet(() -> byEffort(result.curve(0), best, result.today())))
                .whatIf(sliders(result));
    }

    /** For prices without {@code optimise}: the highest steady rent with today's gear. */
    public void addTo(Section.Builder page, ReferencePoints points, double todaysF) {
        points.mey().ifPresent(best -> {
            Equilibrium today = points.longTerm().at(Math.min(Forecast.MAX_F, todaysF), 0);
            addFigure(page, Estimate.of(best.rent()), best, today);
            double highest = Math.min(Forecast.MAX_F, Math.max(0.1, 1.5 * Math.max(best.f(), todaysF)));
            page.add(byEffort(
                    Arrays.stream(Spacing.even(0, highest, 41))
                            .mapToObj(f -> points.longTerm().at(f, 0))
                            .toList(),
                    best,
                    today));
        });
    }

    private void addFigure(Section.Builder page, Estimate rent, Equilibrium best, Equilibrium today) {
        page.keyFigure(
                "Yearly rent at the optimum",
                Rounding.text(rent, units.money()),
                "at F = " + Words.rate(best.fbar()) + "; " + todays(today.ssb(), Rounding.like(rent, today.rent())));
        advised.map(option -> new Change(option.fbar(), best.fbar()))
                .filter(change -> !change.isSmall())
                .ifPresent(change -> page.finding(besideTheAdvice(change)));
    }

    /** The page shows two Fs with two aims, and must say which of them to follow. */
    private static String besideTheAdvice(Change toOptimum) {
        return toOptimum.to() < toOptimum.from()
                ? "The advised catch is an upper limit. In the long run, a lower F earns more."
                : "The economic optimum has a higher F, but it takes no account of risk. The advised catch comes first.";
    }

    private static String todays(double ssb, String rent) {
        return ssb > 0 ? rent + " at today's F" : "today's F collapses the stock";
    }

    private Chart byYear(Optimisation result, PathComparison paths) {
        List<Layer> layers = new ArrayList<>();
        paths.steadyWithTodaysGear().ifPresent(path -> layers.add(rent("Best effort", path, false)));
        paths.steadyWithBestGear()
                .filter(any -> result.main().bestGear().state().shift() != 0)
                .ifPresent(path -> layers.add(rent("And best gear", path, false)));
        layers.add(rent("Today's fishing", paths.today(), true));
        return PageFrame.byYear("The gain", "rent, " + units.moneyLabel(), layers);
    }

    private static Layer rent(String name, FishingPath path, boolean dashed) {
        int count = Math.min(YEARS_AHEAD, path.years().size());
        double[] years = Arrays.copyOf(path.series(FishingPath.Year::year), count);
        double[] rents = Arrays.copyOf(path.series(FishingPath.Year::rent), count);
        return dashed ? Layer.dashed(name, years, rents) : Layer.line(name, years, rents);
    }

    private Chart byEffort(List<Equilibrium> curve, Equilibrium best, Equilibrium today) {
        return new Chart(
                "The gain",
                "steady rent by F, " + units.moneyLabel(),
                Axis.of("Fbar", "per year"),
                Axis.of("Rent", units.moneyLabel()),
                line("Steady rent", curve, Equilibrium::rent),
                Layer.marker("Optimum", best.fbar(), best.rent()),
                Layer.marker("Today", today.fbar(), today.rent()));
    }

    private static Layer line(String name, List<Equilibrium> curve, ToDoubleFunction<Equilibrium> value) {
        return Layer.line(
                name,
                curve.stream().mapToDouble(Equilibrium::fbar).toArray(),
                curve.stream().mapToDouble(value).toArray());
    }

    private WhatIf sliders(Optimisation result) {
        EconomicSliders sliders = new EconomicSliders(result.main().discount());
        List<WhatIf.Outcome> outcomes = sliders.settings().stream()
                .map(setting -> outcome(
                        result.steadyState(setting.discount(), setting.price(), setting.cost()),
                        result.today(),
                        result.rent(result.today(), setting.price(), setting.cost())))
                .toList();
        List<Layer> fixed = List.of(
                line("Long-term stock", result.curve(0), Equilibrium::ssb),
                Layer.marker("Today's F", result.today().fbar(), result.today().ssb()));
        return sliders.of(
                new Chart(
                        "Where the optimum lies",
                        "The spawning stock that each fishing mortality leads to, with today's gear.",
                        PageFrame.holding(Axis.of("Fbar", "per year"), "x", fixed, outcomes),
                        PageFrame.holding(Axis.of("SSB", units.biomassLabel()), "y", fixed, outcomes),
                        fixed),
                outcomes);
    }

    private WhatIf.Outcome outcome(OptimalState optimum, Equilibrium today, double todaysRent) {
        Equilibrium state = optimum.state();
        String remark = switch (optimum.kind()) {
            case BALANCED -> "";
            case EDGE_OF_COLLAPSE -> "This optimum lies at the edge of collapse, so it is no safe target.";
            case NO_FISHING -> "No fishing covers its cost.";
            case HIGHEST_EFFORT -> "This optimum lies at the highest effort that is searched.";
            case DEPLETION -> "It pays best to fish the stock out, so no sustained harvest is optimal.";
        };
        return new WhatIf.Outcome(
                List.of(
                        new KeyFigure(
                                "Optimal fishing mortality",
                                optimum.isSustained() ? Words.rate(state.fbar()) : "none",
                                "against " + Words.rate(today.fbar()) + " today"),
                        new KeyFigure("Spawning stock", Rounding.text(state.ssb(), units.biomass()), "in the long run"),
                        new KeyFigure("Catch", Rounding.text(state.catches(), units.biomass()), "a year"),
                        new KeyFigure(
                                "Yearly rent",
                                Rounding.text(state.rent(), units.money()),
                                todays(today.ssb(), Rounding.text(todaysRent)))),
                List.of(Layer.marker("Optimum", optimum.isSustained() ? state.fbar() : Double.NaN, state.ssb())),
                remark);
    }
}
