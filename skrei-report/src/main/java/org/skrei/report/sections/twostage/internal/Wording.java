package org.skrei.report.sections.twostage.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.skrei.Estimate;
import org.skrei.economics.History;
import org.skrei.economics.Recommendation;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Layer;
import org.skrei.report.Units;
import org.skrei.report.sections.twostage.StageNames;
import org.skrei.stock.StageSeries;
import org.skrei.stock.YearSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitReplicates;

/** The names, units and phrases that the two-stage sections share. */
public record Wording(StageNames names, Units units) {
    public static final String F = "Fishing mortality f";
    public static final String ALPHA = "Selection α";
    public static final String PER_YEAR = "per year";

    /** The first stage's name at the start of a label. */
    public String mature() {
        return Words.capital(names.mature());
    }

    public String immature() {
        return Words.capital(names.immature());
    }

    public String unit() {
        return units.biomassLabel();
    }

    public String rentUnit() {
        return units.moneyLabel() + " a year";
    }

    public Axis matureAxis() {
        return Axis.of(mature() + " biomass", unit());
    }

    public Axis immatureAxis() {
        return Axis.of(immature() + " biomass", unit());
    }

    public String biomass(double value) {
        return Rounding.text(value, units.biomass());
    }

    public String money(double value) {
        return Rounding.text(value, units.money());
    }

    /** "0.226 million t mature and 1.09 million t immature". */
    public String stock(Biomass stock) {
        return stock(Estimate.of(stock.mature()), Estimate.of(stock.immature()));
    }

    public String stock(Estimate mature, Estimate immature) {
        return Rounding.text(mature, units.biomass()) + " " + names.mature() + " and "
                + Rounding.text(immature, units.biomass()) + " " + names.immature();
    }

    /** The end of a sentence, with its caveats if it has any. */
    public static String but(List<Recommendation.Caveat> caveats) {
        return caveats.isEmpty()
                ? "."
                : ", but "
                        + Words.list(caveats.stream()
                                .map(Recommendation.Caveat::clause)
                                .toList()) + ".";
    }

    /** Where the stock is in the last year of a series. */
    public String status(StageSeries series, Optional<Biomass> unfished) {
        int year = series.years().last();
        Biomass now = new History(series).stock(year);
        return "In " + year + " the stock was " + stock(now)
                + unfished.map(full -> ": " + Words.percent(now.mature() / full.mature()) + " and "
                                + Words.percent(now.immature() / full.immature())
                                + " of what the model gives without fishing")
                        .orElse("")
                + ".";
    }

    public static String fishing(Fishing fishing) {
        return "f = " + Words.rate(fishing.f()) + " with selection α = " + Words.rate(fishing.alpha());
    }

    /** "5 %", "0" or "∞". */
    public static String discount(double rate) {
        return rate == 0 ? "0" : Double.isFinite(rate) ? Words.significant(100 * rate, 6) + " %" : "∞";
    }

    public static String atDiscount(double rate) {
        return rate == 0
                ? "Without discounting"
                : Double.isFinite(rate) ? "At a discount rate of " + discount(rate) : "At an infinite discount rate";
    }

    /** "0.15 to 0.71", or "0.64 or more" if it is open. */
    public static String range(Estimate estimate, DoubleFunction<String> format) {
        if (!estimate.hasInterval()) {
            return "";
        }
        if (Double.isInfinite(estimate.high())) {
            return format.apply(estimate.low()) + " or more";
        }
        return format.apply(estimate.low()) + " to " + format.apply(estimate.high());
    }

    public static String source(FitReplicates replicates) {
        return replicates.source() == FitReplicates.Source.RESIDUALS ? "residuals" : "assessment";
    }

    /** What a set of replicates covers, and how many of them went wrong. */
    public static String account(FitReplicates replicates) {
        String count = Words.whole(replicates.requested());
        return (replicates.source() == FitReplicates.Source.RESIDUALS
                        ? "The intervals from the residuals rest on " + count
                                + " bootstrap replicates that keep their autocorrelation"
                        : "The intervals from the assessment rest on refits to its " + count + " bootstrap replicates,"
                                + " and take the two-stage model, the catches and natural mortality as exact")
                + ". In " + Words.whole(replicates.atLimit()) + " a parameter ran to a limit, and "
                + Words.whole(replicates.failed()) + " failed.";
    }

    public static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }

    public static double largest(double... values) {
        return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    }

    public static Layer line(String name, YearSeries series) {
        return Layer.line(name, series.years().values(), series.values());
    }

    public static Layer points(String name, YearSeries series) {
        return Layer.points(name, series.years().values(), series.values());
    }
}
