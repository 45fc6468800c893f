package org.skrei.statespace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.internal.Anderson;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.SeasonalStock;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Survey;

/**
 * The state-space model with cannibalism inside. A fit gives the predators, they give M2, and M2 goes back into the
 * fit's natural mortality, until the two agree. M2 is not in the likelihood, so the intervals take it as known.
 */
public final class CannibalStateSpace {
    /** In M2 per year. */
    private static final double TOLERANCE = 1e-6;

    /** A fit from scratch that moves M2 by more than this has found another optimum than the refits. */
    private static final double SAME_OPTIMUM = 1e-3;

    private static final int MOST_ROUNDS = 100;

    /** For the progress: the fit without cannibalism, the rounds and the last fit. */
    private static final int STAGES = 3;

    private final StateSpaceFit fit;
    private final StateSpaceFit without;
    private final AgeTable m2;
    private final Predation source;
    private final CannibalismResult predation;
    private final int rounds;

    private CannibalStateSpace(StateSpaceFit fit, StateSpaceFit without, AgeTable m2, Predation source, int rounds) {
        this.fit = fit;
        this.without = without;
        this.m2 = m2;
        this.source = source;
        this.predation = source.feeding(fit, m2);
        this.rounds = rounds;
    }

    /**
     * With M2 from the numbers eaten per predator.
     *
     * @param input with natural mortality other than cannibalism
     * @throws NoAnswerException if a fit does not converge, or M2 does not settle
     */
    public static CannibalStateSpace of(StateSpaceInput input, EatenPerPredator eaten, MonteCarlo workers) {
        return alternate(input, new EatenPredation(input.data(), eaten), workers);
    }

    /**
     * With M2 from CEC's seasonal feeding model.
     *
     * @param input made from {@link #yearly}
     * @param data its terminal Fs are not used, and its M2 only where stomachs give none
     * @throws NoAnswerException if a fit does not converge, or M2 does not settle
     */
    public static CannibalStateSpace of(
            StateSpaceInput input, CannibalismData data, CannibalismSettings feeding, MonteCarlo workers) {
        return alternate(input, new StomachPredation(input.data(), data, feeding), workers);
    }

    /** A seasonal stock by whole years, with M1 as its natural mortality. */
    public static StockByFleet yearly(SeasonalStock stock, AgeTable maturity, List<Survey> surveys) {
        AgeTable none = AgeTable.of(stock.years(), stock.seasons(), stock.ages(), (year, season, age) -> 0);
        return StockByFleet.of(stock.withM2(none).yearly(maturity), surveys);
    }

    private static CannibalStateSpace alternate(StateSpaceInput input, Predation source, MonteCarlo workers) {
        StateSpaceData data = input.data();
        AgeTable m1 = data.biology().naturalMortality();
        MonteCarlo silent = workers.silent();
        StateSpaceFit without = StateSpaceFit.of(input, silent);
        workers.progress().report(1, STAGES);
        StateSpaceFit fit = without;
        Anderson anderson = new Anderson();
        double[] guess = flat(source.mortality(without));
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            AgeTable m2 = table(guess, data.years(), data.ages());
            StateSpaceData eaten = data.withNaturalMortality(
                    AgeTable.of(data.years(), data.ages(), (year, age) -> m1.get(year, age) + m2.get(year, age)));
            fit = fit.refit(eaten);
            double[] next = flat(source.mortality(fit));
            if (Anderson.distance(guess, next) < TOLERANCE) {
                workers.progress().report(2, STAGES);
                // The answer is the fit that anyone gets from this natural mortality, whatever the path to it.
                fit = StateSpaceFit.of(input.withData(eaten), silent);
                next = flat(source.mortality(fit));
                if (Anderson.distance(guess, next) < SAME_OPTIMUM) {
                    workers.progress().report(STAGES, STAGES);
                    return new CannibalStateSpace(fit, without, m2, source, round);
                }
            }
            guess = Arrays.stream(anderson.next(guess, next))
                    .map(rate -> Math.max(0, rate))
                    .toArray();
        }
        throw new NoAnswerException("The state-space model and the predation did not agree on M2 in " + MOST_ROUNDS
                + " rounds. Check the feeding data and their units.");
    }

    private static double[] flat(AgeTable table) {
        return table.years().stream()
                .mapToObj(table::row)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private static AgeTable table(double[] cells, Range years, Range ages) {
        return AgeTable.of(
                years, ages, (year, age) -> cells[(year - years.first()) * ages.size() + age - ages.first()]);
    }

    /** The fit whose natural mortality holds the agreed M2. */
    public StateSpaceFit fit() {
        return fit;
    }

    /** The fit with M1 alone: what an assessment that ignores cannibalism would find. */
    public StateSpaceFit withoutCannibalism() {
        return without;
    }

    /** M2 per year. */
    public AgeTable predationMortality() {
        return m2;
    }

    /** The feeding model on the fit's survivors, by which projections let M2 follow the stock. */
    public CannibalismResult predation() {
        return predation;
    }

    /** How often the two were alternated. */
    public int rounds() {
        return rounds;
    }

    /** How the feeding data were used. */
    public List<String> notes() {
        return source.notes();
    }

    /** Those of the fit, and those of the feeding data. */
    public List<Warning> warnings() {
        return Stream.concat(fit.warnings().stream(), source.warnings().stream())
                .toList();
    }

    /** The fit as later steps take it, with the feeding model. Its refits and draws hold M2 as it is. */
    public AssessmentFit asAssessment() {
        return new FittedWithFeeding(FittedAssessment.of(fit.asAssessment()), predation, Warning.texts(warnings()));
    }
}
