package org.skrei.report.sections.optimisation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.Market;
import org.skrei.forecast.StockModel;
import org.skrei.internal.Words;
import org.skrei.optimisation.OptimalState;
import org.skrei.optimisation.OptimalState.Kind;
import org.skrei.optimisation.Optimisation;
import org.skrei.optimisation.Optimisation.Gear;
import org.skrei.optimisation.Optimisation.Optima;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;

/** The optimal steady states by discount rate and gear, beside today's fishing and open access. */
final class SteadyStatePart {
    /** An Fbar below this share of the effort says little about the fishing. */
    private static final double MISSES_FBAR_AGES = 0.25;

    /** A smaller share of the rent needs no explanation. */
    private static final double NOTICEABLE = 0.001;

    private final Optimisation result;
    private final StockModel model;
    private final Optima main;
    private final Phrasing words;

    SteadyStatePart(Optimisation result, Phrasing words) {
        this.result = result;
        this.model = result.forecast().model();
        this.main = result.main();
        this.words = words;
    }

    void addTo(Section.Builder section) {
        addEffort(section);
        addGear(section);
        explainGear(section);
        addOpenAccess(section);
        section.add(optima("optima", "Optimal steady states", result.optima(), Table.Shown.SUMMARY))
                .add(comparisons())
                .add(rentByEffort())
                .add(rentByGear())
                .add(selection());
        if (result.optima().size() > 1) {
            section.add(byDiscount());
        }
        section.add(gears());
        if (!result.withFixedMortality().isEmpty()) {
            addCannibalism(section);
        }
    }

    private void addEffort(Section.Builder section) {
        OptimalState optimum = main.todaysGear();
        Equilibrium state = optimum.state();
        String start = Phrasing.rate(main.discount());
        String today = Words.rate(model.statusQuoF());
        if (!optimum.isSustained()) {
            section.refuse(start + ", the highest present value with today's gear comes from fishing the stock out."
                    + " Give a lower `discount`, or check `cost`.");
        } else if (optimum.kind() == Kind.NO_FISHING) {
            section.headline(
                    "With today's gear, fishing does not cover its cost at any effort, so it is best not to fish.");
        } else {
            section.headline(start
                            + (main.discount() > 0
                                    ? ", the highest present value of "
                                    : ", the highest long-run value of ")
                            + words.rent() + " with today's gear is at Fbar "
                            + Words.rate(state.fbar()) + ", against " + today + " today. In the long run that gives "
                            + words.outcome(state) + ".")
                    .keyFigure(
                            "Optimal Fbar by age",
                            Words.rate(state.fbar()),
                            "today " + today + "; discount rate " + Words.percent(main.discount()));
        }
        Equilibrium kept = result.today();
        section.finding(
                kept.ssb() > 0
                        ? "In the long run today's fishing gives " + words.outcome(kept) + "."
                        : "In the long run today's fishing collapses the stock."
                                + (result.market().cost() > 0
                                        ? " Its present value still counts the cost of today's effort in every year."
                                        : ""));
    }

    private void addGear(Section.Builder section) {
        Equilibrium best = main.bestGear().state();
        if (best.shift() == 0) {
            section.finding(Phrasing.rate(main.discount()) + ", no other gear does better than today's.");
            return;
        }
        section.headline(Phrasing.rate(main.discount()) + ", the best gear takes the fish "
                        + Phrasing.shift(best.shift()) + " in life than today's, with "
                        + (model.statusQuoF() > 0
                                ? Words.significant(best.f() / model.statusQuoF(), 2) + " times today's effort"
                                : "an effort of " + Words.rate(best.f()))
                        + " (Fbar " + Words.rate(best.fbar()) + "). In the long run it gives " + words.outcome(best)
                        + ". In " + words.rent() + ", that is "
                        + words.compared(best.rent(), main.todaysGear().state().rent())
                        + " the optimum with today's gear."
                        + (best.fbar() < MISSES_FBAR_AGES * best.f()
                                ? " That Fbar understates the effort, because this gear takes few fish of the ages "
                                        + model.assessed().fbarAges() + ", over which Fbar is the mean."
                                : ""))
                .keyFigure("Best gear", Phrasing.shift(best.shift()), "age at capture, compared with today");
    }

