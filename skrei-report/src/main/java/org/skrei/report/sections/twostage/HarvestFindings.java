package org.skrei.report.sections.twostage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.skrei.Estimate;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.AdviceIntervals.State;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.History;
import org.skrei.economics.Optimum;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.symbiosis.Fishing;

/** The advice in plain sentences: where the fishery is, where the optimum is, and what should change. */
final class HarvestFindings {
    /** A smaller change in a fishing mortality is not worth a word. */
    private static final double SMALL = 0.02;

    /** The share of the replicates that must bear out a change before it is advised. */
    private static final double FIRM = 0.8;

    private final Section.Builder section;
    private final HarvestAdvice advice;
    private final Optional<AdviceIntervals> intervals;
    private final Wording words;
    private final Units units;
    private final Optional<Fishing> today;
    private final boolean isTodayGiven;
    private final SteadyState target;

    HarvestFindings(
            Section.Builder section,
            HarvestAdvice advice,
            List<AdviceIntervals> intervals,
            Optional<Fishing> givenToday,
            Wording words) {
        this.section = section;
        this.advice = advice;
        this.intervals = intervals.stream().findFirst();
        this.words = words;
        units = words.units();
        isTodayGiven = givenToday.isPresent();
        today = givenToday.or(() -> advice.history().flatMap(History::latestFishing));
        target = advice.target();
    }

    void addHeadlines() {
        today.ifPresent(this::present);
        section.headline(advice.optimum().map(this::optimum).orElseGet(this::msy) + doubt());
        today.filter(any -> !target.isDepleted()).ifPresent(this::change);
        boolean priced = advice.optimum().isPresent();
        section.keyFigure(
                priced ? "Optimal f" : "f at MSY",
                Words.rate(target.fishing().f()),
                today.map(now -> "against " + Words.rate(now.f()) + " today").orElse(Wording.PER_YEAR));
        if (target.isFished()) {
            section.keyFigure(
                    priced ? "Optimal selection α" : "Selection α at MSY",
                    Words.rate(target.fishing().alpha()),
                    today.filter(now -> now.f() > 0)
                            .map(now -> "against " + Words.rate(now.alpha()) + " today")
                            .orElse("1 is unselective"));
        }
        section.keyFigure(
                priced ? "Rent at the optimum" : "MSY",
                priced ? units.money(target.rent()) : units.biomass(target.catches()),
                priced ? "a year, from a catch of " + units.biomass(target.catches()) : "a year");
    }

    private void present(Fishing now) {
        List<Integer> years = advice.history().map(History::fishedYears).orElse(List.of());
        String lead = isTodayGiven ? "Today" : "In " + years.get(years.size() - 1);
        String verb = isTodayGiven ? "is" : "was";
        if (now.f() == 0) {
            section.headline(lead + " there " + verb + " no fishery.");
            return;
        }
        section.headline(lead + " the " + words.names().mature() + " stock " + verb + " fished at a mortality f = "
                + Words.rate(now.f())
                + " and the " + words.names().immature() + " at α = " + Words.rate(now.alpha())
                + " times that. Kept up, this "
                + advice.fishery()
                        .at(now)
                        .map(state -> "yields " + units.biomass(state.catches())
                                + (advice.optimum().isPresent() ? " and a rent of " + units.money(state.rent()) : "")
                                + " a year in the model.")
                        .orElse("collapses the stock in the model."));
    }

    private String optimum(Optimum optimum) {
        String lead = Wording.atDiscount(optimum.discount());
        if (!target.isFished()) {
            return lead + " the optimum is not to fish: at these prices no fishing covers its cost.";
        }
        if (target.isDepleted()) {
            return lead + " it pays best to fish the stock out, so no sustained harvest is optimal.";
        }
        return lead + " the optimum is " + Wording.fishing(target.fishing()) + ". The stock then settles at "
                + words.stock(target.stock()) + ", and gives a catch of " + units.biomass(target.catches())
                + " and a rent (revenue less cost) of " + units.money(target.rent()) + " a year.";
    }

