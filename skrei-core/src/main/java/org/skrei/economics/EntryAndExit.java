package org.skrei.economics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.internal.Checks;
import org.skrei.internal.Peak;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.internal.Flow;

/**
 * Open access over time: effort enters and leaves in proportion to rent, Eide's rival explanation of the fluctuations
 * (his section 3.3). The run starts from the first observed stock and f, and fishes at the history's overall α.
 *
 * <pre>
 * df/dt = speed·rent/c(α)        with the stock and f held within each year, and costs falling by a share a year
 * </pre>
 *
 * @param speed the yearly growth rate of effort when revenue is twice the first year's cost
 * @param costDecline the share by which costs fall each year
 * @param error the root mean square of simulated less observed f
 * @param constantError the same for a constant f, which a useful explanation must beat
 */
public record EntryAndExit(
        double speed,
        double costDecline,
        double alpha,
        YearSeries f,
        YearSeries mature,
        YearSeries immature,
        double error,
        double constantError) {
    private static final double SLOWEST = 1e-3;
    private static final int SCAN = 24;
    private static final double SCAN_STEP = Math.log(2) / 2;

    /** Far beyond any real fleet; keeps a wild trial speed finite. */
    private static final double MOST_F = 5;

    /**
     * The run at a given speed.
     *
     * @throws NoAnswerException if fishing is free, or the history does not start with a fishery
     */
    public static EntryAndExit of(Fishery fishery, History history, double speed, double costDecline) {
        return new Fleet(fishery, history, costDecline).result(Checks.notNegative(speed, "`entry-speed`"));
    }

    /** The run at the speed, from 0.001 to 4, that comes closest to the observed f. */
    public static EntryAndExit fitted(Fishery fishery, History history, double costDecline) {
        Fleet fleet = new Fleet(fishery, history, costDecline);
        double step = Peak.of(trial -> -fleet.error(fleet.run(speedAt(trial))[0]), new Range(0, SCAN).values());
        return fleet.result(speedAt(step));
    }

    private static double speedAt(double step) {
        return SLOWEST * Math.exp(SCAN_STEP * step);
    }

    private static final class Fleet {
        private final Fishery fishery;
        private final Range years;
        private final Biomass start;
        private final double costDecline;
        private final double alpha;
        private final double[] observed;

        Fleet(Fishery fishery, History history, double costDecline) {
            this.fishery = fishery;
            this.costDecline = Checks.between(0, 1, costDecline, "`cost-decline`");
            years = history.series().years();
            start = history.stock(years.first());
            observed = years.map(year -> history.fishing(year).map(Fishing::f).orElse(Double.NaN));
            List<Fishing> known = years.stream()
                    .mapToObj(history::fishing)
                    .flatMap(Optional::stream)
                    .toList();
            alpha = known.stream().mapToDouble(Fishing::onImmature).sum()
                    / known.stream().mapToDouble(Fishing::f).sum();
            if (!(observed[0] > 0 && fishery.economy().unitCost(alpha) > 0)) {
                throw new NoAnswerException("Open access over time is left out: it needs a cost above zero and a catch"
                        + " of the mature in the first year.");
            }
        }

        /** By year: f, x and y. */
        double[][] run(double speed) {

            Economy economy = fishery.economy();
            Flow flow = new Flow(fishery.coefficients(), 0, 0);
            flow.start(start.mature(), start.immature());
            double[][] run = new double[3][years.size()];
            double f = observed[0];
            for (int t = 0; t < years.size(); t++) {
                run[0][t] = f;
                run[1][t] = flow.x();
                run[2][t] = flow.y();
                double saved = 1 - Math.pow(1 - costDecline, t);
                double gain = economy.margin(alpha, flow.x(), flow.y()) / economy.unitCost(alpha) + saved;
                flow.fish(f, alpha * f);
                flow.year(8);
                f = Math.min(MOST_F, f * Math.exp(Math.min(100, speed * gain)));
            }
            return run;
        }

        double error(double[] simulated) {
            double mean = IntStream.range(0, observed.length)
                    .filter(t -> !Double.isNaN(observed[t]))
                    .mapToDouble(t -> Math.pow(simulated[t] - observed[t], 2))
                    .average()
                    .orElseThrow();
            return Double.isNaN(mean) ? Double.MAX_VALUE : Math.sqrt(mean);
        }

        EntryAndExit result(double speed) {
            double[][] run = run(speed);
            double mean =
                    Arrays.stream(observed).filter(Double::isFinite).average().orElseThrow();
            return new EntryAndExit(
                    speed,
                    costDecline,
                    alpha,
                    YearSeries.of(years.first(), run[0]),
                    YearSeries.of(years.first(), run[1]),
                    YearSeries.of(years.first(), run[2]),
                    error(run[0]),
                    error(years.map(year -> mean)));
        }
    }
}
