package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skrei.economics.HarvestAdvice;
import org.skrei.economics.HarvestSettings;
import org.skrei.economics.SteadyState;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.TwoStageFit;

/** The twelve methods side by side. A fit that is not identified shows its parameters but gives no advice. */
final class MethodComparison {
    private MethodComparison() {}

    static void addFits(Section.Builder section, List<TwoStageFit> fits, Wording words) {
        Table.Builder table = methods("The fit by each method");
        Stream.of(Parameter.values()).forEach(parameter -> table.column(parameter.toString(), parameter.toString()));
        table.column("sum_of_squares", "Sum of squares").column("msy", "MSY", words.unit());
        for (TwoStageFit fit : fits) {
            List<Object> row = lead(fit);
            Stream.of(Parameter.values()).forEach(parameter -> row.add(fit.estimate(parameter)));
            row.add(fit.sumOfSquares());
            row.add(advice(fit, HarvestSettings.defaults())
                    .map(advice -> advice.msy().catches())
                    .orElse(Double.NaN));
            table.row(row.toArray());
        }
        long identified = fits.stream().filter(TwoStageFit::isIdentified).count();
        section.finding("Of the " + fits.size() + " methods, " + identified + (identified == 1 ? " gives" : " give")
                        + " an identified fit.")
                .diagnostics("All twelve methods")
                .paragraph("Sums of squares can be compared only within one objective.")
                .add(table.build());
    }

    static void addAdvice(Section.Builder section, List<TwoStageFit> fits, HarvestSettings settings, Wording words) {
        boolean priced = settings.economy().isPresent();
        Table.Builder table = methods(priced ? "The optimum by each method" : "MSY by each method")
                .column("msy", "MSY", words.unit())
                .column("alpha", "α")
                .column("f", "f")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("rent", "Rent", words.rentUnit())
                .column("in_observed_range", "Within the data");
        List<HarvestAdvice> all = new ArrayList<>();
        for (TwoStageFit fit : fits) {
            List<Object> row = lead(fit);
            Optional<HarvestAdvice> advice = advice(fit, settings);
            advice.ifPresent(all::add);
            row.addAll(advice.map(each -> cells(each, priced)).orElse(Collections.nCopies(7, "")));
            table.row(row.toArray());
        }
        if (all.size() > 1) {
            section.finding("The " + all.size() + " methods that give reference points put MSY at "
                    + spread(all, advice -> advice.msy().catches(), Rounding::text)
                    + (" " + words.units().biomass()).stripTrailing()
                    + " and the " + (priced ? "optimal f" : "f that gives it") + " at "
                    + spread(all, advice -> advice.target().fishing().f(), Words::rate) + ".");
        }
        section.diagnostics("The result by all twelve methods").add(table.build());
    }

    private static List<Object> cells(HarvestAdvice advice, boolean priced) {
        SteadyState target = advice.target();
        return List.of(
                advice.msy().catches(),
                SteadyStateTables.alpha(target),
                target.fishing().f(),
                target.stock().mature(),
                target.stock().immature(),
                priced ? target.rent() : Double.NaN,
                advice.isObserved(target));
    }

    private static String spread(
            List<HarvestAdvice> all, ToDoubleFunction<HarvestAdvice> value, DoubleFunction<String> format) {
        double[] sorted = all.stream().mapToDouble(value).sorted().toArray();
        return format.apply(sorted[0]) + " to " + format.apply(sorted[sorted.length - 1]);
    }

    private static Optional<HarvestAdvice> advice(TwoStageFit fit, HarvestSettings settings) {
        return HarvestAdvice.refusal(fit).isEmpty() ? Optional.of(HarvestAdvice.of(fit, settings)) : Optional.empty();
    }

    private static Table.Builder methods(String title) {
        return Table.builder("methods", title, Shown.SUMMARY)
                .column("prediction", "Prediction")
                .column("objective", "Objective")
                .column("identified", "Identified")
                .column("undetermined", "Undetermined");
    }

    private static List<Object> lead(TwoStageFit fit) {
        return new ArrayList<>(List.of(
                fit.method().prediction().toString(),
                fit.method().objective().toString(),
                fit.isIdentified(),
                fit.doubts().stream()
                        .flatMap(doubt -> doubt.parameters().stream())
                        .distinct()
                        .sorted()
                        .map(Parameter::toString)
                        .collect(Collectors.joining(" "))));
    }
}
