package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.laplace.internal.Expression;
import org.skrei.laplace.internal.Point;
import org.skrei.statespace.Configuration.Cell;
import org.skrei.stock.AgeTable;

/** The residuals of a state-space fit. If the model is right, they are independent and standard normal. */
public final class StateSpaceResiduals {
    /**
     * The errors of the two processes, from the second year on.
     *
     * @param fishingMortality at each age, that of the first catch fleet that fishes it; NaN if none does. With a
     *     separable F, the last state stands for the level of F and the others for its pattern
     */
    public record ProcessErrors(AgeTable numbers, AgeTable fishingMortality) {}

    private StateSpaceResiduals() {}

    /**
     * How far each observation lies from what all earlier ones predict, in the order of year, fleet and age. There is
     * one table for each fleet, with NaN for missing observations and in the model's first year. Nothing is random.
     */
    public static List<AgeTable> oneStepAhead(StateSpaceFit fit, MonteCarlo workers) {
        Map<Cell, OneStepAhead.Result> results = OneStepAhead.of(fit, workers);
        List<AgeTable> tables = new ArrayList<>();
        for (Fleet fleet : fit.data().fleets()) {
            int number = tables.size();
            tables.add(AgeTable.of(fleet.years(), fleet.ages(), (year, age) -> {
                OneStepAhead.Result result = results.get(new Cell(number, year, age));
                return result == null ? Double.NaN : result.residual();
            }));
        }
        return List.copyOf(tables);
    }

    /**
     * The standardised process errors of one seeded draw of the states. Those of the estimates themselves would be too
     * small and correlated, since estimates are smoother than the truth (Thygesen et al. 2017).
     */
    public static ProcessErrors process(StateSpaceFit fit, MonteCarlo monteCarlo) {
        StockEquations stock = fit.model().equations();
        FishingProcess fishing = new FishingProcess(stock);
        NumbersProcess numbers = new NumbersProcess(stock);
        Range years = new Range(fit.years().first() + 1, fit.years().last());
        List<int[]> ofFishing = new ArrayList<>();
        List<int[]> ofNumbers = new ArrayList<>();
        for (int year : years) {
            ofFishing.add(outputs(stock, fishing.addYear(year)));
            ofNumbers.add(outputs(stock, numbers.addYear(year)));
        }
        Point point = new Point(stock.formula.compile());
        point.moveTo(fit.optimum().parameters(), fit.posterior().drawGivenParameters(monteCarlo.stream(0)));
        Range ages = fit.ages();
        return new ProcessErrors(
                AgeTable.of(
                        years,
                        ages,
                        (year, age) -> point.value(ofNumbers.get(year - years.first())[age - ages.first()])),
                AgeTable.of(
                        years,
                        ages,
                        (year, age) -> IntStream.range(0, fit.data().catchFleets())
                                .map(fleet -> fit.configuration().key(KeyTable.F_STATE, fleet, age))
                                .filter(state -> state >= 0)
                                .mapToDouble(state -> point.value(ofFishing.get(year - years.first())[state]))
                                .findFirst()
                                .orElse(Double.NaN)));
    }

    private static int[] outputs(StockEquations stock, Expression[] expressions) {
        return Arrays.stream(expressions).mapToInt(stock.formula::output).toArray();
    }
}
