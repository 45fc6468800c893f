package org.skrei.statespace;

import java.util.List;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CannibalismVpa;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.TerminalValues;
import org.skrei.stock.AgeTable;
import org.skrei.stock.CatchEquation;
import org.skrei.stock.YearSeries;

/**
 * M2 from CEC's seasonal feeding model. Each year is worked back from the fit's survivors with the fit's own catch,
 * divided among the seasons as the reported catch is, so that neither kind of error is taken for predation.
 */
final class StomachPredation implements Predation {
    /** The years whose mean stands in for the last year's youngest fish, where no survey has seen them. */
    private static final int RECENT_YEARS = 10;

    private final StateSpaceData model;
    private final CannibalismData data;
    private final CannibalismSettings settings;
    private final SeasonalStock stock;

    StomachPredation(StateSpaceData model, CannibalismData data, CannibalismSettings settings) {
        this.model = model;
        this.data = data;
        this.settings = settings;
        this.stock = data.stock();
        Range ages = new Range(
                stock.ages().first() + (stock.recruitSeason() > 1 ? 1 : 0),
                stock.ages().last());
        if (!model.catchYears().equals(stock.years()) || !model.ages().equals(ages)) {
            throw new InputException("The assessment has catches of " + model.catchYears() + " at the ages "
                    + model.ages() + ", and the seasonal stock of " + stock.years() + " at the ages " + ages
                    + ". Give both the same.");
        }
    }

    @Override
    public AgeTable mortality(StateSpaceFit fit) {
        return yearly(solve(fit).predationMortality());
    }

    @Override
    public CannibalismResult feeding(StateSpaceFit fit, AgeTable m2) {
        return solve(fit);
    }

    @Override
    public List<String> notes() {
        return model.years().last() > stock.years().last()
                ? List.of("M2 in " + model.years().last() + " is that of the year before.")
                : List.of();
    }

    @Override
    public List<Warning> warnings() {
        return List.of();
    }

    private AgeTable yearly(AgeTable seasonal) {
        AgeTable sums = stock.sumByYear(seasonal);
        Range known = stock.years();
        return AgeTable.of(
                model.years(),
                model.ages(),
                (year, age) -> sums.get(Math.max(known.first(), Math.min(known.last(), year)), age));
    }

    private CannibalismResult solve(StateSpaceFit fit) {
        AgeTable n = fit.numbers();
        AgeTable f = fit.fishingMortality();
        AgeTable m = fit.data().biology().naturalMortality();
        AgeTable reported = stock.sumByYear(stock.catchNumbers());
        AgeTable caught = AgeTable.of(stock.years(), stock.seasons(), stock.ages(), (year, season, age) -> {
            double given = stock.catchNumbers().get(year, season, age);
            if (!model.ages().contains(age)) {
                return given;
            }
            double share = reported.get(year, age) > 0 ? given / reported.get(year, age) : 1.0 / stock.seasons();
            return share
                    * f.get(year, age)
                    * n.get(year, age)
                    * CatchEquation.meanShare(f.get(year, age) + m.get(year, age));
        });
        YearSeries recruits =
                YearSeries.of(model.years(), year -> n.get(year, model.ages().first()));
        AgeTable survivors = AgeTable.of(stock.years(), stock.ages(), (year, age) -> {
            if (model.ages().contains(age)) {
                return n.get(year, age) * Math.exp(-f.get(year, age) - m.get(year, age));
            }
            return year < model.years().last()
                    ? recruits.get(year + 1)
                    : recruits.geometricMean(model.years().latest(RECENT_YEARS));
        });
        SeasonalStock fitted = new SeasonalStock(
                stock.name(),
                stock.recruitSeason(),
                caught.from(stock.catchNumbers().origin()),
                stock.weight(),
                stock.m1(),
                stock.m2());
        return CannibalismVpa.solve(
                new CannibalismData(fitted, TerminalValues.none().withSurvivors(survivors), data.food()), settings);
    }
}