    /** With discounting, the best gear need not have the highest steady rent, which is the one that forecast names. */
    private void explainGear(Section.Builder section) {
        Equilibrium best = main.bestGear().state();
        result.gears().stream()
                .map(gear -> gear.optimum().state())
                .max(Comparator.comparingDouble(Equilibrium::rent))
                .filter(highest ->
                        main.discount() > 0 && highest.rent() > best.rent() + NOTICEABLE * Math.abs(best.rent()))
                .ifPresent(highest -> section.finding("In long-run " + words.rent() + ", "
                        + (highest.shift() == 0
                                ? "today's gear"
                                : "gear that takes the fish " + Phrasing.shift(highest.shift()) + " than today's")
                        + " would give " + words.compared(highest.rent(), best.rent())
                        + (best.shift() == 0 ? " today's gear." : " the best gear.")
                        + " With discounting, that does not make up for the catch that is lost in the first years."));
    }

    private void addOpenAccess(Section.Builder section) {
        OptimalState open = result.openAccess();
        if (!words.priced() || open.kind() == Kind.NO_FISHING) {
            return;
        }
        section.finding(
                !open.isSustained()
                        ? "Under open access, fishing pays until the stock collapses."
                        : open.kind() == Kind.HIGHEST_EFFORT
                                ? "Under open access, fishing still pays at the highest effort that is searched."
                                : "Under open access the rent is gone at Fbar "
                                        + Words.rate(open.state().fbar()) + ", with a spawning stock of "
                                        + words.biomass(open.state().ssb()) + ".");
    }

    private void addCannibalism(Section.Builder section) {
        Optima fixed = result.withFixedMortality().get(result.optima().indexOf(main));
        Equilibrium with = main.todaysGear().state();
        Equilibrium without = fixed.todaysGear().state();
        double shift = fixed.bestGear().state().shift();
        section.finding("Cannibalism moves the optimal Fbar with today's gear from " + Words.rate(without.fbar())
                        + " to "
                        + Words.rate(with.fbar()) + ", its spawning stock from " + words.biomass(without.ssb()) + " to "
                        + words.biomass(with.ssb()) + ", and its " + words.rent() + " from "
                        + words.value(without.rent()) + " to " + words.value(with.rent()) + ". "
                        + (shift == main.bestGear().state().shift()
                                ? "It does not change the best gear."
                                : "It moves the shift of the best gear from " + Words.exact(shift) + " to "
                                        + Words.exact(main.bestGear().state().shift()) + " years.")
                        + " The first figure of each pair is with M2 held at its recent mean.")
                .add(optima(
                        "optima_fixed_mortality",
                        "Optimal steady states if cannibalism stayed at its recent mean",
                        result.withFixedMortality(),
                        Table.Shown.REPORT));
    }

    private Table optima(String name, String title, List<Optima> all, Table.Shown shown) {
        Table.Builder table = stateColumns(Table.builder(name, title, shown)
                .column("discount", "Discount rate")
                .column("gear", "Gear"));
        for (Optima optima : all) {
            table.row(cells(optima.todaysGear().state(), optima.discount(), "today"))
                    .row(cells(optima.bestGear().state(), optima.discount(), "best"));
        }
        return table.build();
    }

    private Table comparisons() {
        return stateColumns(Table.builder("steady_states", "Steady states for comparison", Table.Shown.REPORT)
                        .column("fishing", "Fishing"))
                .row(cells(result.today(), "today"))
                .row(cells(result.openAccess().state(), "open access"))
                .build();
    }

    private Table gears() {
        Table.Builder table = stateColumns(Table.builder("gears", "The optimum under each gear", Table.Shown.DETAIL)
                .column("discount", "Discount rate")
                .column("gain", "Gain over today's gear, after interest", words.rentUnit()));
        result.gears().forEach(gear -> table.row(cells(gear.optimum().state(), main.discount(), gear.gain())));
        return table.build();
    }

    private Table.Builder stateColumns(Table.Builder table) {
        return table.column("fbar", "Fbar")
                .column("selection_shift", "Shift", "years")
                .column("ssb", "SSB", words.units().biomassLabel())
                .column("catch", "Catch", words.units().biomassLabel())
                .column("rent", Words.capital(words.rent()), words.rentUnit())
                .column("effort", "Effort");
    }

    private static Object[] cells(Equilibrium state, Object... first) {
        List<Object> cells = new ArrayList<>(List.of(first));
        cells.addAll(List.of(state.fbar(), state.shift(), state.ssb(), state.catches(), state.rent(), state.f()));
        return cells.toArray();
    }

    private Axis rentAxis() {
        return Axis.of(Words.capital(words.rent()), words.rentUnit());
    }

