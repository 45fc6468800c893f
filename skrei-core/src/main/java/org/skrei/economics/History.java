package org.skrei.economics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hipparchus.stat.regression.SimpleRegression;
import org.skrei.NoAnswerException;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;

/** What a series shows of the fishery: each year's stock, its fishing with f = catch/biomass, and its rent. */
public record History(StageSeries series) {
    /** How costs follow from a history of open access, in which rent should have been about zero. */
    public enum CostRule {
        /** The costs that make the yearly rents smallest in the sense of least squares. */
        LEAST_SQUARES,
        /** The costs that make the mean rent zero. */
        ZERO_MEAN_RENT;

        /** The name on the command line. */
        @Override
        public String toString() {
            return Words.key(this);
        }
    }

    public Biomass stock(int year) {
        return new Biomass(series.mature().get(year), series.immature().get(year));
    }

    /** Empty if a catch is missing, or if only the immature were caught, which no finite α describes. */
    public Optional<Fishing> fishing(int year) {
        double f = series.matureCatch().get(year) / series.mature().get(year);
        double onImmature = series.immatureCatch().get(year) / series.immature().get(year);
        if (f == 0 && onImmature == 0) {
            return Optional.of(Fishing.NONE);
        }
        return f > 0 && onImmature >= 0 ? Optional.of(new Fishing(f, onImmature / f)) : Optional.empty();
    }

    /** The years that have a {@link #fishing}. */
    public List<Integer> fishedYears() {
        return series.years().stream()
                .filter(year -> fishing(year).isPresent())
                .boxed()
                .toList();
    }

    /** The fishing of the last year or, if its catch is not yet known, of the year before. */
    public Optional<Fishing> latestFishing() {
        return fishing(lastCatchYear());
    }

    /** The year that counts as today: the last one whose catch is known. */
    public int lastCatchYear() {
        int last = series.years().last();
        return Double.isNaN(catches().get(last)) ? last - 1 : last;
    }

    /** The catch of both stages. */
    public YearSeries catches() {
        return YearSeries.of(
                series.years(),
                year -> series.matureCatch().get(year) + series.immatureCatch().get(year));
    }

    /** Missing in years without a {@link #fishing}. */
    public YearSeries rent(Economy economy) {
        return YearSeries.of(
                series.years(),
                year -> fishing(year)
                        .map(fishing -> economy.rent(fishing, stock(year)))
                        .orElse(Double.NaN));
    }

    /** The mean of the years that have a rent. A cost estimated for zero mean rent gives zero, not rounding. */
    public OptionalDouble meanRent(Economy economy) {
        double[] rents =
                Arrays.stream(rent(economy).values()).filter(Double::isFinite).toArray();
        double rounding = 1e-12 * Arrays.stream(rents).map(Math::abs).sum();
        return Arrays.stream(rents).average().stream()
                .map(mean -> Math.abs(mean) < rounding ? 0 : mean)
                .findAny();
    }

    /** Estimates c₁ with c₂ a fixed multiple of it; Eide and Wikan take 2. */
    public Economy estimateCosts(double maturePrice, double immaturePrice, double selectionRatio, CostRule rule) {
        Checks.notNegative(selectionRatio, "`selection-cost-ratio`");
        double cost = estimate(new Economy(maturePrice, immaturePrice, 0, 0), selectionRatio, rule);
        return new Economy(maturePrice, immaturePrice, cost, selectionRatio * cost);
    }

    /** Estimates c₁ with c₂ known. */
    public Economy estimateCostGiven(double maturePrice, double immaturePrice, double selectionCost, CostRule rule) {
        double cost = estimate(new Economy(maturePrice, immaturePrice, 0, selectionCost), 0, rule);
        return new Economy(maturePrice, immaturePrice, cost, selectionCost);
    }

    /** Rent is what the known part of the economy leaves, less c₁ times an effort of f·(1 + ratio·(1 − α)²). */
    private double estimate(Economy known, double selectionRatio, CostRule rule) {
        Economy perUnit = new Economy(1, 1, 1, selectionRatio);
        SimpleRegression throughZero = new SimpleRegression(false);
        double surpluses = 0;
        double efforts = 0;
        for (int year : fishedYears()) {
            Fishing fishing = fishing(year).orElseThrow();
            double surplus = known.rent(fishing, stock(year));
            double effort = fishing.f() * perUnit.unitCost(fishing.alpha());
            throughZero.addData(effort, surplus);
            surpluses += surplus;
            efforts += effort;
        }
        double cost = rule == CostRule.LEAST_SQUARES ? throughZero.getSlope() : surpluses / efforts;
        if (!(cost > 0)) {
            throw new NoAnswerException("The cost of fishing cannot be estimated from this history: "
                    + (Double.isNaN(cost)
                            ? "it holds too little catch."
                            : "the selection cost alone exceeds the revenue.")
                    + " Give it with `cost`.");
        }
        return cost;
    }
}
