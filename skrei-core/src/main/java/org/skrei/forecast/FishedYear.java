package org.skrei.forecast;

import org.jspecify.annotations.Nullable;
import org.skrei.projection.internal.AdjointModel;

/**
 * One year of a {@link StockModel} in a {@link Market}, just as forecasts and steady states take it, with its exact
 * derivatives. The <i>worth</i> of a quantity is the derivative of some objective by it. Arrays are by age from the
 * youngest. A workspace, whose results are those of the year last fished: use one a thread.
 */
public final class FishedYear {
    private final StockModel model;
    private final Biology biology;
    private final Market market;
    private final Projector projector;
    private final double[] numbers;
    private final double[][] fishWorth;
    private final double[][] fWorth;
    private @Nullable AdjointModel adjoint;
    private @Nullable Equilibria equilibria;
    private boolean linearised;
    private double effort;
    private double catches;

    /** With today's gear. */
    public FishedYear(StockModel model, Market market) {
        this.model = model;
        this.market = market;
        biology = model.biology;
        projector = new Projector(model);
        projector.shiftGear(0);
        numbers = new double[model.ages().size()];
        fishWorth = new double[model.selection.length][numbers.length];
        fWorth = new double[model.selection.length][numbers.length];
    }

    /** The numbers on 1 January of the year of a forecast's quota. */
    public static double[] start(Forecast forecast) {
        return forecast.quotaYearNumbers();
    }

    /** See {@link StockModel#withSelectionShift}. */
    public void setGear(double shift) {
        if (shift != projector.shift()) {
            projector.shiftGear(shift);
            equilibria = null;
        }
    }

    /** Fishes a year from these numbers on 1 January. Effort is the Fbar that today's gear would give. */
    public void fish(double[] start, double level) {
        System.arraycopy(start, 0, numbers, 0, numbers.length);
        effort = level;
        catches = projector.fish(numbers, level);
        linearised = false;
    }

    /** Fishes a year of the steady state of {@link LongTerm}, unless the stock collapses. */
    public Equilibrium settle(Recruitment curve, double level) {
        return settled(equilibria().on(curve, level));
    }

    /** Fishes a year of the steady state with so many recruits. */
    public Equilibrium settle(double recruits, double level) {
        return settled(equilibria().withRecruits(level, recruits));
    }

    private Equilibria equilibria() {
        if (equilibria == null) {
            equilibria = new Equilibria(model, projector.shift(), market);
        }
        return equilibria;
    }

    private Equilibrium settled(Equilibrium state) {
        if (state.recruits() > 0) {
            fish(equilibria().numbers(state.f(), state.recruits()), state.f());
        }
        return state;
    }

    /** The effort that takes this catch from these numbers, or the highest. */
    public double effortFor(double[] start, double amount) {
        return projector.levelFor(start, amount);
    }

    /** The effort that takes a rule's quota from these numbers, after a year with that spawning stock and catch. */
    public double effortUnder(HarvestRule rule, double[] start, double lastSsb, double lastCatch) {
        return effortFor(
                start,
                rule.quota(new ProjectedOutlook(projector, start, lastSsb), lastCatch)
                        .amount());
    }

    public double ssb(double[] start, double level) {
        return projector.ssb(start, level);
    }

    public double fbar(double level) {
        int first = model.assessed().fbarAges().first() - model.ages().first();
        int count = model.assessed().fbarAges().size();
        double sum = 0;
        for (int a = first; a < first + count; a++) {
            sum += projector.yearlySelection[a];
        }
        return level * sum / count;
    }

    /** At the start of the year. */
    public double[] numbers() {
        return numbers.clone();
    }

    public double catches() {
        return catches;
    }

    public double rent() {
        return projector.rent(market, effort);
    }

    /** The numbers on the next 1 January. */
    public double[] next(double recruits) {
        return projector.next(recruits);
    }

    /**
     * The worth of the numbers at the start of the year.
     *
     * @param nextWorth of the numbers on the next 1 January; that of the recruits is not read
     */
    public double[] pullBack(double[] nextWorth, double revenueWorth, double catchWorth) {
        int plusGroup = numbers.length - 1;
        double[] worth = new double[numbers.length];
        System.arraycopy(nextWorth, 1, worth, 0, plusGroup);
        worth[plusGroup] = nextWorth[plusGroup];
        double landings = projector.landings();
        double atRecentPrices = projector.revenue(market);
        double valueWorth = revenueWorth * market.priceFactor(landings);
        double landingsWorth = revenueWorth * atRecentPrices * market.priceSlope(landings);
        double growth = model.growth.factor(numbers);
        for (int a = 0; a < numbers.length; a++) {
            double perWeight = catchWorth
                    + biology.shares.landed()[a]
                            * (valueWorth * market.price(model.ages().first() + a) + landingsWorth);
            for (int q = 0; q < fishWorth.length; q++) {
                fishWorth[q][a] = perWeight * growth * biology.catchWeight[q][a];
            }
        }
        adjoint().pullBack(worth, fishWorth, fWorth);
        model.growth.addWorth(
                catchWorth * catches + valueWorth * atRecentPrices + landingsWorth * landings, growth, worth);
        return worth;
    }

    private AdjointModel adjoint() {
        if (adjoint == null) {
            adjoint = new AdjointModel(model.conditions);
        }
        if (!linearised) {
            adjoint.linearise(projector.forward, projector.selection, effort);
            linearised = true;
        }
        return adjoint;
    }

    /** After {@link #pullBack}, adds the worth that numbers and effort have through this year's spawning stock. */
    public void addSpawning(double ssbWorth, double[] worth) {
        if (ssbWorth == 0) {
            return;
        }
        double growth = model.growth.factor(numbers);
        double total = 0;
        for (int a = 0; a < numbers.length; a++) {
            double perFish = ssbWorth * growth * projector.ssbPerFish(a, effort);
            worth[a] += perFish;
            total += perFish * numbers[a];
            for (double[] season : fWorth) {
                season[a] -= perFish * numbers[a] * biology.fBeforeSpawning[a];
            }
        }
        model.growth.addWorth(total, growth, worth);
    }

    /** After {@link #pullBack}, the worth of one more unit of effort with the gear of this shift, before its cost. */
    public double effortWorth(double shift) {
        double sum = 0;
        for (int q = 0; q < fWorth.length; q++) {
            for (int a = 0; a < numbers.length; a++) {
                sum += fWorth[q][a] * StockModel.interpolate(biology.selection[q], a - shift);
            }
        }
        return sum;
    }
}
