package org.skrei.report.sections.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.ReferencePoints;
import org.skrei.forecast.internal.SteadyStates;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;

/** Per-recruit and equilibrium reference points, with cannibalism following the stock and with it held fixed. */
final class EquilibriumYield {
    private final SteadyStates steady;
    private final ReferencePoints points;
    private final Optional<SteadyStates> withFixedMortality;
    private final Units units;

    /** By what happens to M2: "follows-stock" or "fixed". */
    private final Map<String, SteadyStates> variants = new LinkedHashMap<>();

    private final double[] levels;

    EquilibriumYield(SteadyStates steady, Optional<SteadyStates> withFixedMortality, Units units) {
        this.steady = steady;
        this.points = steady.points();
        this.withFixedMortality = withFixedMortality;
        this.units = units;
        variants.put(steady.model().hasCannibalism() ? "follows-stock" : "fixed", steady);
        withFixedMortality.ifPresent(fixed -> variants.put("fixed", fixed));
        levels = steady.levels();
    }

    /** Where an FMSY is in force, the steady states are only background, and no sentence names their optimum. */
    void addTo(Section.Builder section, boolean background) {
        if (!background) {
            addOptimum(section);
        }
        steady.warningOfCollapse().ifPresent(section::warning);
        if (background) {
            section.diagnostics("Steady states at median recruitment")
                    .paragraph("These have no noise and no cap for risk. They show how the stock responds to F and"
                            + " gear. The advice does not use them.");
        } else {
            section.heading("Steady states at median recruitment");
        }
        section.add(table(background ? Table.Shown.REPORT : Table.Shown.SUMMARY));
        Table.Builder curves = Table.builder("equilibria", "Steady states under today's selection", Table.Shown.FILE)
                .column("cannibalism", "Cannibalism")
                .column("fbar", "Fbar")
                .column("yield_per_recruit", "Yield per recruit")
                .column("ssb_per_recruit", "SSB per recruit")
                .column("recruits", "Recruits")
                .column("ssb", "SSB")
                .column("catch", "Catch")
                .column("rent", "Rent");
        List<List<Layer>> layers =
                Stream.<List<Layer>>generate(ArrayList::new).limit(4).toList();
        variants.forEach((variant, own) -> {
            List<Equilibrium> fixedRecruits = Arrays.stream(levels)
                    .mapToObj(own.points().perRecruit()::at)
                    .toList();
            List<Equilibrium> states = own.at(levels);
            for (int i = 0; i < levels.length; i++) {
                Equilibrium each = fixedRecruits.get(i);
                Equilibrium state = states.get(i);
                curves.row(
                        variant,
                        levels[i],
                        each.catches() / each.recruits(),
                        each.ssb() / each.recruits(),
                        steady.isDetermined() ? state.recruits() : Double.NaN,
                        steady.isDetermined() ? state.ssb() : Double.NaN,
                        steady.isDetermined() ? state.catches() : Double.NaN,
                        rent(state));
            }
            layers.get(0).add(line(variant, fixedRecruits, state -> state.catches() / state.recruits()));
            layers.get(1).add(line(variant, fixedRecruits, state -> state.ssb() / state.recruits()));
            layers.get(2).add(line(variant, states, Equilibrium::catches));
            layers.get(3).add(line(variant, states, Equilibrium::ssb));
        });
        points.fPointOne()
                .ifPresent(f -> layers.get(0)
                        .add(Layer.marker("F0.1", f, points.perRecruit().yieldAt(f))));
        points.fMax().stream()
                .filter(f -> f <= levels[levels.length - 1])
                .forEach(f -> layers.get(0)
                        .add(Layer.marker("Fmax", f, points.perRecruit().yieldAt(f))));
        points.f35()
                .ifPresent(f -> layers.get(1)
                        .add(Layer.marker("F35%", f, points.perRecruit().ssbAt(f))));
        points.msy().ifPresent(state -> layers.get(2).add(Layer.marker("Highest catch", state.f(), state.catches())));
        points.mey().ifPresent(state -> layers.get(2).add(Layer.marker("Highest rent", state.f(), state.catches())));
        section.add(chart(
                        "Yield per recruit",
                        "The catch that one recruit gives over its life.",
                        Axis.of("Yield per recruit", "weight as in the data"),
                        layers.get(0)))
                .add(chart(
                        "Spawning stock per recruit",
                        "What one recruit adds to the spawning stock over its life.",
                        Axis.of("SSB per recruit", "weight as in the data"),
                        layers.get(1)));
        if (steady.isDetermined()) {
            section.add(chart(
                            "Steady catch",
                            "At median recruitment. With noise the mean catch is higher.",
                            Axis.of("Catch", units.biomassLabel()),
                            layers.get(2)))
                    .add(chart(
                            "Steady spawning stock",
                            "Far above any stock seen, growth and survival may be poorer than assumed.",
                            Axis.of("SSB", units.biomassLabel()),
                            layers.get(3)));
        }
        section.add(curves.build());
    }

