package org.skrei.report.sections.twostage.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.Estimate;
import org.skrei.economics.AdviceIntervals;
import org.skrei.economics.AdviceIntervals.State;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.Optimum;
import org.skrei.economics.Recommendation;
import org.skrei.economics.Recommendation.Caveat;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Change;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.symbiosis.Fishing;

/** The result in plain sentences: where the fishery is, where the optimum is, and how far to trust the difference. */
public final class HarvestFindings {
    private final Recommendation verdict;
    private final HarvestAdvice advice;
    private final Optional<AdviceIntervals> intervals;
    private final Wording words;
    private final Units units;
    private final SteadyState target;
    private final boolean priced;

    public HarvestFindings(Recommendation verdict, Wording words) {
        this.verdict = verdict;
        this.words = words;
        advice = verdict.advice();
        intervals = verdict.intervals().stream().findFirst();
        units = words.units();
        target = advice.target();
        priced = advice.optimum().isPresent();
    }

    public void addHeadlines(Section.Builder section) {
        String result = advice.optimum().map(this::optimum).orElseGet(this::msy);
        if (verdict.isCrossCheck()) {
            section.headline("This is a cross-check: with data by age, the advice comes from the model by age.")
                    .headline(result);
            verdict.today().map(this::present).ifPresent(section::finding);
            return;
        }
        verdict.today().map(this::present).ifPresent(section::headline);
        section.headline(result);
        change().ifPresent(section::headline);
        verdict.support()
                .ifPresent(share -> section.finding("In the long run "
                        + (priced ? "the optimum earns" : "fishing for MSY yields") + " more than today's fishing in "
                        + Words.percent(share) + " of the bootstrap replicates."));
        addKeyFigures(section);
    }

    /** The target against today. */
    public void addKeyFigures(Section.Builder section) {
        Optional<Fishing> today = verdict.today();
        String doubt = verdict.isAdvised() ? "" : "; not advice";
        section.keyFigure(
                priced ? "Optimal f" : "f at MSY",
                Words.rate(target.fishing().f()),
                today.map(now -> "against " + Words.rate(now.f()) + " today").orElse(Wording.PER_YEAR) + doubt);
        if (target.isFished()) {
            section.keyFigure(
                    priced ? "Optimal selection α" : "Selection α at MSY",
                    Words.rate(target.fishing().alpha()),
                    today.filter(now -> now.f() > 0)
                                    .map(now -> "against " + Words.rate(now.alpha()) + " today")
                                    .orElse("1 is unselective")
                            + doubt);
        }
        Estimate gain = priced ? atTarget(State::rent, target.rent()) : atTarget(State::catches, target.catches());
        section.keyFigure(
                priced ? "Yearly rent at the optimum" : "MSY",
                Rounding.text(gain, priced ? units.money() : units.biomass()),
                (gain.hasInterval() ? "95 % interval: " + Rounding.interval(gain, "") : "in the long run") + doubt);
    }

    private Estimate atTarget(Function<State, Estimate> quantity, double value) {
        return intervals.map(all -> quantity.apply(all.target())).orElse(Estimate.of(value));
    }

    private String present(Fishing now) {
        String lead = verdict.todaysYear().map(year -> "In " + year).orElse("Today");
        String verb = verdict.todaysYear().isEmpty() ? "is" : "was";
        if (now.f() == 0) {
            return lead + " there " + verb + " no fishery.";
        }
        return lead + " the " + words.names().mature() + " stock " + verb + " fished at a mortality f = "
                + Words.rate(now.f()) + " and the " + words.names().immature() + " at α = " + Words.rate(now.alpha())
                + " times that. If that continues, it "
                + advice.fishery()
                        .at(now)
                        .map(state -> "yields " + words.biomass(state.catches())
                                + (priced ? " and a rent of " + words.money(state.rent()) : "") + " a year")
                        .orElse("collapses the stock")
                + " in the model" + Wording.but(verdict.caveatsOfModel());
    }

