package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.Warning;
import org.skrei.assessment.AssessmentFit;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.assessment.internal.StockDraws;
import org.skrei.forecast.ShortTermSimulation.Fishing;
import org.skrei.internal.Spacing;

/** The catch scenarios of an advice sheet. The first rule, if there is any, gives the advice. Immutable. */
public final class CatchTable {
    /** One scenario. Its intervals and its risk are NaN until the table has been given an assessment to draw from. */
    public static final class Row {
        private final CatchOption option;
        private final Fishing fishing;
        private final double landings;
        private final double landingsF;
        private final Estimate ssb;
        private final Estimate nextSsb;
        private final double risk;

        private Row(CatchOption option, Projector fleet, double shift, double[] numbers) {
            this.option = option;
            double perLevel = fleet.model.fbar(1);
            fishing = new Fishing(perLevel > 0 ? option.fbar() / perLevel : 0, shift);
            double caught = fleet.fish(numbers, fishing.level());
            landings = caught > 0 && fleet.model.hasDiscards()
                    ? option.catches() * Math.min(1, fleet.landings() / caught)
                    : option.catches();
            Biology biology = fleet.model.biology;
            double[] landed = Biology.times(biology.ages.map(fleet.model::selection), biology.shares.landedInNumbers());
            landingsF =
                    fleet.model.hasDiscards() ? fishing.level() * biology.fbar(landed, biology.ages) : option.fbar();
            ssb = Estimate.of(option.ssb());
            nextSsb = Estimate.of(option.nextSsb());
            risk = Double.NaN;
        }

        private Row(Row row, double[] ssbs, double[] nextSsbs, double blim) {
            option = row.option;
            fishing = row.fishing;
            landings = row.landings;
            landingsF = row.landingsF;
            ssb = Estimate.of(option.ssb(), ssbs);
            nextSsb = Estimate.of(option.nextSsb(), nextSsbs);
            risk = blim > 0
                    ? Arrays.stream(nextSsbs).filter(value -> value < blim).count() / (double) nextSsbs.length
                    : Double.NaN;
        }

        public CatchOption option() {
            return option;
        }

        public double landings() {
            return landings;
        }

        /** The catch less the landings. */
        public double discards() {
            return option.catches() - landings;
        }

        /** The part of Fbar that is landed. */
        public double landingsF() {
            return landingsF;
        }

        public double discardsF() {
            return Math.max(0, option.fbar() - landingsF);
        }

        /** In the year of the quota. */
        public Estimate ssb() {
            return ssb;
        }

        /** A year later. */
        public Estimate nextSsb() {
            return nextSsb;
        }

        /** The probability that {@link #nextSsb} is below Blim; NaN without a Blim. */
        public double risk() {
            return risk;
        }
    }

    /**
     * How a rule came to its quota.
     *
     * @param ssb the spawning stock that set its F, in the year {@code ssbYear}
     * @param cutForBlim whether the quota was cut to keep the stock at Blim, or to bring it back there
     */
    public record Derivation(
            HarvestRule.Quota quota, SpawningTime spawning, int ssbYear, double ssb, boolean cutForBlim) {}

    private static final int GRID_POINTS = 31;

    /** Of a larger grid of rules, only the first get an interval and a risk. */
    private static final int MOST_RULES_SIMULATED = 200;

    private final Forecast forecast;
    private final List<HarvestRule> rules;
    private final IcesPoints points;
    private final List<Row> rows;
    private final List<Row> grid;
    private final Optional<StockDraws> draws;
    private final int runs;

    private CatchTable(
            Forecast forecast,
            List<HarvestRule> rules,
            IcesPoints points,
            List<Row> rows,
            List<Row> grid,
            Optional<StockDraws> draws,
            int runs) {
        this.forecast = forecast;
        this.rules = rules;
        this.points = points;
        this.rows = List.copyOf(rows);
        this.grid = List.copyOf(grid);
        this.draws = draws;
        this.runs = runs;
    }

