package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.skrei.MonteCarlo;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockDraw;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.internal.Batches;

/**
 * The short forecast with its uncertainty, as SAM makes it. Each run starts from a draw of the assessment's N and F,
 * draws its recruits from the recent year classes, and meets any process noise of the method. An option multiplies the
 * F of every run by the same factor.
 */
final class ShortTermSimulation {
    static final int RUNS = 2000;
    private static final int PURPOSE = 16;

    /** A level of F under gear with this shift of selection. */
    record Fishing(double level, double shift) {}

    private final Forecast forecast;
    private final StockModel model;
    private final FittedAssessment fit;
    private final StockDraws draws;
    private final double[] survivalSd;

    ShortTermSimulation(Forecast forecast, FittedAssessment fit, StockDraws draws) {
        this.forecast = forecast;
        this.model = forecast.model();
        this.fit = fit;
        this.draws = draws;
        this.survivalSd = model.biology.onOwnAges(fit.survivalSd(), 0);
    }

    /** The number of runs: fewer where each year needs the feeding to be solved. */
    int runs() {
        return model.hasCannibalism() ? RUNS / 4 : RUNS;
    }

    /** For each run: the SSB of every option in the year of the quota, and that of every option a year later. */
    List<double[][]> simulate(List<Fishing> options, MonteCarlo monteCarlo) {
        MonteCarlo streams = monteCarlo.branch(PURPOSE);
        return new Batches(streams, 50).collect(runs(), run -> Optional.of(run(options, streams.stream(run))));
    }

    private double[][] run(List<Fishing> options, RandomGenerator random) {
        StockDraw draw = draws.draw(random);
        StockModel interim = model.drawn(draw);
        double[] numbers = interim.biology.numbers.clone();
        numbers[0] = model.knowsInterimRecruits() ? numbers[0] : recruits(random);
        Projector fleet = new Projector(interim);
        fleet.fish(numbers, level(forecast.interimF(), interim));
        double[] start = Biology.times(fleet.next(recruits(random)), survivalNoise(random));
        double laterRecruits = recruits(random);
        double[] laterNoise = survivalNoise(random);
        List<StockModel> years = new ArrayList<>(List.of(interim));
        for (int year = 1; year <= 2; year++) {
            StockDraw moved = withStepOfF(draw, fit.fishingStep(random));
            years.add(
                    Arrays.equals(moved.interimFishingMortality(), draw.interimFishingMortality())
                            ? years.get(year - 1)
                            : model.drawn(moved));
            draw = moved;
        }
        Map<Double, List<Projector>> fleets = new HashMap<>();
        double[][] ssb = new double[2][options.size()];
        for (int i = 0; i < options.size(); i++) {
            Fishing option = options.get(i);
            List<Projector> gear = fleets.computeIfAbsent(
                    option.shift(), shift -> List.of(fleet(years.get(1), shift), fleet(years.get(2), shift)));
            double f = level(option.level(), years.get(1));
            ssb[0][i] = gear.get(0).ssb(start, f);
            gear.get(0).fish(start, f);
            double[] later = Biology.times(gear.get(0).next(laterRecruits), laterNoise);
            ssb[1][i] = gear.get(1).ssb(later, level(option.level(), years.get(2)));
        }
        return ssb;
    }

    private static Projector fleet(StockModel drawn, double shift) {
        return new Projector(shift == 0 ? drawn : drawn.withSelectionShift(shift));
    }

    /** A run whose own F is a tenth above the estimate is fished a tenth harder than the option says. */
    private double level(double f, StockModel drawn) {
        return model.statusQuoF() > 0 ? f * drawn.statusQuoF() / model.statusQuoF() : f;
    }

    /** Where the user has set the recruitment, the recent year classes are scaled to it. */
    private double recruits(RandomGenerator random) {
        double[] pool = model.biology.recruitPool;
        double drawn = pool[random.nextInt(pool.length)];
        return model.recentRecruits() > 0 ? drawn * forecast.recruits() / model.recentRecruits() : forecast.recruits();
    }

    private double[] survivalNoise(RandomGenerator random) {
        double[] factors = new double[survivalSd.length];
        Arrays.setAll(factors, a -> survivalSd[a] > 0 ? Math.exp(survivalSd[a] * random.nextGaussian()) : 1);
        return factors;
    }

    private static StockDraw withStepOfF(StockDraw draw, double[] step) {
        double[] f = draw.interimFishingMortality().clone();
        Arrays.setAll(f, a -> f[a] * Math.exp(step[a]));
        return new StockDraw(draw.numbers(), draw.fishingMortality(), draw.interimNumbers(), f);
    }
}