    private String optimum(Optimum optimum) {
        String lead = Wording.atDiscount(optimum.discount());
        String end = Wording.but(verdict.caveats(target));
        if (!target.isFished()) {
            return lead + " the optimum is not to fish, as no fishing covers its cost at these prices" + end;
        }
        if (target.isDepleted()) {
            return lead + " it pays best to fish the stock out, so no sustained harvest is optimal" + end;
        }
        return lead + " the optimum is " + Wording.fishing(target.fishing()) + ", which holds the stock at "
                + stock(target, intervals.map(AdviceIntervals::target)) + " and gives a catch of "
                + Rounding.text(atTarget(State::catches, target.catches()), units.biomass())
                + " and a rent (revenue less cost) of "
                + Rounding.text(atTarget(State::rent, target.rent()), units.money()) + " a year" + end;
    }

    private String stock(SteadyState state, Optional<State> uncertain) {
        return uncertain
                .map(each -> words.stock(each.mature(), each.immature()))
                .orElse(words.stock(state.stock()));
    }

    private String msy() {
        SteadyState msy = advice.msy();
        Optional<State> uncertain = intervals.map(AdviceIntervals::msy);
        return "In the two-stage model the maximum sustainable yield is "
                + Rounding.withInterval(
                        uncertain.map(State::catches).orElse(Estimate.of(msy.catches())), units.biomass())
                + " a year, at " + Wording.fishing(msy.fishing()) + ", from a stock of " + stock(msy, uncertain)
                + Wording.but(verdict.caveats(msy));
    }

    /** The step from today's fishing to the target, if both exist. */
    public Optional<String> change() {
        Fishing best = target.fishing();
        return verdict.today()
                .filter(any -> !target.isDepleted())
                .map(now -> (priced ? "For the highest economic return" : "For the highest long-term catch")
                        + ", fishing mortality " + (verdict.isAdvised() ? "should " : "would ")
                        + new Change(now.f(), best.f()).words() + " on the "
                        + words.names().mature() + " stock and "
                        + new Change(now.onImmature(), best.onImmature()).words() + " on the "
                        + words.names().immature() + Wording.but(verdict.caveats()));
    }

    /** One sentence for a reader who reads nothing else. */
    public String inBrief() {
        return change().orElseGet(() -> advice.optimum().map(this::optimum).orElseGet(this::msy));
    }

    /** The findings behind the headlines. */
    public void addDetails(Section.Builder section) {
        if (priced) {
            section.finding(msy());
            advice.openAccess().map(this::openAccess).ifPresent(section::finding);
        } else if (!verdict.isCrossCheck()) {
            section.finding(
                    "No prices were given, so there is no economic optimum. Give `price-mature` and `price-immature` for one.");
        }
        for (AdviceIntervals source : verdict.intervals()) {
            State state = source.target();
            if (state.alpha().hasInterval()) {
                section.finding("The 95 % intervals from the " + Wording.source(source.replicates()) + " are "
                        + Wording.range(state.f(), Words::rate) + " for f, " + Wording.range(state.alpha(), Words::rate)
                        + " for α and " + Rounding.interval(state.catches(), "") + " for the catch"
                        + (priced
                                ? " at the optimum; for its rent, " + Rounding.interval(state.rent(), "") + "."
                                : " at MSY."));
            }
        }
        if (!verdict.isCrossCheck()) {
            section.finding("The result on selection is the most uncertain, because the two-stage model has no ages."
                    + " With data by age, check it with optimise.");
        }
    }

    private String openAccess(SteadyState state) {
        String lead =
                "Under open access at α = " + Words.exact(advice.settings().openAccessAlpha());
        List<Caveat> caveats = verdict.caveatsOfModel();
        if (!state.isFished()) {
            return lead + " nobody starts to fish, since it does not pay even on the unfished stock"
                    + Wording.but(caveats);
        }
        if (state.isDepleted()) {
            return lead + " fishing is free, so effort grows until the stock is gone.";
        }
        return lead + " effort grows to f = " + Words.rate(state.fishing().f()) + ", which leaves "
                + words.stock(state.stock()) + ", a catch of " + words.biomass(state.catches()) + " and no rent"
                + Wording.but(caveats);
    }
}