    /**
     * A row for each rule, and then one for each other option.
     *
     * @param others options of this forecast under today's gear
     * @param points those in force. ICES rules take from them what they lack, and the risk is that of their Blim
     */
    public static CatchTable of(
            Forecast forecast, List<HarvestRule> rules, List<CatchOption> others, IcesPoints points) {
        List<HarvestRule> complete =
                rules.stream().map(rule -> rule.withPoints(points)).toList();
        double[] numbers = forecast.quotaYearNumbers();
        Projector today = new Projector(forecast.model());
        List<Row> rows = Stream.concat(
                        complete.stream()
                                .map(rule -> new Row(
                                        forecast.under(rule),
                                        forecast.projectorFor(rule),
                                        rule.selectionShift(),
                                        numbers)),
                        others.stream().map(option -> new Row(option, today, 0, numbers)))
                .toList();
        double highest =
                rows.stream().mapToDouble(row -> row.option.fbar()).max().orElse(0);
        double most = today.fish(numbers, Math.min(Forecast.MAX_F, Math.max(0.1, 1.2 * highest)));
        List<Row> grid = Arrays.stream(Spacing.even(0, most, GRID_POINTS))
                .mapToObj(amount -> new Row(forecast.atCatch("", amount), today, 0, numbers))
                .toList();
        return new CatchTable(forecast, complete, points, rows, grid, Optional.empty(), 0);
    }

    /** With intervals and risks, from the draws of the assessment that the forecast starts from. */
    public CatchTable withUncertainty(AssessmentFit assessment, MonteCarlo monteCarlo) {
        FittedAssessment fit = FittedAssessment.of(assessment);
        StockDraws drawn = fit.draws(monteCarlo);
        List<Row> simulated = new ArrayList<>(rows.subList(0, Math.min(rules.size(), MOST_RULES_SIMULATED)));
        int firstLeftOut = simulated.size();
        simulated.addAll(rows.subList(rules.size(), rows.size()));
        simulated.addAll(grid);
        ShortTermSimulation simulation = new ShortTermSimulation(forecast, fit, drawn);
        List<double[][]> futures =
                simulation.simulate(simulated.stream().map(row -> row.fishing).toList(), monteCarlo);
        List<Row> all = new ArrayList<>();
        for (Row row : simulated) {
            int i = all.size();
            all.add(new Row(row, column(futures, 0, i), column(futures, 1, i), points.value(IcesPoints.Name.BLIM)));
        }
        all.addAll(firstLeftOut, rows.subList(firstLeftOut, rules.size()));
        return new CatchTable(
                forecast,
                rules,
                points,
                all.subList(0, rows.size()),
                all.subList(rows.size(), all.size()),
                Optional.of(drawn),
                simulation.runs());
    }

    private static double[] column(List<double[][]> futures, int year, int option) {
        double[] values = new double[futures.size()];
        Arrays.setAll(values, run -> futures.get(run)[year][option]);
        return values;
    }

    public Forecast forecast() {
        return forecast;
    }

    public IcesPoints points() {
        return points;
    }

    /** In the order of the first rows. */
    public List<HarvestRule> rules() {
        return rules;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The row of the first rule. Without a rule there are options, but no advice. */
    public Optional<Row> advised() {
        return rules.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
    }

    /** False if there is no advised catch, or if it needs an F far above any in the assessment. */
    public boolean isAdviceSupported() {
        return advised()
                .filter(row -> !forecast.model().isBeyondExperience(row.option().fbar()))
                .isPresent();
    }

    /** Even steps of catch under today's gear, from zero to somewhat beyond the highest F of the rows. */
    public List<Row> grid() {
        return grid;
    }

    /** Of one of its {@link #rules}. */
    public Derivation derivation(HarvestRule rule) {
        Outlook outlook = forecast.outlook(rule);
        HarvestRule.Quota quota = forecast.quota(rule);
        SpawningTime spawning = rule.spawningTime(outlook);
        return new Derivation(
                quota,
                spawning,
                forecast.quotaYear() - (rule.isIces() && spawning == SpawningTime.SPRING ? 1 : 0),
                rule.decidingSsb(outlook),
                quota.amount() < forecast.quota(rule.withBlim(0)).amount());
    }

    /** Where the intervals and risks come from, or what stands in for the assessment's own; empty without any. */
    public Optional<String> sourceOfUncertainty() {
        return draws.map(StockDraws::source);
    }

    /** An assessed year's value, with the interval that the same draws give it, if they give one. */
    public Estimate assessed(Indicator indicator, int year) {
        return draws.flatMap(drawn -> drawn.history(indicator, year))
                .orElseGet(() -> Estimate.of(indicator.of(forecast.model().assessed(), year)));
    }

    /** The number of simulated futures behind them. */
    public int runs() {
        return runs;
    }

    public List<Warning> warnings() {
        List<Warning> warnings = CatchTableChecks.of(this);
        draws.ifPresent(drawn -> drawn.warnings().forEach(text -> warnings.add(Warning.minor(text))));
        return warnings;
    }
}