    private String msy() {
        SteadyState msy = advice.msy();
        return "The maximum sustainable yield is " + units.biomass(msy.catches()) + " a year"
                + intervals.map(all -> bracket(all.msy().catches())).orElse("") + ", at "
                + Wording.fishing(msy.fishing())
                + ", from a stock of " + words.stock(msy.stock()) + ".";
    }

    private void change(Fishing now) {
        Fishing best = target.fishing();
        OptionalDouble support =
                intervals.stream().mapToDouble(all -> all.shareBetterThan(now)).findFirst();
        boolean firm = support.orElse(1) >= FIRM;
        String sentence = (advice.optimum().isPresent() ? "To get there" : "For that yield") + ", fishing mortality "
                + (firm ? "should " : "would ") + move(now.f(), best.f()) + " on the "
                + words.names().mature()
                + " stock and " + move(now.onImmature(), best.onImmature()) + " on the "
                + words.names().immature() + ".";
        if (support.isPresent()) {
            sentence += " In the long run that " + (advice.optimum().isPresent() ? "earns" : "yields")
                    + " more than today's fishing in " + (firm ? "" : "only ") + Words.percent(support.getAsDouble())
                    + " of the bootstrap replicates"
                    + (firm ? "." : ", so the data give no firm ground for the change.");
        }
        section.headline(sentence);
    }

    /** What a reader of the headlines alone must know of how far to trust them. */
    private String doubt() {
        String interval = intervals
                .map(all -> " The 95 % interval for that f is "
                        + Wording.range(all.target().f(), Words::rate) + ".")
                .orElse("");
        return interval
                + (advice.isObserved(target) || !target.isFished() || target.isDepleted()
                        ? ""
                        : " Such a stock lies outside the range observed, so this is an extrapolation.");
    }

    private static String move(double from, double to) {
        if (Math.abs(to - from) <= SMALL * from) {
            return "stay as it is";
        }
        if (from == 0 || to == 0) {
            return from == 0 ? "rise from zero to " + Words.rate(to) : "fall to zero";
        }
        return (to < from ? "fall by " : "rise by ") + Words.percent(Math.abs(to / from - 1));
    }

    /** The findings behind the headlines. */
    void addDetails(List<AdviceIntervals> sources) {
        if (advice.optimum().isEmpty()) {
            section.finding(
                    "No prices were given, so there is no economic optimum. Give `price-mature` and `price-immature` for one.");
        } else {
            section.finding(msy());
            advice.openAccess().ifPresent(this::openAccess);
        }
        section.finding(
                "The advice on selection rests on the two-stage model, which knows no ages. For North-East Arctic cod"
                        + " that model favours less selective fishing, while an age-structured study (Diekert, Hjermann, Nævdal and"
                        + " Stenseth) found the opposite: that it pays to spare the young. With data by age, forecast compares the two.");
        for (AdviceIntervals source : sources) {
            State state = source.target();
            if (state.alpha().hasInterval()) {
                section.finding("The 95 % intervals from the " + Wording.source(source.replicates()) + " are "
                        + Wording.range(state.f(), Words::rate) + " for f, " + Wording.range(state.alpha(), Words::rate)
                        + " for α and " + Wording.range(state.catches(), Words::number) + " for the catch"
                        + (advice.optimum().isPresent()
                                ? " at the optimum; for its rent, " + Wording.range(state.rent(), Words::number) + "."
                                : " at MSY."));
            }
        }
    }

    private void openAccess(SteadyState state) {
        String lead =
                "Under open access at α = " + Words.exact(advice.settings().openAccessAlpha());
        if (!state.isFished()) {
            section.finding(lead + " nobody starts to fish, since it does not pay even on the unfished stock.");
        } else if (state.isDepleted()) {
            section.finding(lead + " fishing is free, so effort grows until the stock is gone.");
        } else {
            section.finding(lead + " effort grows to f = "
                    + Words.rate(state.fishing().f()) + ", which leaves " + words.stock(state.stock()) + ", a catch of "
                    + units.biomass(state.catches()) + " and no rent.");
        }
    }

    private static String bracket(Estimate estimate) {
        return estimate.hasInterval() ? " (95 % interval: " + Wording.range(estimate, Words::number) + ")" : "";
    }
}
