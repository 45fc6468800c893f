package org.skrei.formats.cec;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.Food;
import org.skrei.predation.Prey;
import org.skrei.predation.SeasonalStock;
import org.skrei.predation.Suitabilities;
import org.skrei.projection.internal.SimulatedStock;
import org.skrei.stock.AgeTable;
import org.skrei.stock.YearSeries;

/** Makes {@code examples/simulated-cannibal}: a cod-like stock that eats its young, and capelin that come and go. */
final class SimulatedCannibal {
    static final int STOMACH_YEAR = 2005;

    private static final Range YEARS = new Range(1991, 2020);
    private static final Range AGES = new Range(0, 8);
    private static final Range NO_AGE = new Range(0, 0);
    private static final Prey PREY = new Prey("cod", new Range(0, 3), List.of("cap1", "cap2"));
    private static final double[] M1 = {0.2, 0.1, 0.075, 0.05, 0.05, 0.05, 0.05, 0.05, 0.05};
    private static final double[] SELECTION = {0.002, 0.02, 0.15, 0.5, 0.85, 1, 1, 1, 1};
    private static final double[] MATURITY = {0, 0, 0, 0.1, 0.4, 0.75, 0.95, 1, 1};
    private static final double[] START = {0, 420_000, 170_000, 95_000, 60_000, 36_000, 21_000, 12_000, 15_000};
    private static final String LABEL = "SIMULATED: made by Skrei's forward model, without error. Not a real stock.";

    private SimulatedCannibal() {}

    static SimulatedStock simulate() {
        AgeTable weight = table(AGES, (y, q, a) -> round(weight(q, a)));
        AgeTable zero = table(AGES, (y, q, a) -> 0);
        SeasonalStock biology =
                new SeasonalStock("simulated-cannibal", 3, zero, weight, table(AGES, (y, q, a) -> M1[a]), zero);
        Food food = Food.of(PREY, table(AGES, (y, q, a) -> round(0.7 * Math.pow(weight(q, a), 0.8))))
                .withBiomass("cap1", table(NO_AGE, (y, q, a) -> round(1.2e6 * capelin(y, q))))
                .withBiomass("cap2", table(NO_AGE, (y, q, a) -> round(0.6e6 * capelin(y - 1, q))))
                .withBiomass(Prey.OTHER, table(NO_AGE, (y, q, a) -> 5e6));
        Random random = new Random(4);
        return SimulatedStock.of(
                biology,
                food,
                Suitabilities.of(PREY, 4, AGES, CannibalismSettings.defaults(), SimulatedCannibal::suitability),
                START,
                YearSeries.of(YEARS, year -> round(9e5 * Math.exp(0.35 * random.nextGaussian()))),
                table(AGES, (y, q, a) -> round(fishing(y) * SELECTION[a] / 4)));
    }

    static Map<String, String> files() {
        SimulatedStock truth = simulate();
        CecText text = new CecText(truth.data(), 10);
        Map<String, String> files = text.files(STOMACH_YEAR);
        files.replaceAll((name, content) -> "! " + LABEL + "\n" + content);
        files.put(
                "maturity.csv",
                AGES.stream()
                        .mapToObj(age -> age + "," + Words.exact(MATURITY[age]) + "\n")
                        .collect(Collectors.joining("", "age,maturity\n", "")));
        files.put(
                "truth.csv",
                text.byAge(
                                "year quarter age n f m2",
                                (y, q, a) -> text.line(
                                        y,
                                        q,
                                        a,
                                        truth.numbers().get(y, q, a),
                                        truth.fishingMortality().get(y, q, a),
                                        truth.predationMortality().get(y, q, a)))
                        .substring(2)
                        .replace(' ', ','));
        files.put("survey.dat", LABEL + surveys(truth, text, () -> 1));
        Random random = new Random(5);
        files.put(
                "survey-noisy.dat",
                "SIMULATED: the surveys of survey.dat, with 20 % noise. Not a real stock."
                        + surveys(truth, new CecText(truth.data(), 4), () -> Math.exp(0.2 * random.nextGaussian())));
        return files;
    }

    private static String surveys(SimulatedStock truth, CecText text, DoubleSupplier error) {
        return "\n102\n"
                + survey("Winter", "0 0", text, (y, age) -> truth.numbers().get(y, 1, age) * error.getAsDouble())
                + survey(
                        "Summer",
                        "0.5 0.75",
                        text,
                        (y, age) -> truth.meanNumbers().get(y, 3, age) * error.getAsDouble());
    }

    private static String survey(String name, String timing, CecText text, AgeTable.Yearly numbers) {
        StringBuilder survey = new StringBuilder(name + "\n" + YEARS.first() + " " + YEARS.last() + "\n");
        survey.append("1 1 ").append(timing).append("\n1 7\n");
        for (int year : YEARS) {
            Object[] index = IntStream.rangeClosed(1, 7)
                    .mapToObj(age -> 1e-3 * Math.min(1, 0.4 + 0.2 * age) * numbers.at(year, age))
                    .toArray();
            survey.append("1 ").append(text.line(index)).append('\n');
        }
        return survey.toString();
    }

    /** Von Bertalanffy growth, at the middle of the quarter. */
    private static double weight(int quarter, int age) {
        return 18 * Math.pow(1 - Math.exp(-0.16 * (age + (quarter - 0.5) / 4 - 0.05)), 3);
    }

    /** A cycle of nine years, with a tenfold fall from peak to trough. */
    private static double capelin(int year, int quarter) {
        return Math.exp(1.15 * Math.sin(2 * Math.PI * (year + quarter / 4.0 - 1990) / 9));
    }

    /** Yearly F rises from 0.35 to 0.9 in 2005, and is then cut to 0.3. */
    private static double fishing(int year) {
        return year <= 2005 ? 0.35 + 0.55 * (year - 1991) / 14 : Math.max(0.3, 0.9 - 0.075 * (year - 2005));
    }

    /** Cod take cod that are at least two years younger, the more readily the wider the gap. */
    private static double suitability(int quarter, int predator, int prey) {
        return switch (prey) {
            case 4 -> predator == 0 ? 0 : 2;
            case 5 -> predator < 2 ? 0 : 3;
            case 6 -> 1;
            default ->
                prey == 0 && quarter < 3
                        ? 0
                        : new double[] {5, 4, 1.5, 0.4}[prey] * Math.max(0, Math.min(1, (predator - prey - 1) / 3.0));
        };
    }

    private static AgeTable table(Range ages, AgeTable.Seasonal cell) {
        return AgeTable.of(YEARS, 4, ages, cell);
    }

    private static double round(double value) {
        return Double.parseDouble(Words.significant(value, 4));
    }
}
