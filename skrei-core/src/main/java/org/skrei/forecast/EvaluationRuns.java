package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.internal.Batches;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/**
 * The runs of an {@link Evaluation}, numbered from 0, rule after rule. Each depends on its number and the seed alone.
 * So any share of them can be simulated anywhere, and the shares together give exactly the result of one machine.
 */
public final class EvaluationRuns {
    /** Runs that were simulated elsewhere. */
    @FunctionalInterface
    public interface Stored {
        /** Hands over every run, in order. */
        void sendTo(Consumer<double[]> consumer);
    }

    /** The most years, over all rules, that are kept for the charts and tables. */
    private static final int MOST_RULE_YEARS = 100_000;

    /** Without a real assessment, a task of about so many years outweighs its handling. */
    private static final int YEARS_IN_BATCH = 500;

    final Forecast forecast;
    final Recruitment recruitment;
    final EvaluationSettings settings;
    final StockUncertainty uncertainty;
    final List<HarvestRule> rules;
    final double blim;

    /** The forecast's, which every run needs. */
    final double interimCatch;

    final double lastQuota;

    private final MonteCarlo monteCarlo;

    private EvaluationRuns(
            Forecast forecast,
            Recruitment recruitment,
            List<HarvestRule> rules,
            double blim,
            EvaluationSettings settings,
            MonteCarlo monteCarlo) {
        this.forecast = forecast;
        this.recruitment = recruitment;
        this.rules = List.copyOf(rules);
        this.settings = settings;
        this.monteCarlo = monteCarlo;
        this.blim = blim;
        interimCatch = forecast.interimCatch();
        lastQuota = forecast.lastQuota();
        uncertainty = new StockUncertainty(forecast.model(), settings.operatingModel(), monteCarlo);
    }

    /**
     * Checks the settings and prepares the runs.
     *
     * @param forecast gives the stock and the interim year, after which the rules take over
     * @param blim the spawning stock below which risk is counted
     * @throws NoAnswerException if the assessment that is to be repeated has no data that can be simulated
     */
    public static EvaluationRuns of(
            Forecast forecast,
            Recruitment recruitment,
            List<HarvestRule> rules,
            double blim,
            EvaluationSettings settings,
            MonteCarlo monteCarlo) {
        Checks.positive(blim, "`blim`");
        Checks.atLeast(1, rules.size(), "The number of rules");
        Limit.RUNS.check((long) rules.size() * settings.runs(), "`runs` times the rules");
        Checks.between(1, MOST_RULE_YEARS, (double) rules.size() * settings.horizon(), "`horizon` times the rules");
        settings.assessment().map(FittedAssessment::of).ifPresent(fit -> {
            AssessedStock start = forecast.model().assessed();
            if (fit.stock().years().last() != start.years().last()
                    || !fit.stock().stock().ages().equals(start.stock().ages())) {
                throw new InputException(
                        "The assessment in the loop must have the ages and the last year of the forecast's stock.");
            }
            fit.simulate(monteCarlo.stream(0));
        });
        return new EvaluationRuns(forecast, recruitment, rules, blim, settings, monteCarlo);
    }

    /** The rules to try when none is given: constant Fs from a quarter to twice the last. */
    public static List<HarvestRule> usualRules(AssessedStock stock) {
        double last = stock.years().stream()
                .mapToDouble(stock::fbar)
                .filter(f -> f > 0)
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new NoAnswerException("The stock has never been fished. Give rules with `rules`."));
        return Stream.of(0.25, 0.5, 0.75, 1.0, 1.5, 2.0)
                .map(multiple -> Double.parseDouble(Words.rate(Math.min(Forecast.MAX_F, multiple * last))))
                .distinct()
                .map(f -> HarvestRule.constantF("F = " + Words.exact(f), f))
                .toList();
    }

    /** What to say when {@link Recruitment#suggestedBlim} stands in for a Blim. The unit of biomass may be empty. */
    public static Warning warningOfMissingBlim(Recruitment recruitment, String unit) {
        double blim = recruitment.suggestedBlim();
        String text = "No `blim` was given. Risk is counted below " + (Words.number(blim) + " " + unit).strip()
                + (blim == recruitment.lowestSsb()
                        ? ", the lowest spawning stock behind the recruitment curve."
                        : ", where the segmented curve of recruitment starts to fall.");
        return Recruitment.fit(Recruitment.Curve.SEGMENTED, recruitment.pairs()).showsCeiling()
                ? Warning.minor(text)
                : Warning.major(text + " Recruitment rises with SSB through all the data, so that is probably too low:"
                        + " reference-points takes the highest SSB. Give `blim`.");
    }

    /** Why the results would be no advice, if that is known before any run. */
    public Optional<String> refusal() {
        return EvaluationWarnings.refusal(recruitment);
    }

    /** Over all rules. */
    public int count() {
        return rules.size() * settings.runs();
    }

    /** The number of values that stand for one run. Their meaning is not part of the API. */
    public int width() {
        return RunRecord.width(settings.horizon());
    }

    /** Simulates these runs, and hands them over in order. Only a few are held at a time. */
    public void simulate(Range share, Consumer<double[]> consumer) {
        Checks.within(new Range(0, count() - 1), share, "The share of the runs");
        int batch = settings.assessment().isPresent() ? 1 : Math.max(1, YEARS_IN_BATCH / settings.horizon());
        new Batches(monteCarlo, batch)
                .<List<double[]>>forEach(
                        share.size(),
                        part -> part.stream()
                                .mapToObj(i -> simulate(share.first() + i))
                                .toList(),
                        part -> part.forEach(consumer));
    }

    private double[] simulate(int number) {
        int run = number % settings.runs();
        return new ClosedLoop(this, rules.get(number / settings.runs()), run, monteCarlo.stream(run)).run().values;
    }

    /** Simulates all runs here. */
    public Evaluation evaluate() {
        return evaluate(consumer -> simulate(new Range(0, count() - 1), consumer));
    }

    /** Sums up the runs that {@link #simulate} gave elsewhere, from the same input and settings. */
    public Evaluation evaluate(Stored runs) {
        Summation summation = new Summation();
        runs.sendTo(summation);
        if (summation.results.size() < rules.size()) {
            throw misfit();
        }
        return new Evaluation(this, summation.results);
    }

    private InputException misfit() {
        return new InputException("The stored runs are not the " + count() + " runs of this evaluation.");
    }

    private final class Summation implements Consumer<double[]> {
        private final List<Performance> results = new ArrayList<>();
        private PerformanceTally tally = new PerformanceTally(settings.horizon(), blim);

        @Override
        public void accept(double[] run) {
            if (run.length != width() || results.size() == rules.size()) {
                throw misfit();
            }
            tally.add(new RunRecord(run.clone()));
            if (tally.runs() == settings.runs()) {
                results.add(tally.finish(rules.get(results.size()), forecast.quotaYear()));
                tally = new PerformanceTally(settings.horizon(), blim);
            }
        }
    }
}
