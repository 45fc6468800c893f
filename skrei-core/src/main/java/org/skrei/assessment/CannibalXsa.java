package org.skrei.assessment;

import java.util.Arrays;
import java.util.List;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Anderson;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CannibalismVpa;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.TerminalValues;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Survey;

/**
 * XSA with cannibalism inside. The XSA gives the survivors of every year, the seasonal predation model turns them
 * into M2, and M2 goes back into the XSA's natural mortality, until the two agree. Surveys thus replace terminal Fs.
 */
public final class CannibalXsa {
    /** In M2 per season. */
    private static final double TOLERANCE = 1e-8;

    private static final int MOST_ROUNDS = 200;

    /** The years whose mean stands in for the last year's youngest fish, where those are too young for the XSA. */
    private static final int RECENT_YEARS = 10;

    private final Xsa xsa;
    private final CannibalismResult predation;
    private final CannibalismData data;
    private final int rounds;

    private CannibalXsa(Xsa xsa, CannibalismResult predation, CannibalismData data, int rounds) {
        this.xsa = xsa;
        this.predation = predation;
        this.data = data;
        this.rounds = rounds;
    }

    /**
     * Alternates the two models to their fixed point.
     *
     * @param data its terminal Fs are not used, and its M2 only as the first guess and where stomachs give none
     * @param maturity the proportion mature by year and age
     * @throws NoAnswerException if either model, or their alternation, has no fixed point
     */
    public static CannibalXsa assess(
            CannibalismData data,
            CannibalismSettings feeding,
            AgeTable maturity,
            List<Survey> surveys,
            Range fbarAges,
            XsaSettings settings) {
        SeasonalStock stock = data.stock();
        Anderson anderson = new Anderson();
        double[] m2 = flat(stock, stock.m2());
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            Xsa xsa = Xsa.assess(stock.withM2(table(stock, m2)).yearly(maturity), surveys, fbarAges, settings);
            TerminalValues survivors = TerminalValues.none().withSurvivors(survivors(xsa.stock(), stock.ages()));
            CannibalismResult predation = CannibalismVpa.solve(data.withTerminal(survivors), feeding);
            double[] next = flat(stock, predation.predationMortality());
            if (Anderson.distance(m2, next) < TOLERANCE) {
                return new CannibalXsa(xsa, predation, data, round);
            }
            m2 = Arrays.stream(anderson.next(m2, next))
                    .map(rate -> Math.max(0, rate))
                    .toArray();
        }
        throw new NoAnswerException("The XSA and the predation model did not agree on M2 in " + MOST_ROUNDS
                + " rounds. Check the rations and the other food, or try stronger shrinkage (a smaller `shrink-se`).");
    }

    private static AgeTable survivors(AssessedStock stock, Range ages) {
        Range years = stock.years();
        Range recent = years.latest(RECENT_YEARS);
        return AgeTable.of(years, ages, (year, age) -> {
            if (age >= stock.stock().ages().first()) {
                return stock.survivors(year, age);
            }
            return year < years.last() ? stock.recruits(year + 1) : stock.meanRecruits(recent);
        });
    }

    private static double[] flat(SeasonalStock stock, AgeTable table) {
        double[] cells =
                new double[stock.years().size() * stock.seasons() * stock.ages().size()];
        for (int year : stock.years()) {
            for (int season = 1; season <= stock.seasons(); season++) {
                for (int age : stock.ages()) {
                    cells[index(stock, year, season, age)] =
                            stock.exists(season, age) ? table.get(year, season, age) : 0;
                }
            }
        }
        return cells;
    }

    private static AgeTable table(SeasonalStock stock, double[] cells) {
        return AgeTable.of(
                stock.years(),
                stock.seasons(),
                stock.ages(),
                (year, season, age) -> cells[index(stock, year, season, age)]);
    }

    private static int index(SeasonalStock stock, int year, int season, int age) {
        return ((year - stock.years().first()) * stock.seasons() + season - 1)
                        * stock.ages().size()
                + age
                - stock.ages().first();
    }

    /** The XSA whose natural mortality holds the agreed M2. */
    public Xsa xsa() {
        return xsa;
    }

    /** The seasonal model on that XSA's survivors: M2, consumption and suitabilities. */
    public CannibalismResult predation() {
        return predation;
    }

    /** How often the two were alternated. */
    public int rounds() {
        return rounds;
    }

    /** The XSA with M1 alone: what an assessment that ignores cannibalism would find. */
    public Xsa withoutCannibalism() {
        SeasonalStock stock = data.stock();
        AgeTable none = AgeTable.of(stock.years(), stock.seasons(), stock.ages(), (year, season, age) -> 0);
        return xsa.refit(stock.withM2(none).yearly(xsa.stock().stock().maturity()), xsa.surveys());
    }

    /** The same analysis of fewer years, or with other surveys. Stomachs that are cut away can leave it without an answer. */
    public CannibalXsa refit(Range years, List<Survey> surveys) {
        CannibalismData cut = data.withStock(predation.stock().window(years));
        try {
            return assess(
                    cut,
                    predation.settings(),
                    xsa.stock().stock().maturity(),
                    surveys,
                    xsa.stock().fbarAges(),
                    xsa.settings());
        } catch (InputException e) {
            throw new NoAnswerException(String.valueOf(e.getMessage()));
        }
    }
}