    private void addOptimum(Section.Builder section) {
        section.finding(points.msy()
                .map(msy -> "At median recruitment and with today's selection, the highest steady catch is "
                        + Rounding.text(msy.catches(), units.biomass()) + ", at F = " + Words.rate(msy.f())
                        + " and a spawning stock of " + Rounding.text(msy.ssb(), units.biomass())
                        + ". The last assessed F was "
                        + Words.rate(steady.model().statusQuoF())
                        + ". This has no noise and no cap for risk: for the FMSY and MSY of advice, run"
                        + " reference-points.")
                .orElse("At median recruitment and with today's selection, these data give no highest steady catch."));
        steady.warningOfMedian().ifPresent(section::warning);
        section.rankedWarnings(steady.warningsOfOptimum());
        withFixedMortality
                .flatMap(fixed -> fixed.points().msy())
                .ifPresent(fixed -> section.finding(
                        "With cannibalism held at its recent level, as a single-species model has it, that catch would be "
                                + Rounding.text(fixed.catches(), units.biomass()) + " at F = " + Words.rate(fixed.f())
                                + "."));
    }

    private Table table(Table.Shown shown) {
        Table.Builder table = Table.builder("reference_points", "Steady states at median recruitment", shown)
                .column("name", "Point")
                .column("cannibalism", "M")
                .column("fbar", "Fbar")
                .column("effort", "Effort")
                .column("selection_shift", "Shift", "years")
                .column("ssb", "SSB", units.biomassLabel())
                .column("catch", "Catch", units.biomassLabel())
                .column("rent", "Rent", steady.hasRent() ? units.moneyLabel() : "");
        variants.forEach((variant, states) -> {
            ReferencePoints own = states.points();
            Map<String, Optional<Equilibrium>> rows = new LinkedHashMap<>();
            rows.put("f0.1", states.at(own.fPointOne()));
            rows.put("fmax", states.at(own.fMax()));
            rows.put("f35", states.at(own.f35()));
            rows.put("msy", own.msy());
            rows.put("msy-over-selection", own.msyOverSelection());
            if (states.hasRent()) {
                rows.put("mey", own.mey());
                rows.put("mey-over-selection", own.meyOverSelection());
            }
            rows.forEach((name, state) -> table.row(
                    name,
                    variant,
                    value(state, Equilibrium::fbar),
                    value(state, Equilibrium::f),
                    value(state, Equilibrium::shift),
                    value(state.filter(any -> steady.isDetermined()), Equilibrium::ssb),
                    value(state.filter(any -> steady.isDetermined()), Equilibrium::catches),
                    value(state, this::rent)));
        });
        return table.build();
    }

    private static double value(Optional<Equilibrium> state, ToDoubleFunction<Equilibrium> part) {
        return state.map(part::applyAsDouble).orElse(Double.NaN);
    }

    private double rent(Equilibrium state) {
        return steady.hasRent() ? state.rent() : Double.NaN;
    }

    private Layer line(String variant, List<Equilibrium> states, ToDoubleFunction<Equilibrium> value) {
        String name = variants.size() == 1
                ? "Today's selection"
                : variant.equals("fixed") ? "Cannibalism held fixed" : "Cannibalism follows the stock";
        return Layer.line(name, levels, states.stream().mapToDouble(value).toArray());
    }

    private Chart chart(String title, String caption, Axis y, List<Layer> layers) {
        layers.add(Layer.vertical("Last F", steady.model().statusQuoF()));
        return new Chart(title, caption, Axis.of("Fbar", "per year").between(0, Double.NaN), y, layers);
    }
}
