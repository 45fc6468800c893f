package org.skrei.formats.sam;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.skrei.Estimate;
import org.skrei.MonteCarlo;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.Summary;
import org.skrei.stock.CatchEquation;
import org.skrei.testing.Shared;

/** Makes {@code examples/simulated-haddock}. {@code -Dskrei.regenerate} writes the files anew. */
class SimulatedHaddockTest {
    private static final Range YEARS = new Range(1985, 2024);
    private static final Range AGES = new Range(1, 8);
    private static final int LAST = AGES.size() - 1;
    private static final double M = 0.25;
    private static final double[] WEIGHT = AGES.map(age -> 3.5 * Math.pow(1 - Math.exp(-0.28 * (age + 0.5)), 3));
    private static final double[] MATURITY = AGES.map(age -> 1 / (1 + Math.exp(-2.0 * (age - 3))));
    private static final double[] SELECTION = AGES.map(age -> 1 / (1 + Math.exp(-1.8 * (Math.min(age, 7) - 2.8))));

    private final Random random = new Random(7);
    private final Map<String, StringBuilder> files = new TreeMap<>();
    private final Map<Integer, Double> trueSsb = new TreeMap<>();
    private final StringBuilder winter = new StringBuilder("Winter survey\n1992 2025\n1 1 0.1 0.2\n1 6\n");
    private final StringBuilder summer = new StringBuilder("Summer survey\n2000 2024\n1 1 0.6 0.7\n1 5\n");
    private final StringBuilder table =
            new StringBuilder("year,age,n,f,natural_mortality,maturity,stock_weight,catch_weight\n");

    private static String row(String separator, double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Words.significant(value, 4))
                .collect(Collectors.joining(separator, "", "\n"));
    }

    private double noise(double sd) {
        return Math.exp(sd * random.nextGaussian());
    }

    private StringBuilder file(String name, String title, int type, int layout) {
        return files.computeIfAbsent(
                "working-group/" + name,
                key -> new StringBuilder(
                        "Simulated haddock: " + title + "\n1 " + type + "\n1985 2024\n1 8\n" + layout + "\n"));
    }

    private void simulate() {
        double[] numbers = AGES.map(age -> 2e5 * Math.exp(-0.5 * (age - 1)));
        double[] drift = AGES.map(age -> 1);
        for (int year : new Range(YEARS.first(), YEARS.last() + 1)) {
            // Effort grows until 2000, and is then cut back. Each age also drifts on its own.
            double level = year < 2000 ? 0.4 + 0.04 * (year - 1985) : Math.max(0.42, 1 - 0.04 * (year - 2000));
            double common = noise(0.06);
            Arrays.setAll(drift, a -> a == LAST ? drift[a - 1] : drift[a] * noise(0.04));
            double[] f = AGES.map(age -> level * common * SELECTION[age - 1] * drift[age - 1]);
            observe(year, numbers, f);
            numbers = nextYear(numbers, f, ssb(numbers));
        }
        file("cw.dat", "catch weights (kg)", 3, 2).append(row(" ", catchWeights()));
        file("sw.dat", "stock weights (kg)", 4, 2).append(row(" ", WEIGHT));
        file("nm.dat", "natural mortality", 5, 3).append(row(" ", M));
        file("mo.dat", "proportion mature", 6, 2).append(row(" ", MATURITY));
        file("pf.dat", "proportion of F before spawning", 7, 3).append(row(" ", 0));
        file("pm.dat", "proportion of M before spawning", 8, 3).append(row(" ", 0));
        files.put(
                "working-group/survey.dat",
                new StringBuilder("Simulated haddock: surveys\n102\n")
                        .append(winter)
                        .append(summer));
        files.put("published/at-age.csv", table);
    }

    private static double[] catchWeights() {
        return AGES.map(age -> (WEIGHT[age - 1] + WEIGHT[Math.min(age, LAST)]) / 2);
    }

    private static double ssb(double[] numbers) {
        return Arrays.stream(AGES.map(age -> numbers[age - 1] * WEIGHT[age - 1] * MATURITY[age - 1]))
                .sum();
    }

    private void observe(int year, double[] n, double[] f) {
        trueSsb.put(year, ssb(n));
        if (year >= 1992) {
            winter.append("1 " + row(" ", new Range(1, 6).map(age -> index(n[age - 1], f[age - 1], 0.15))));
        }
        if (!YEARS.contains(year)) {
            return;
        }
        if (year >= 2000) {
            summer.append("1 " + row(" ", new Range(1, 5).map(age -> index(n[age - 1], f[age - 1], 0.65))));
        }
        file("cn.dat", "catch numbers (thousands)", 2, 1)
                .append(row(" ", AGES.map(age -> CatchEquation.catchOf(n[age - 1], f[age - 1], M) * noise(0.15))));
        for (int age : AGES) {
            int a = age - 1;
            table.append(row(",", year, age, n[a], f[a], M, MATURITY[a], WEIGHT[a], catchWeights()[a]));
        }
    }

    private double index(double n, double f, double time) {
        return 0.004 * n * Math.exp(-time * (f + M)) * noise(0.25);
    }

    private double[] nextYear(double[] n, double[] f, double ssb) {
        double[] next = new double[n.length];
        for (int a = 0; a <= LAST; a++) {
            next[Math.min(a + 1, LAST)] += n[a] * Math.exp(-f[a] - M);
        }
        Arrays.setAll(next, a -> a == 0 ? 2e5 * Math.min(1, ssb / 1.5e5) * noise(0.4) : next[a] * noise(0.1));
        return next;
    }

    @Test
    void theExampleIsWhatItsEquationsGiveAndTheIntervalsHoldItsTruth() throws IOException {
        simulate();
        Path folder = Shared.root().resolve("examples/simulated-haddock");
        for (Map.Entry<String, StringBuilder> file : files.entrySet()) {
            if (System.getProperty("skrei.regenerate") != null) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            assertThat(folder.resolve(file.getKey())).hasContent(file.getValue().toString());
        }
        StateSpaceFit fit =
                StateSpaceFit.of(SamFolder.read(folder.resolve("working-group")).value(), MonteCarlo.seeded(1));
        assertThat(fit.warnings()).isEmpty();
        assertThat(trueSsb.entrySet())
                .filteredOn(truth -> {
                    Estimate ssb = fit.estimate(Summary.SSB, truth.getKey());
                    return truth.getValue() < ssb.low() || truth.getValue() > ssb.high();
                })
                .hasSizeLessThan(6);
    }
}