    private Chart rentByEffort() {
        List<Layer> layers = new ArrayList<>();
        addCurve(layers, "Today's gear", main.todaysGear().state());
        if (main.bestGear().state().shift() != 0) {
            addCurve(layers, "Best gear", main.bestGear().state());
        }
        layers.add(Layer.vertical("Today", model.statusQuoF()));
        return new Chart(
                "Steady " + words.rent() + " by effort",
                "The large marks are the optima at a discount rate of " + Words.percent(main.discount())
                        + ". Effort is the Fbar that the fleet would give with today's gear.",
                Axis.of("Effort", ""),
                rentAxis().between(0, Double.NaN),
                layers);
    }

    private void addCurve(List<Layer> layers, String name, Equilibrium optimum) {
        List<Equilibrium> curve = result.curve(optimum.shift());
        layers.add(Layer.line(name, values(curve, Equilibrium::f), values(curve, Equilibrium::rent)));
        layers.add(Layer.marker("Optimum, " + name.toLowerCase(Locale.ROOT), optimum.f(), optimum.rent()));
    }

    private Chart rentByGear() {
        List<Gear> gears = result.gears().stream()
                .filter(gear -> gear.optimum().isSustained())
                .toList();
        double[] shifts = values(gears, gear -> gear.optimum().state().shift());
        double today = main.todaysGear().state().rent();
        return new Chart(
                "What other gear gains",
                "Each gear has its own optimal effort. Sparing the young pays only after they have grown, so the best gear"
                        + " is the one that gains most after interest on the fish that are left in the sea.",
                Axis.of("Shift of selection", "years"),
                Axis.of("Yearly gain", words.rentUnit()),
                Layer.dashed(
                        "In the long run",
                        shifts,
                        values(gears, gear -> gear.optimum().state().rent() - today)),
                Layer.line("After interest", shifts, values(gears, Gear::gain)),
                Layer.vertical("Best", main.bestGear().state().shift()));
    }

    private Chart selection() {
        Function<Equilibrium, double[]> byAge = state -> {
            StockModel geared = model.withSelectionShift(state.shift());
            return model.ages().map(age -> state.f() * geared.selection(age));
        };
        double[] ages = model.ages().values();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.line(
                "Optimum, today's gear", ages, byAge.apply(main.todaysGear().state())));
        if (main.bestGear().state().shift() != 0) {
            layers.add(Layer.line(
                    "Optimum, best gear", ages, byAge.apply(main.bestGear().state())));
        }
        layers.add(Layer.dashed("Today", ages, byAge.apply(result.today())));
        return new Chart(
                "Fishing mortality by age",
                "Today, and in the optimal steady state.",
                Axis.ages(),
                Axis.of("F", "per year"),
                layers);
    }

    private Chart byDiscount() {
        List<Optima> sorted = result.optima().stream()
                .sorted(Comparator.comparingDouble(Optima::discount))
                .toList();
        double[] rates = values(sorted, optima -> 100 * optima.discount());
        return new Chart(
                "The optimal stock by discount rate",
                "The more the future is discounted, the smaller is the stock that it pays to keep.",
                Axis.of("Discount rate", "%"),
                Axis.of("SSB", words.units().biomassLabel()),
                Layer.line(
                        "Today's gear",
                        rates,
                        values(sorted, at -> at.todaysGear().state().ssb())),
                Layer.line(
                        "Best gear",
                        rates,
                        values(sorted, at -> at.bestGear().state().ssb())),
                Layer.horizontal("Last assessed", model.assessed().ssb(model.firstYear() - 1)));
    }

    void addAssumptions(Section.Builder section) {
        Market market = result.market();
        Table.Builder table = Table.builder("prices", "Prices and weights by age", Table.Shown.DETAIL)
                .column("age", "Age")
                .column("price", "Price at the recent landings")
                .column("catch_weight", "Catch weight")
                .column("selection", "Selection today");
        model.ages().forEach(age -> table.row(age, market.price(age), model.catchWeight(age), model.selection(age)));
        section.diagnostics("Assumptions")
                .paragraph("A unit of effort costs " + Words.number(market.cost())
                        + (market.selectionCost() > 0
                                ? ", and " + Words.number(market.selectionCost())
                                        + " more for each squared year of shift"
                                : " with any gear")
                        + ". When landings rise by 1 %, prices "
                        + fall(market.flexibility()) + ". When the stock grows by 1 % from its recent size, weights "
                        + fall(model.weightElasticity()) + ". Recruitment follows the "
                        + Words.key(result.recruitment().curve()) + " curve without noise.")
                .add(table.build());
    }

    private static String fall(double percent) {
        return percent == 0 ? "stay as they are" : "fall by " + Words.significant(percent, 2) + " %";
    }

    private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
