package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.skrei.economics.OptimalPath;
import org.skrei.economics.PathSettings;
import org.skrei.economics.Recommendation;
import org.skrei.economics.Strategy;
import org.skrei.economics.Strategy.Year;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.Units;
import org.skrei.report.sections.twostage.internal.Wording;

/** The optimal path beside the simpler strategies. */
final class OptimalPathPart {
    private static final int CHART_YEARS = 26;

    private final Section.Builder section;
    private final OptimalPath path;
    private final Wording words;
    private final Strategy best;
    private final Strategy steady;
    private final Optional<Strategy> today;

    private OptimalPathPart(Section.Builder section, OptimalPath path, Wording words) {
        this.section = section;
        this.path = path;
        this.words = words;
        best = path.best();
        steady = path.steadyState();
        today = path.today();
    }

    static void add(Section.Builder section, OptimalPath path, Recommendation verdict, Wording words) {
        OptimalPathPart part = new OptimalPathPart(section, path, words);
        section.warnings(path.warnings()).heading("The way there");
        part.findings(verdict);
        part.charts();
        part.tables();
    }

    private void findings(Recommendation verdict) {
        Units units = words.units();
        Year first = best.years().get(0);
        boolean observed = verdict.advice()
                .history()
                .filter(past -> past.series().years().contains(first.year())
                        && past.stock(first.year()).equals(first.stock()))
                .isPresent();
        String sentence = "The best way from " + (observed ? "the stock of " + first.year() + " " : "the given stock ")
                + opening() + "; its present value is " + words.money(best.presentValue()) + ", against "
                + Rounding.text(steady.presentValue()) + " for going straight to the optimal f and α"
                + today.map(kept -> " and " + Rounding.text(kept.presentValue()) + " for keeping today's")
                        .orElse("")
                + (path.settings().isConstrained() ? " (free of the path's constraints)" : "")
                + Wording.but(verdict.caveats(verdict.advice().target()));
        if (verdict.isCrossCheck()) {
            section.paragraph(sentence);
        } else {
            section.headline(sentence);
        }
        PathSettings settings = path.settings();
        if (settings.isConstrained()) {
            List<String> limits = new ArrayList<>();
            if (settings.minCatch() > 0) {
                limits.add("a minimum catch of " + units.biomass(settings.minCatch()));
            }
            if (Double.isFinite(settings.maxFChange())) {
                limits.add("a change in f of at most " + Words.exact(settings.maxFChange()));
            }
            section.finding("Keeping to " + Words.list(limits) + " a year costs "
                    + words.money(path.costOfConstraints()) + " of the "
                    + Rounding.text(path.unconstrained().presentValue()) + " that a free path is worth.");
        }
        if (path.reachesMaxF()) {
            section.finding(
                    "In some years the path fishes at the limit f = " + Words.number(path.maxF()) + " (`max-f`).");
        }
        section.paragraph("The path starts from " + words.stock(first.stock()) + " and takes the fitted model as exact."
                + " Compute it again after each new assessment.");
    }

    private String opening() {
        List<Year> years = best.years();
        long closed = years.stream().takeWhile(year -> year.fishing().f() == 0).count();
        if (closed == years.size()) {
            return "is not to fish";
        }
        String then = Wording.fishing(years.get((int) closed).fishing());
        return closed == 0
                ? "starts at " + then + ", for a catch of "
                        + words.biomass(years.get(0).catches())
                : "closes the fishery for " + Words.count(closed, "year") + " and reopens at f = "
                        + Words.rate(years.get((int) closed).fishing().f());
    }

    private void charts() {
        section.add(new Chart(
                "Optimal fishing",
                "Each value holds for one year. The last ones are those of the steady state.",
                Axis.years(),
                Axis.of("Fishing mortality", Wording.PER_YEAR),
                layer(words.mature() + ", f", best, year -> year.fishing().f()),
                layer(words.immature() + ", α·f", best, year -> year.fishing().onImmature())));
        compare("Rent", words.rentUnit(), Year::rent);
        compare(words.mature() + " biomass", words.unit(), year -> year.stock().mature());
        compare("Catch", words.unit(), Year::catches);
    }

    private void compare(String title, String unit, ToDoubleFunction<Year> value) {
        List<Layer> layers = new ArrayList<>(
                List.of(layer("Optimal path", best, value), layer("Steady-state controls", steady, value)));
        today.ifPresent(kept -> layers.add(layer("Today's controls", kept, value)));
        if (path.settings().isConstrained()) {
            layers.add(layer("Without constraints", path.unconstrained(), value));
        }
        section.add(new Chart(title + " under each strategy", "", Axis.years(), Axis.of(title, unit), layers));
    }

    private static Layer layer(String name, Strategy strategy, ToDoubleFunction<Year> value) {
        List<Year> years = strategy.years().stream().limit(CHART_YEARS).toList();
        return Layer.line(name, Wording.each(years, Year::year), Wording.each(years, value));
    }

    private void tables() {
        Table.Builder strategies = Table.builder(
                        "strategies",
                        "Present value at a discount rate of " + Wording.discount(path.discount()),
                        Shown.SUMMARY)
                .column("strategy", "Strategy")
                .column("present_value", "Present value", words.units().moneyLabel())
                .row("optimal-path", best.presentValue());
        if (path.settings().isConstrained()) {
            strategies.row("unconstrained-path", path.unconstrained().presentValue());
        }
        strategies.row("steady-state", steady.presentValue());
        today.ifPresent(kept -> strategies.row("today", kept.presentValue()));
        Table.Builder years = Table.builder(
                        "path", "The optimal path by year; the last row holds for ever", Shown.DETAIL)
                .column("year", "Year")
                .column("f", "f")
                .column("alpha", "α")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("rent", "Rent", words.units().moneyLabel())
                .column("catch", "Catch", words.unit());
        for (Year year : best.years()) {
            years.row(
                    year.year(),
                    year.fishing().f(),
                    year.fishing().alpha(),
                    year.stock().mature(),
                    year.stock().immature(),
                    year.rent(),
                    year.catches());
        }
        section.add(strategies.build()).add(years.build());
    }
}
