package org.skrei.forecast;

import static org.skrei.forecast.IcesPoints.Name.BLIM;
import static org.skrei.forecast.IcesPoints.Name.BPA;
import static org.skrei.forecast.IcesPoints.Name.BTRIGGER;
import static org.skrei.forecast.IcesPoints.Name.FLIM;
import static org.skrei.forecast.IcesPoints.Name.FLOWER;
import static org.skrei.forecast.IcesPoints.Name.FLOWER_UNCAPPED;
import static org.skrei.forecast.IcesPoints.Name.FMSY;
import static org.skrei.forecast.IcesPoints.Name.FMSY_UNCAPPED;
import static org.skrei.forecast.IcesPoints.Name.FP05;
import static org.skrei.forecast.IcesPoints.Name.FP05_NO_RULE;
import static org.skrei.forecast.IcesPoints.Name.FPA;
import static org.skrei.forecast.IcesPoints.Name.FUPPER;
import static org.skrei.forecast.IcesPoints.Name.FUPPER_UNCAPPED;
import static org.skrei.forecast.IcesPoints.Name.LANDINGS_AT_FMSY;
import static org.skrei.forecast.IcesPoints.Name.MSY;
import static org.skrei.forecast.IcesPoints.Name.SSB_AT_FMSY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.forecast.LongTermSimulation.Management;
import org.skrei.internal.Batches;
import org.skrei.internal.Checks;
import org.skrei.internal.Spacing;
import org.skrei.stock.AssessedStock;

/**
 * FMSY, its range and its cap, Fp.05 and Flim from a long simulation with noise, by the method of ICES's program
 * EqSim. Where the stock has a feeding model, cannibalism follows its size.
 */
public final class StochasticReferencePoints {
    /** The highest long-term risk of SSB below Blim that is precautionary. */
    static final double ACCEPTED_RISK = 0.05;

    /** The random numbers and kept years of all runs are held in memory. */
    private static final int MOST_REPLICATES = 10_000;

    private static final int GRID_STEPS = 40;

    private final StockModel model;
    private final RecruitmentBootstrap bootstrap;
    private final ReferencePointSettings settings;
    private final Recruitment segmented;
    private final ResampledYears years;
    private final YieldCurve curve;
    private final IcesPoints points;
    private final OptionalDouble highestTrigger;

    private StochasticReferencePoints(
            StockModel model, RecruitmentBootstrap bootstrap, ReferencePointSettings settings, MonteCarlo monteCarlo) {
        this.model = model;
        this.bootstrap = bootstrap;
        this.settings = settings;
        segmented = Recruitment.fit(
                Recruitment.Curve.SEGMENTED, bootstrap.replicate(0).pairs());
        years = new ResampledYears(model, biologyYears(), selectionYears());
        IcesPoints biomass = biomassPoints();
        MonteCarlo quiet = monteCarlo.silent();
        LongTermSimulation simulation =
                new LongTermSimulation(model, years, bootstrap, settings, biomass.value(BLIM), quiet);
        curve = yieldCurve(simulation, monteCarlo);
        points = capped(withRiskPoints(biomass, simulation, quiet));
        highestTrigger = isFishedAtFmsy()
                ? OptionalDouble.of(simulation
                        .yields(new double[] {points.value(FMSY)}, false)
                        .get(0)
                        .ssb()
                        .low())
                : OptionalDouble.empty();
    }

    /** Simulates one run for each replicate of the bootstrap. */
    public static StochasticReferencePoints of(
            StockModel model, RecruitmentBootstrap bootstrap, ReferencePointSettings settings, MonteCarlo monteCarlo) {
        checkRuns(bootstrap.replicates().size());
        return new StochasticReferencePoints(model, bootstrap, settings, monteCarlo);
    }

    /** Refuses a number of runs that cannot be simulated. */
    public static int checkRuns(int runs) {
        return (int) Checks.between(10, MOST_REPLICATES, runs, "`runs`");
    }

    /** The number of runs to take by default: fewer with seasons or feeding, which are far slower to simulate. */
    public static int usualRuns(StockModel model) {
        return ParallelPopulations.needsForwardModel(model) ? 100 : 1000;
    }

    private IcesPoints biomassPoints() {
        IcesPoints known = settings.given();
        known = orFound(
                known, BLIM, blimMethod().map(method -> method.blim(segmented)).orElse(Double.NaN));
        known = orFound(known, BPA, known.value(BLIM) * Math.exp(1.645 * settings.ssbSe()));
        return orFound(known, BTRIGGER, known.value(BPA));
    }

