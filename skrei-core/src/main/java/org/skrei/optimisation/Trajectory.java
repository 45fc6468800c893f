package org.skrei.optimisation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.skrei.forecast.Equilibrium;
import org.skrei.forecast.FishedYear;
import org.skrei.forecast.Forecast;
import org.skrei.forecast.HarvestRule;

/**
 * Projects a stock from the year of the quota under any effort and gear, and gives the exact gradient of its present
 * value. That first year is as in the {@link Forecast}; later recruits come from the curve. Year t counts e^(−δt), and
 * the rent of the last year projected goes on for ever. A workspace: use one a thread.
 */
final class Trajectory {
    /** A year with a lower weight than e^(−this) changes nothing that is reported. */
    private static final double NEGLIGIBLE = 14;

    final Bioeconomy economy;
    final Forecast forecast;
    final double discount;
    final FishedYear[] years;

    /** Of each year's rent. */
    final double[] weights;

    final double[] effort;
    final double[] shift;
    final double[] fbar;
    final double[] ssb;
    final double[] catches;
    final double[] rent;

    private final double[] start;

    /** The spawning stocks before the first year whose offspring have yet to recruit, oldest first. */
    private final double[] earlierSsb;

    private final double[] recruitmentSlope;
    private RecruitmentCorner corner;

    Trajectory(Bioeconomy economy, Forecast forecast, double discount, int pathYears) {
        this.economy = economy;
        this.forecast = forecast;
        this.discount = discount;
        int count =
                pathYears + Math.min(PathComparison.SETTLING_YEARS, Math.max(2, yearsThatCount(discount) - pathYears));
        years = IntStream.range(0, count).mapToObj(t -> economy.newYear()).toArray(FishedYear[]::new);
        weights = IntStream.range(0, count)
                .mapToDouble(t -> Math.exp(-discount * t))
                .toArray();
        weights[count - 1] /= discount > 0 ? -Math.expm1(-discount) : 1;
        effort = new double[count];
        shift = new double[count];
        fbar = new double[count];
        ssb = new double[count];
        catches = new double[count];
        rent = new double[count];
        recruitmentSlope = new double[count];
        corner = RecruitmentCorner.sharp(economy, count);
        start = FishedYear.start(forecast);
        int interim = forecast.quotaYear() - 1;
        earlierSsb = IntStream.rangeClosed(interim + 1 - economy.lag(), interim)
                .mapToDouble(year -> year == interim
                        ? forecast.interimSsb()
                        : economy.model()
                                .assessed()
                                .ssb(Math.max(
                                        year, economy.model().assessed().years().first())))
                .toArray();
    }

    static int yearsThatCount(double discount) {
        return (int) Math.min(10_000, Math.ceil(NEGLIGIBLE / discount));
    }

    void useCorner(RecruitmentCorner rounded) {
        corner = rounded;
    }

    /** Projects {@link #effort} and {@link #shift} as they stand, and returns the present value. */
    double project() {
        return project((t, numbers) -> effort[t]);
    }

    double project(double constantEffort, double constantShift) {
        Arrays.fill(effort, constantEffort);
        Arrays.fill(shift, constantShift);
        return project();
    }

    double project(FishingPath plan, Equilibrium afterwards) {
        List<FishingPath.Year> planned = plan.years();
        Arrays.setAll(effort, t -> t < planned.size() ? planned.get(t).effort() : afterwards.f());
        Arrays.setAll(shift, t -> t < planned.size() ? planned.get(t).shift() : afterwards.shift());
        return project();
    }

    /** Under a rule whose manager knows the stock exactly. */
    double project(HarvestRule rule) {
        Arrays.fill(shift, rule.selectionShift());
        Arrays.fill(effort, forecast.interimF());
        return project((t, numbers) -> t == 0
                ? years[0].effortFor(numbers, forecast.quota(rule).amount())
                : years[t].effortUnder(rule, numbers, ssb[t - 1], catches[t - 1]));
    }

    private interface Policy {
        double effort(int t, double[] numbers);
    }

    private double project(Policy policy) {
        double[] numbers = start.clone();
        double value = 0;
        for (int t = 0; t < years.length; t++) {
            FishedYear year = years[t];
            year.setGear(shift[t]);
            recruit(t, numbers);
            double chosen = policy.effort(t, numbers);
            if (chosen != effort[t]) {
                effort[t] = chosen;
                recruit(t, numbers);
            }
            year.fish(numbers, effort[t]);
            fbar[t] = year.fbar(effort[t]);
            ssb[t] = year.ssb(numbers, effort[t]);
            catches[t] = year.catches();
            rent[t] = year.rent();
            value += weights[t] * rent[t];
            numbers = year.next(numbers[0]);
        }
        return value;
    }

    private void recruit(int t, double[] numbers) {
        if (t == 0) {
            return;
        }
        int spawned = t - economy.lag();
        double parents = spawned < 0 ? earlierSsb[t] : ssb[spawned];
        if (spawned == t) {
            // Fish of age 0 come from this year's spawners, and some of them may count as spawners too.
            parents = years[t].ssb(numbers, effort[t]);
            for (int i = 0; i < 200 && economy.model().maturity(0) > 0; i++) {
                double before = parents;
                numbers[0] = corner.recruits(t, parents);
                parents = years[t].ssb(numbers, effort[t]);
                if (Math.abs(parents - before) <= 1e-15 * parents) {
                    break;
                }
            }
        }
        numbers[0] = corner.recruits(t, parents);
        recruitmentSlope[t] = corner.slope(t, parents);
    }

    /**
     * Takes the derivatives of the present value last projected, plus Σ catchWorth·catch. Afterwards each year's
     * {@link FishedYear#effortWorth} is that of a unit of effort before its cost.
     */
    void pullBack(double[] catchWorth) {
        int lag = economy.lag();
        double[] ssbWorth = new double[years.length];
        double[] worth = new double[start.length];
        for (int t = years.length - 1; t >= 0; t--) {
            worth = years[t].pullBack(worth, weights[t], catchWorth[t]);
            if (lag == 0 && t > 0) {
                double slope = recruitmentSlope[t];
                ssbWorth[t] = slope * worth[0] / (1 - slope * ssbPerRecruit(t));
            }
            years[t].addSpawning(ssbWorth[t], worth);
            if (lag > 0 && t >= lag) {
                ssbWorth[t - lag] = recruitmentSlope[t] * worth[0];
            }
        }
    }

    private double ssbPerRecruit(int t) {
        double[] numbers = years[t].numbers();
        double recruits = numbers[0];
        numbers[0] = 0;
        return recruits > 0 ? (ssb[t] - years[t].ssb(numbers, effort[t])) / recruits : 0;
    }

    /** The first years of what was last projected. */
    FishingPath path(int count, double presentValue) {
        return new FishingPath(
                IntStream.range(0, count)
                        .mapToObj(t -> new FishingPath.Year(
                                forecast.quotaYear() + t, effort[t], fbar[t], shift[t], ssb[t], catches[t], rent[t]))
                        .toList(),
                presentValue);
    }
}
