package org.skrei.report.firstpage.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skrei.Range;
import org.skrei.economics.Economy;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.History;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.Recommendation;
import org.skrei.economics.SteadyState;
import org.skrei.economics.Strategy;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Section.KeyFigure;
import org.skrei.report.Units;
import org.skrei.report.WhatIf;
import org.skrei.report.sections.twostage.StageNames;
import org.skrei.report.sections.twostage.internal.HarvestFindings;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.Simulation;

/** The first page without data by age: the stock's history, and the way from today to the optimum or to MSY. */
public final class TwoStagePage {
    private static final int YEARS_AHEAD = 25;

    private final Recommendation verdict;
    private final HarvestAdvice advice;
    private final Wording words;
    private final String aim;

    public TwoStagePage(Recommendation verdict, StageNames names, Units units) {
        this.verdict = verdict;
        advice = verdict.advice();
        words = new Wording(names, units);
        aim = advice.optimum().isPresent() ? "Optimum" : "MSY";
    }

    /** For a fit that no harvest follows: the history alone. */
    public static void addHistory(Section.Builder page, StageSeries series, StageNames names, Units units) {
        Wording words = new Wording(names, units);
        page.headline(words.status(series, Optional.empty()))
                .add(biomass(series, words))
                .add(mortality(new History(series), words, List.of()))
                .add(catches(series, words, List.of()));
    }

    public void addTo(Section.Builder page, Optional<OptimalPath> path) {
        HarvestFindings findings = new HarvestFindings(verdict, words);
        if (verdict.caveats().isEmpty()) {
            page.headline(findings.inBrief());
        } else {
            page.headline(noAdvice(verdict.caveats().get(0))).finding(findings.inBrief());
        }
        SteadyState target = advice.target();
        advice.history().ifPresent(past -> {
            int last = past.series().years().last();
            page.finding(words.status(
                            past.series(), Optional.of(advice.unfished().stock())))
                    .keyFigure(
                            words.mature() + " biomass, " + last,
                            words.biomass(past.stock(last).mature()),
                            Rounding.text(target.stock().mature())
                                    + (advice.optimum().isPresent() ? " at the optimum" : " at MSY"))
                    .add(biomass(past.series(), words))
                    .add(mortality(
                            past,
                            words,
                            List.of(Layer.horizontal(
                                    advice.optimum().isPresent() ? "Optimal f" : "f at MSY",
                                    target.fishing().f()))));
        });
        findings.addKeyFigures(page);
        path.ifPresentOrElse(best -> addPath(page, best), () -> addWithoutPath(page));
        advice.optimum().ifPresent(optimum -> page.whatIf(sliders(optimum.discount())));
    }

    private String noAdvice(Recommendation.Caveat caveat) {
        return "There is no advice on fishing, because "
                + (caveat == Recommendation.Caveat.OUTSIDE_DATA
                        ? "the stock at " + (advice.optimum().isPresent() ? "the optimum" : "MSY")
                                + " lies outside the range observed"
                        : caveat.clause())
                + ".";
    }

    private static Chart biomass(StageSeries series, Wording words) {
        double[] years = series.years().values();
        return PageFrame.byYear(
                "Biomass",
                words.unit(),
                List.of(
                        Layer.area(words.mature(), years, series.mature().values()),
                        Layer.area(words.immature(), years, series.immature().values())));
    }

    private static Chart mortality(History past, Wording words, List<Layer> references) {
        Range years = past.series().years();
        Function<ToDoubleFunction<Fishing>, double[]> yearly = part ->
                years.map(year -> past.fishing(year).map(part::applyAsDouble).orElse(Double.NaN));
        List<Layer> layers = new ArrayList<>(List.of(
                Layer.line(words.mature() + ", f", years.values(), yearly.apply(Fishing::f)),
                Layer.line(words.immature() + ", α·f", years.values(), yearly.apply(Fishing::onImmature))));
        layers.addAll(references);
        return PageFrame.byYear("Fishing mortality", Wording.PER_YEAR, layers);
    }

    private static Chart catches(StageSeries series, Wording words, List<Layer> references) {
        List<Layer> layers = new ArrayList<>(List.of(Layer.stackedBars(
                "Catch", series.years().values(), new History(series).catches().values())));
        layers.addAll(references);
        return PageFrame.byYear("Catch", words.unit(), layers);
    }