    /**
     * From 0 to 1, as is usual; further if the range of FMSY needs it, and finer if that lies in the first few steps. The
     * smoothing spans a fifth of the grid, so the grid must suit the stock.
     */
    private YieldCurve yieldCurve(LongTermSimulation simulation, MonteCarlo monteCarlo) {
        YieldCurve curve = yieldCurve(simulation, 1, monteCarlo);
        if (curve.upper() < 0.2) {
            YieldCurve finer = yieldCurve(simulation, curve.upper() < 0.08 ? 0.2 : 0.5, monteCarlo);
            return Double.isNaN(finer.upper()) ? curve : finer;
        }
        if (Double.isNaN(curve.upper()) && curve.msy() > 0) {
            return yieldCurve(simulation, curve.fmsy() < 0.7 ? 2 : Forecast.MAX_F, monteCarlo);
        }
        return curve;
    }

    private YieldCurve yieldCurve(LongTermSimulation simulation, double top, MonteCarlo monteCarlo) {
        double[] levels = Spacing.even(0, top, GRID_STEPS + 1);
        List<LongTermYield> grid = new ArrayList<>();
        // Many Fs at once are far quicker than each alone, except in the forward model.
        new Batches(monteCarlo, ParallelPopulations.needsForwardModel(model) ? 1 : GRID_STEPS / 2 + 1)
                .forEach(levels.length, steps -> simulation.yields(steps.map(i -> levels[i]), true), grid::addAll);
        return new YieldCurve(grid);
    }

    private IcesPoints withRiskPoints(IcesPoints known, LongTermSimulation simulation, MonteCarlo monteCarlo) {
        List<DoubleSupplier> searches = List.of(
                () -> levelOfRisk(ACCEPTED_RISK, simulation, new Management(known.value(BTRIGGER), true)),
                () -> known.has(FLIM) ? Double.NaN : levelOfRisk(0.5, simulation, Management.EXACT),
                () -> levelOfRisk(ACCEPTED_RISK, simulation, Management.WITH_ERROR));
        List<Double> found =
                monteCarlo.map(searches.size(), i -> searches.get(i).getAsDouble());
        return orFound(orFound(known, FLIM, found.get(1)), FPA, found.get(0))
                .withFound(FP05, found.get(0))
                .withFound(FP05_NO_RULE, found.get(2));
    }

    /** The F at which the risk passes a level; NaN if it is above it without fishing, or below it at the highest F. */
    private double levelOfRisk(double level, LongTermSimulation simulation, Management management) {
        if (unfishedRisk() >= level) {
            return Double.NaN;
        }
        double step = Math.min(curve.step(), 1.0 / GRID_STEPS);
        int guess =
                (int) (curve.grid.stream().takeWhile(at -> at.risk() < level).count() * curve.step() / step) - 1;
        boolean onGrid = management.equals(Management.WITH_ERROR) && step == curve.step();
        if (!onGrid || guess == GRID_STEPS) {
            // A search with a twentieth of the runs brings the guess close.
            int few = Math.max(5, simulation.runs() / 20);
            guess = new RiskSearch(level, step, unfishedRisk(), guess, i -> simulation.risk(i * step, management, few))
                    .lastStepBelow();
        }
        IntToDoubleFunction risk = i -> onGrid && i <= GRID_STEPS
                ? curve.grid.get(i).risk()
                : simulation.risk(i * step, management, simulation.runs());
        return new RiskSearch(level, step, unfishedRisk(), guess, risk).f();
    }

    /** FMSY and the upper end of its range are at most Fpa. A capped FMSY gets a lower end of its own. */
    private IcesPoints capped(IcesPoints known) {
        double cap = known.has(FPA) ? known.value(FPA) : Double.POSITIVE_INFINITY;
        double peak = Double.isNaN(curve.fmsy()) ? Double.POSITIVE_INFINITY : curve.fmsy();
        boolean safe = known.has(FPA) || unfishedRisk() < ACCEPTED_RISK;
        double target = safe && curve.msy() > 0 ? finite(Math.min(peak, cap)) : Double.NaN;
        double lower = target < peak ? curve.lowerAbout(target) : curve.lower();
        double upper = finite(Double.isNaN(curve.upper()) ? cap : Math.min(cap, curve.upper()));
        IcesPoints all = orFound(known, FMSY, target);
        double fmsy = all.value(FMSY);
        // A range says nothing about a given FMSY that lies outside it.
        boolean ranged = !Double.isNaN(target) && fmsy >= lower && !(fmsy > upper);
        boolean simulated = fmsy <= curve.top();
        return orFound(orFound(all, FLOWER, ranged ? lower : Double.NaN), FUPPER, ranged ? upper : Double.NaN)
                .withFound(FMSY_UNCAPPED, curve.fmsy())
                .withFound(FLOWER_UNCAPPED, curve.lower())
                .withFound(FUPPER_UNCAPPED, curve.upper())
                .withFound(MSY, Double.isNaN(curve.fmsy()) ? Double.NaN : curve.msy())
                .withFound(LANDINGS_AT_FMSY, simulated ? curve.landingsAt(fmsy) : Double.NaN)
                .withFound(SSB_AT_FMSY, simulated ? curve.ssbAt(fmsy) : Double.NaN);
    }

