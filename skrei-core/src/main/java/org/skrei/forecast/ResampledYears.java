package org.skrei.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.skrei.NoAnswerException;
import org.skrei.Range;
import org.skrei.predation.CannibalismResult;
import org.skrei.projection.internal.Conditions;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Quantity;
import org.skrei.stock.Stock;

/** The past years from which a simulated year draws its biology and, independently, its selection. Arrays are by age. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
final class ResampledYears {
    /**
     * The biology of one year. A zero weight is replaced by the mean of the other years.
     *
     * @param spawningWeight the SSB from a fish alive on 1 January, if none were caught before spawning
     * @param catchWeight by season and age
     * @param landedWeight over the catch weight
     */
    record BiologyYear(
            double[] spawningWeight,
            double[] naturalMortality,
            double[][] catchWeight,
            double[] landedWeight,
            Conditions conditions) {}

    /** The F of one year over its Fbar, and the share of the fish caught that were landed. */
    record SelectionYear(double[][] bySeason, double[] yearly, double[] landedShare) {}

    final BiologyYear[] biology;
    final SelectionYear[] selection;

    /** Years of the selection that had no fishing, and are left out. */
    final List<Integer> unfished = new ArrayList<>();

    /** The mean share of F that comes before spawning, and its greatest value at any age. */
    final double[] fBeforeSpawning;

    final double mostFBeforeSpawning;

    private final StockModel model;
    private final Stock stock;

    ResampledYears(StockModel model, Range biologyYears, Range selectionYears) {
        this.model = model;
        this.stock = model.assessed().stock();
        MeansAtAge window = new MeansAtAge(model.ages(), biologyYears);
        biology = biologyYears.stream().mapToObj(year -> biology(year, window)).toArray(BiologyYear[]::new);
        selection = selectionYears.stream()
                .mapToObj(this::selection)
                .flatMap(Optional::stream)
                .toArray(SelectionYear[]::new);
        if (selection.length == 0) {
            throw new NoAnswerException(
                    "There was no fishing at ages " + model.assessed().fbarAges() + " in " + selectionYears
                            + ", so there is no selection to simulate. Choose other `selection-years`.");
        }
        fBeforeSpawning = new MeansAtAge(model.ages(), selectionYears).of(stock.table(Quantity.F_BEFORE_SPAWNING), 1);
        mostFBeforeSpawning = Arrays.stream(fBeforeSpawning).max().orElseThrow();
    }

    private BiologyYear biology(int year, MeansAtAge window) {
        Range only = new Range(year, year);
        MeansAtAge own = new MeansAtAge(model.ages(), only);
        Optional<CannibalismResult> predation = model.biology.predation;
        double[] m = predation
                .map(result -> Biology.naturalMortality(result.stock(), own))
                .orElseGet(() -> own.of(stock.naturalMortality(), 1));
        double[] mBeforeSpawning = window.of(stock.table(Quantity.M_BEFORE_SPAWNING), 1);
        double[] spawning = Biology.times(weights(stock.stockWeight(), 1, own, window), own.of(stock.maturity(), 1));
        Arrays.setAll(spawning, a -> spawning[a] * Math.exp(-mBeforeSpawning[a] * m[a]));
        AgeTable weight = model.biology.catchWeights();
        double[][] catchWeight = new double[weight.seasons()][];
        Arrays.setAll(catchWeight, q -> weights(weight, q + 1, own, window));
        double[] caught = weights(stock.catchWeight(), 1, own, window);
        double[] landed = weights(stock.discards().landedWeight(), 1, own, window);
        Arrays.setAll(landed, a -> CatchShares.relative(landed[a], caught[a]));
        Conditions conditions = predation
                .map(result ->
                        model.hasCannibalism() ? Conditions.of(result, only) : Conditions.of(result.stock(), only))
                .orElseGet(() -> Conditions.yearly(model.ages(), m));
        return new BiologyYear(spawning, m, catchWeight, landed, conditions);
    }

    private static double[] weights(AgeTable table, int season, MeansAtAge own, MeansAtAge window) {
        double[] weights = own.ofWeights(table, season);
        if (Arrays.stream(weights).anyMatch(weight -> weight == 0)) {
            double[] means = window.ofWeights(table, season);
            Arrays.setAll(weights, a -> weights[a] > 0 ? weights[a] : means[a]);
        }
        return weights;
    }

    private Optional<SelectionYear> selection(int year) {
        double[][] f =
                new MeansAtAge(model.ages(), new Range(year, year)).bySeason(model.biology.fishingMortality(), false);
        double fbar = model.biology.fbar(Biology.yearly(f), model.ages());
        if (!(fbar > 0)) {
            unfished.add(year);
            return Optional.empty();
        }
        for (double[] season : f) {
            Arrays.setAll(season, a -> season[a] / fbar);
        }
        return Optional.of(new SelectionYear(
                f,
                Biology.yearly(f),
                model.biology.onOwnAges(stock.discards().landedShare().row(year), 1)));
    }
}