    private void addPath(Section.Builder page, OptimalPath path) {
        page.add(byStrategy(
                        "The way there",
                        words.names().mature() + " biomass, " + words.unit(),
                        path,
                        year -> year.stock().mature()))
                .add(byStrategy("The gain", "rent, " + words.rentUnit(), path, Strategy.Year::rent));
    }

    private static Chart byStrategy(
            String title, String unit, OptimalPath path, ToDoubleFunction<Strategy.Year> value) {
        Function<Strategy, List<Strategy.Year>> shown =
                strategy -> strategy.years().stream().limit(YEARS_AHEAD + 1).toList();
        List<Strategy.Year> best = shown.apply(path.best());
        double[] years = Wording.each(best, Strategy.Year::year);
        List<Layer> layers = new ArrayList<>(List.of(Layer.line("Optimal path", years, Wording.each(best, value))));
        path.today()
                .map(shown)
                .ifPresent(kept -> layers.add(Layer.dashed("Today's fishing", years, Wording.each(kept, value))));
        return PageFrame.byYear(title, unit, layers);
    }

    private void addWithoutPath(Section.Builder page) {
        SteadyState target = advice.target();
        advice.history().ifPresent(past -> {
            page.add(catches(past.series(), words, List.of(Layer.horizontal(aim, target.catches()))));
            int last = past.series().years().last();
            double[] years = new Range(last, last + YEARS_AHEAD).values();
            Function<Fishing, double[]> mature = fishing -> Wording.each(
                    Simulation.trajectory(
                            advice.fishery().model(), past.stock(last), fishing, YEARS_AHEAD, YEARS_AHEAD),
                    Biomass::mature);
            List<Layer> layers = new ArrayList<>(List.of(Layer.line(aim, years, mature.apply(target.fishing()))));
            verdict.today().ifPresent(now -> layers.add(Layer.dashed("Today's fishing", years, mature.apply(now))));
            page.add(PageFrame.byYear("The way there", words.names().mature() + " biomass, " + words.unit(), layers));
        });
    }

    private WhatIf sliders(double discount) {
        EconomicSliders sliders = new EconomicSliders(discount);
        Economy given = advice.fishery().economy();
        List<SteadyState> optima = sliders.settings().stream()
                .map(setting -> advice.fishery()
                        .withEconomy(new Economy(
                                setting.price() * given.maturePrice(),
                                setting.price() * given.immaturePrice(),
                                setting.cost() * given.cost(),
                                setting.cost() * given.selectionCost()))
                        .optimum(setting.discount())
                        .state())
                .toList();
        List<Layer> layers = new ArrayList<>();
        advice.history().ifPresent(past -> {
            List<Integer> years = past.fishedYears();
            layers.add(Layer.points(
                            "Years observed",
                            Wording.each(
                                    years,
                                    year -> past.fishing(year).orElseThrow().f()),
                            Wording.each(years, year -> past.stock(year).mature()))
                    .labelled(years.stream().map(String::valueOf).toList()));
        });
        layers.add(marker("Optimum as given", advice.target()));
        List<WhatIf.Outcome> outcomes = optima.stream().map(this::outcome).toList();
        return sliders.of(
                new Chart(
                        "Where the optimum lies",
                        "The long-term stock and fishing with the highest present value, in the two-stage model.",
                        PageFrame.holding(Axis.of(Wording.F, Wording.PER_YEAR), "x", layers, outcomes),
                        PageFrame.holding(words.matureAxis(), "y", layers, outcomes),
                        layers),
                outcomes);
    }

    private static Layer marker(String name, SteadyState state) {
        return Layer.marker(name, state.fishing().f(), state.stock().mature());
    }

    private WhatIf.Outcome outcome(SteadyState state) {
        String remark = !state.isFished()
                ? "No fishing covers its cost"
                : state.isDepleted() ? "It pays best to fish the stock out" : "This is the model's steady state";
        return new WhatIf.Outcome(
                List.of(
                        new KeyFigure(
                                "Optimal f",
                                Words.rate(state.fishing().f()),
                                state.isFished()
                                        ? "selection α = "
                                                + Words.rate(state.fishing().alpha())
                                        : "no fishing"),
                        new KeyFigure(
                                words.mature() + " biomass",
                                words.biomass(state.stock().mature()),
                                "in the long run"),
                        new KeyFigure("Catch", words.biomass(state.catches()), "a year"),
                        new KeyFigure("Rent", words.money(state.rent()), "a year")),
                List.of(marker("Your choice", state)),
                remark + Wording.but(verdict.caveats(state)));
    }
}