    private static IcesPoints orFound(IcesPoints known, IcesPoints.Name name, double value) {
        return known.has(name) ? known : known.withFound(name, value);
    }

    private static double finite(double value) {
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private boolean isFishedAtFmsy() {
        AssessedStock stock = model.assessed();
        return !settings.given().has(BTRIGGER)
                && stock.years().latest(5).stream().allMatch(year -> stock.fbar(year) <= points.value(FMSY));
    }

    double unfishedRisk() {
        return curve.grid.get(0).risk();
    }

    Recruitment segmented() {
        return segmented;
    }

    List<Integer> unfishedYears() {
        return years.unfished;
    }

    /** Those that were given, and the others as far as they exist. */
    public IcesPoints points() {
        return points;
    }

    /** Whether the risk keeps FMSY below the F of the highest landings. */
    public boolean isCapped() {
        return !settings.given().has(FMSY) && points.value(FMSY) == points.value(FPA);
    }

    /** The convention by which Blim was found; empty if it was given. */
    public Optional<BlimMethod> blimMethod() {
        return settings.given().has(BLIM)
                ? Optional.empty()
                : settings.blimMethod().or(() -> Optional.of(BlimMethod.suiting(segmented)));
    }

    /** The Blim that a convention gives for these year classes, whether or not it is the one in use. */
    public double blimBy(BlimMethod method) {
        return method.blim(segmented);
    }

    /**
     * After five years at or below FMSY, ICES may raise MSY Btrigger to the 5th percentile of SSB at FMSY. This is that
     * percentile, if it applies and lies above the trigger.
     */
    public OptionalDouble highestTrigger() {
        return highestTrigger.stream()
                .filter(ssb -> ssb > points.value(BTRIGGER))
                .findAny();
    }

    /** The mean catch, discards included; empty where FMSY is missing or beyond the Fs simulated. */
    public OptionalDouble meanCatchAtFmsy() {
        return points.has(LANDINGS_AT_FMSY)
                ? OptionalDouble.of(curve.meanCatchAt(points.value(FMSY)))
                : OptionalDouble.empty();
    }

    /** The points that later steps may use: after a refusal, only the biomass points and those that were given. */
    public IcesPoints pointsForAdvice() {
        return refusal().isPresent() ? biomassPoints() : points;
    }

    /** At 41 even steps of F, with the advice error and without the rule. */
    public List<LongTermYield> yields() {
        return curve.grid;
    }

    public StockModel model() {
        return model;
    }

    public RecruitmentBootstrap bootstrap() {
        return bootstrap;
    }

    public ReferencePointSettings settings() {
        return settings;
    }

    public Range biologyYears() {
        return settings.biologyYears(model.assessed().years());
    }

    public Range selectionYears() {
        return settings.selectionYears(model.assessed().years());
    }

    /** Why these data support no FMSY, if they do not. The points are then no basis for advice. */
    public Optional<String> refusal() {
        return new ReferencePointChecks(this).refusal();
    }

    /** A warning if a later step is given other values for points that these were simulated with. */
    public Optional<Warning> warningOfOtherPoints(IcesPoints given) {
        return new ReferencePointChecks(this).warningOfOtherPoints(given);
    }

    /** For a later step that projects with the recent selection: a warning if these points rest on chosen years. */
    public Optional<Warning> warningOfChosenYears() {
        ReferencePointSettings usual = ReferencePointSettings.defaults();
        Range assessed = model.assessed().years();
        return biologyYears().equals(usual.biologyYears(assessed))
                        && selectionYears().equals(usual.selectionYears(assessed))
                ? Optional.empty()
                : Optional.of(
                        Warning.major(
                                "The reference points rest on the biology of " + biologyYears()
                                        + " and the selection of " + selectionYears()
                                        + ", but the economic optimum and the test of rules"
                                        + " start from the recent years. Their long-term figures cannot be compared with those at FMSY."));
    }

    public List<Warning> warnings() {
        return new ReferencePointChecks(this).warnings();
    }
}
