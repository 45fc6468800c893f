package org.skrei.plausibility;

import java.util.Arrays;
import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.BiomassSeries;

/**
 * The sizes that a stock has had, for judging an amount typed in a setting or a rule. Each method takes the name of
 * the amount as a sentence starts with it, such as "`blim`" or "The trigger of the rule 'Plan'". Zero, infinity and
 * NaN always pass, as does any amount of a kind that the stock has no values of.
 */
public final class StockScale {
    /** An amount this many times beyond all that was seen is more likely in another unit than meant. */
    private static final double FAR = 20;

    /** The lowest size of a collapsed stock says little, so an amount well below it is compared with the highest too. */
    private static final double BELOW_LOWEST = 4;

    private static final double BELOW_HIGHEST = 300;

    private static final double FAR_FROM_COLLAPSE = 150;

    /** An F of 2 takes 86 % of the fish in a year. */
    private static final double HIGH_F = 2;

    /** The cost of today's fishing is expected within these multiples of its revenue. */
    private static final double LEAST_COST = 0.005;

    private static final double GREATEST_COST = 50;

    private static final Seen NOTHING = Seen.of();

    /** The values above zero of one quantity; NaN if there are none. */
    private record Seen(double lowest, double highest, double last) {
        static Seen of(double... values) {
            double[] known = Arrays.stream(values).filter(StockScale::isAmount).toArray();
            return new Seen(
                    Arrays.stream(known).min().orElse(Double.NaN),
                    Arrays.stream(known).max().orElse(Double.NaN),
                    known.length == 0 ? Double.NaN : known[known.length - 1]);
        }

        @Override
        public String toString() {
            return Rounding.text(lowest) + (highest > lowest ? " to " + Rounding.text(highest) : "");
        }
    }

    private final String biomassName;
    private final Seen biomass;
    private final Seen totalBiomass;
    private final Seen catches;
    private final Seen recruits;
    private final Seen fbar;

    private StockScale(String biomassName, Seen biomass, Seen totalBiomass, Seen catches, Seen recruits, Seen fbar) {
        this.biomassName = biomassName;
        this.biomass = biomass;
        this.totalBiomass = totalBiomass;
        this.catches = catches;
        this.recruits = recruits;
        this.fbar = fbar;
    }

    /** Biomass is compared with the spawning stock. */
    public static StockScale of(AssessedStock stock) {
        return new StockScale(
                "the assessed spawning stock",
                Seen.of(stock.years().map(stock::ssb)),
                Seen.of(stock.years().map(stock::totalBiomass)),
                Seen.of(stock.years().map(stock.stock()::catchInWeight)),
                Seen.of(stock.years().map(stock::recruits)),
                Seen.of(stock.years().map(stock::fbar)));
    }

    public static StockScale of(BiomassSeries series) {
        Seen biomass = Seen.of(series.biomass().values());
        return new StockScale(
                "the biomass of the series",
                biomass,
                biomass,
                Seen.of(series.catches().values()),
                NOTHING,
                NOTHING);
    }

    /** A stock that is known only by its carrying capacity and its size today. */
    public static StockScale of(double capacity, double today) {
        Seen biomass = Seen.of(capacity, today);
        return new StockScale("the stock's range", biomass, biomass, NOTHING, NOTHING, NOTHING);
    }

    /** A reference point, trigger or limit. */
    public Optional<Warning> biomass(String name, double value) {
        boolean low = value < biomass.lowest / FAR
                || value < Math.min(biomass.lowest / BELOW_LOWEST, biomass.highest / BELOW_HIGHEST);
        return low || value > FAR * biomass.highest
                ? outOfScale(name, value, low, biomassName + " (" + biomass + ")")
                : Optional.empty();
    }

    /** A size that a depleted stock may grow to. It can be far above every value of a series from the years of collapse. */
    public Optional<Warning> rebuiltBiomass(String name, double value) {
        return biomass(name, value)
                .filter(any -> value < biomass.highest || value > FAR_FROM_COLLAPSE * biomass.highest);
    }

    /** A yearly catch or quota. A small one must be far below both the last catch and what the stock could give. */
    public Optional<Warning> catches(String name, double value) {
        if (value > SeriesSlips.GREATEST_HARVEST_RATE * totalBiomass.highest) {
            return outOfScale(name, value, false, "the whole stock (" + totalBiomass + ")");
        }
        if (!(value < SeriesSlips.LEAST_HARVEST_RATE * totalBiomass.last) || value >= catches.last / FAR) {
            return Optional.empty();
        }
        return outOfScale(
                name,
                value,
                true,
                isAmount(catches.last)
                        ? "the last catch (" + Rounding.text(catches.last) + ")"
                        : "the stock (" + Rounding.text(totalBiomass.last) + ")");
    }

    /** A number of recruits. */
    public Optional<Warning> recruits(String name, double value) {
        if (!isAmount(value) || !(value < recruits.lowest || value > recruits.highest)) {
            return Optional.empty();
        }
        String text = name + " is " + Words.number(value) + ", outside the range of the assessed recruits (" + recruits
                + "). Check the age and the unit.";
        boolean far = value < recruits.lowest / FAR || value > FAR * recruits.highest;
        return Optional.of(far ? Warning.critical(text) : Warning.minor(text));
    }

    /** A mean fishing mortality. */
    public Optional<Warning> fishingMortality(String name, double value) {
        return isAmount(value) && value >= HIGH_F && value > fbar.highest
                ? Optional.of(Warning.critical(name + " is " + Words.number(value)
                        + ", above the highest assessed Fbar (" + Words.rate(fbar.highest)
                        + "). F is a rate per year, written with a decimal point, as in 0.3."))
                : Optional.empty();
    }

    /** A cost per year and unit of Fbar, at this mean price per unit of catch. */
    public Optional<Warning> cost(String name, double value, double price) {
        double share = value * fbar.last / (price * catches.last);
        return isAmount(share) && (share < LEAST_COST || share > GREATEST_COST)
                ? Optional.of(Warning.critical(name + " is " + Words.number(value) + ", so today's fishing would cost "
                        + Words.significant(share, 2) + " times its revenue. Check that the cost is in the unit of"
                        + " price times biomass."))
                : Optional.empty();
    }

    /** A discount rate per year. */
    public static Optional<Warning> discount(String name, double value) {
        return isAmount(value) && value > 1
                ? Optional.of(Warning.critical(
                        name + " is " + Words.number(value) + ", which is " + Words.percent(value) + " a year. For "
                                + Words.number(value) + " %, write " + Words.exact(value / 100) + "."))
                : Optional.empty();
    }

    private static Optional<Warning> outOfScale(String name, double value, boolean low, String reference) {
        return isAmount(value)
                ? Optional.of(Warning.critical(name + " is " + Words.number(value) + ", far "
                        + (low ? "below " : "above ") + reference + ". Check that it is in the same unit."))
                : Optional.empty();
    }

    private static boolean isAmount(double value) {
        return value > 0 && Double.isFinite(value);
    }
}
