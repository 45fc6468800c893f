package org.skrei.economics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.internal.Words;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.PredictionSkill;

/**
 * Whether the two-stage model has earned the right to advise a change from today's fishing to its target.
 *
 * <pre>{@code
 * Recommendation verdict = Recommendation.of(advice, List.of(intervals));
 * Fishing advised = verdict.advisedFishing();   // throws NoAnswerException with the reason, if there is one
 * }</pre>
 */
public final class Recommendation {
    /** The share of the replicates that must bear out a change before it is advised. */
    private static final double FIRM = 0.8;

    /** A reason why the model's figures are no advice. */
    public enum Caveat {
        LOSES_TO_NO_CHANGE("the model predicts this stock worse than assuming no change"),
        UNTESTED("the series is too short to test the model's predictions"),
        OUTSIDE_DATA("such a stock lies outside the range observed"),
        WEAK_SUPPORT("the data do not clearly support a change"),
        CROSS_CHECK("the advice comes from the model by age");

        private final String clause;

        Caveat(String clause) {
            this.clause = clause;
        }

        /** As it stands after "but" or "because". */
        public String clause() {
            return clause;
        }
    }

    private final HarvestAdvice advice;
    private final List<AdviceIntervals> sources;
    private final Optional<Fishing> givenToday;
    private final boolean crossCheck;

    private Recommendation(
            HarvestAdvice advice, List<AdviceIntervals> sources, Optional<Fishing> givenToday, boolean crossCheck) {
        this.advice = advice;
        this.sources = sources;
        this.givenToday = givenToday;
        this.crossCheck = crossCheck;
    }

    /** The first source that gives intervals decides the support. There need be none. */
    public static Recommendation of(HarvestAdvice advice, List<AdviceIntervals> sources) {
        return new Recommendation(advice, List.copyOf(sources), Optional.empty(), false);
    }

    /** With other sources of intervals. */
    public Recommendation withIntervals(List<AdviceIntervals> others) {
        return new Recommendation(advice, List.copyOf(others), givenToday, crossCheck);
    }

    /** Measured against this fishing, in place of the last of the series. */
    public Recommendation withToday(Fishing today) {
        return new Recommendation(advice, sources, Optional.of(today), crossCheck);
    }

    /** For a stock with data by age. The advice then comes from the model by age, and never from this one. */
    public Recommendation asCrossCheck() {
        return new Recommendation(advice, sources, givenToday, true);
    }

    public HarvestAdvice advice() {
        return advice;
    }

    /** All sources, also those with too few replicates for intervals. */
    public List<AdviceIntervals> sources() {
        return sources;
    }

    /** The sources that give intervals. */
    public List<AdviceIntervals> intervals() {
        return sources.stream()
                .filter(each -> each.replicates().givesIntervals())
                .toList();
    }

    public boolean isCrossCheck() {
        return crossCheck;
    }

    /** The fishing of the last year with a catch, unless another was given. */
    public Optional<Fishing> today() {
        return givenToday.or(() -> advice.history().flatMap(History::latestFishing));
    }

    /** The year of {@link #today()}; empty if that was given, or is unknown. */
    public Optional<Integer> todaysYear() {
        return advice.history()
                .filter(past -> givenToday.isEmpty() && past.latestFishing().isPresent())
                .map(History::lastCatchYear);
    }

    /** The share of the replicates in which the target, kept up, does better than today's fishing. */
    public Optional<Double> support() {
        return today().flatMap(now -> intervals().stream().findFirst().map(all -> all.shareBetterThan(now)));
    }

    /** What must be said with any figure of this steady state. */
    public List<Caveat> caveats(SteadyState state) {
        List<Caveat> caveats = new ArrayList<>(caveatsOfModel());
        if (state.isFished() && !state.isDepleted() && !advice.isObserved(state)) {
            caveats.add(Caveat.OUTSIDE_DATA);
        }
        return List.copyOf(caveats);
    }

    /** What must be said with any figure of the model. Parameters without a series cannot be judged. */
    public List<Caveat> caveatsOfModel() {
        if (advice.history().isEmpty()) {
            return List.of();
        }
        return advice.predictionSkill()
                .map(skill -> skill.beatsNoChange() ? List.<Caveat>of() : List.of(Caveat.LOSES_TO_NO_CHANGE))
                .orElse(List.of(Caveat.UNTESTED));
    }

    /** Every reason not to advise the target; empty if it is advised. */
    public List<Caveat> caveats() {
        List<Caveat> caveats = new ArrayList<>(caveats(advice.target()));
        if (support().filter(share -> share < FIRM).isPresent()) {
            caveats.add(Caveat.WEAK_SUPPORT);
        }
        if (crossCheck) {
            caveats.add(Caveat.CROSS_CHECK);
        }
        return List.copyOf(caveats);
    }

    public boolean isAdvised() {
        return caveats().isEmpty() && !advice.target().isDepleted();
    }

    /**
     * The fishing of the target.
     *
     * @throws NoAnswerException if it is not advised
     */
    public Fishing advisedFishing() {
        if (!isAdvised()) {
            throw new NoAnswerException("The two-stage model gives no advice, because "
                    + (advice.target().isDepleted()
                            ? "no sustained harvest is optimal"
                            : Words.list(caveats().stream().map(Caveat::clause).toList()))
                    + ".");
        }
        return advice.target().fishing();
    }

    /** The warnings of the advice and of its fit. Those of a cross-check cannot change the advice. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        advice.predictionSkill().flatMap(PredictionSkill::warning).ifPresent(warnings::add);
        warnings.addAll(AdviceWarnings.of(advice));
        if (!crossCheck) {
            sources.forEach(source ->
                    source.replicates().warnings().stream().map(Warning::major).forEach(warnings::add));
        }
        return warnings.stream().map(this::ranked).toList();
    }

    /** The rank that a warning about the two-stage model has here. */
    public Warning ranked(Warning warning) {
        return crossCheck ? Warning.minor(warning.text()) : warning;
    }
}
