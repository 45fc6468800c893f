package org.skrei.report.sections.twostage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.economics.History;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Table.Shown;
import org.skrei.report.Units;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.stock.StageSeries;
import org.skrei.symbiosis.Biomass;
import org.skrei.symbiosis.Fishing;
import org.skrei.symbiosis.FitReplicates;
import org.skrei.symbiosis.Parameter;
import org.skrei.symbiosis.Profile;
import org.skrei.symbiosis.Residuals;
import org.skrei.symbiosis.TwoStageFit;

/** The section of {@code fit}. */
public final class FitSection {
    private final TwoStageFit fit;
    private final Wording words;
    private final Section.Builder section = Section.builder("fit", "The two-stage model");

    private FitSection(TwoStageFit fit, List<FitReplicates> replicates, Wording words) {
        this.fit = fit;
        this.words = words;
        findings();
        section.add(parameters(fit, replicates, words, Shown.SUMMARY));
        replicates.forEach(each -> section.paragraph(Wording.account(each)).warnings(each.warnings()));
        FitCharts.add(
                section,
                fit,
                replicates.stream().filter(FitReplicates::givesIntervals).findFirst(),
                words);
        section.add(statistics(replicates));
        if (fit.isIdentified()) {
            PredictionTestPart.add(section, fit.predictionSkill(), new History(fit.series()), words);
            PhasePlanePart.add(section, fit.model(), Optional.of(new History(fit.series())), words);
        }
    }

    /** Takes the replicates of the residuals, of the assessment, both in that order, or none. */
    public static FitSection of(TwoStageFit fit, List<FitReplicates> replicates, StageNames names, Units units) {
        return new FitSection(fit, replicates, new Wording(names, units));
    }

    /** Adds the profile of the objective along each of these parameters. */
    public FitSection withProfiles(List<Profile> profiles) {
        Table.Builder table = Table.builder("profiles", "Profiles of the objective", Shown.FILE)
                .column("name", "Parameter")
                .column("value", "Value")
                .column("sum_of_squares", "Sum of squares");
        section.diagnostics("Profiles of the objective");
        for (Profile profile : profiles) {
            String name = profile.parameter().toString();
            profile.points().forEach(point -> table.row(name, point.value(), point.sumOfSquares()));
            section.add(new Chart(
                    "Profile of " + name,
                    "The least sum of squares with " + name + " held, over that of the best fit. A flat side means that"
                            + " the data set no limit there.",
                    Axis.logarithmic(name, unit(profile.parameter(), words)),
                    Axis.of("Sum of squares, relative to the best", "").between(0.9, 2),
                    Layer.line(
                            "Profile",
                            Wording.each(profile.points(), Profile.Point::value),
                            Wording.each(profile.points(), point -> point.sumOfSquares() / fit.sumOfSquares()))));
        }
        section.add(table.build());
        return this;
    }

    /** Adds the fits by other methods. */
    public FitSection withComparison(List<TwoStageFit> fits) {
        MethodComparison.addFits(section, fits, words);
        return this;
    }

    public Section build() {
        return section.build();
    }

    private void findings() {
        StageSeries series = fit.series();
        Optional<Biomass> unfished = fit.isIdentified() ? fit.model().equilibrium(Fishing.NONE) : Optional.empty();
        int last = series.years().last();
        section.headline(words.status(series, unfished))
                .keyFigure(
                        words.mature() + " biomass, " + last,
                        words.biomass(series.mature().get(last)),
                        unfished.map(full -> Words.percent(series.mature().get(last) / full.mature()) + " of unfished")
                                .orElse(""))
                .finding("The model was fitted to " + series.years() + " by the method " + fit.method()
                        + ", with a sum of squares of " + Rounding.text(fit.sumOfSquares()) + ". It is "
                        + (fit.isIdentified() ? "identified." : "not identified: the values below support no advice."))
                .warnings(fit.warnings());
        fit.refusal().ifPresent(section::refuse);
        Residuals residuals = fit.residuals();
        double mature = residuals.matureDurbinWatson();
        double immature = residuals.immatureDurbinWatson();
        if (Double.isFinite(mature + immature)) {
            section.finding("The Durbin–Watson statistic of the residuals is " + Words.rate(mature) + " ("
                    + words.names().mature() + ") and " + Words.rate(immature) + " ("
                    + words.names().immature()
                    + "), against 2 for independent errors."
                    + (residuals.arePersistent()
                            ? " Errors persist from year to year, so the series tells less than its length suggests."
                            : ""));
        }
    }

    static Table parameters(TwoStageFit fit, List<FitReplicates> replicates, Wording words, Shown shown) {
        Table.Builder table = Table.builder("parameters", "Parameters, with 95 % intervals", shown)
                .column("name", "Parameter")
                .column("estimate", "Estimate")
                .column("low", "Low")
                .column("high", "High");
        Optional<FitReplicates> assessment = from(FitReplicates.Source.ASSESSMENT, replicates);
        assessment.ifPresent(
                any -> table.column("assessment_low", "Low, assessment").column("assessment_high", "High, assessment"));
        table.column("status", "Status").column("unit", "Unit");
        for (Parameter parameter : Parameter.values()) {
            Estimate own = from(FitReplicates.Source.RESIDUALS, replicates)
                    .map(each -> each.estimate(parameter))
                    .orElse(Estimate.of(fit.estimate(parameter)));
            List<Object> row = new ArrayList<>(List.of(parameter.toString(), own.value(), own.low(), own.high()));
            assessment
                    .map(each -> each.estimate(parameter))
                    .ifPresent(other -> row.addAll(List.of(other.low(), other.high())));
            row.add(status(fit, parameter));
            row.add(unit(parameter, words));
            table.row(row.toArray());
        }
        return table.build();
    }

    private static Optional<FitReplicates> from(FitReplicates.Source source, List<FitReplicates> replicates) {
        return replicates.stream().filter(each -> each.source() == source).findFirst();
    }

    private static String status(TwoStageFit fit, Parameter parameter) {
        if (fit.isFixed(parameter)) {
            return "fixed";
        }
        return fit.doubts().stream().anyMatch(doubt -> doubt.parameters().contains(parameter))
                ? "undetermined"
                : "fitted";
    }

    private static String unit(Parameter parameter, Wording words) {
        StageNames names = words.names();
        return switch (parameter) {
            case R, S -> Wording.PER_YEAR;
            case A -> names.mature() + " per " + names.immature();
            case B -> names.immature() + " per " + names.mature();
            case K -> "per year and " + (words.units().biomass().isEmpty() ? "unit of biomass" : words.unit());
        };
    }

    private Table statistics(List<FitReplicates> replicates) {
        Residuals residuals = fit.residuals();
        Table.Builder counts = Table.builder("replicates", "Replicates", Shown.FILE)
                .column("source", "Source")
                .column("replicates", "Replicates")
                .column("at_limit", "At a limit")
                .column("failed", "Failed");
        replicates.forEach(each -> counts.row(Wording.source(each), each.requested(), each.atLimit(), each.failed()));
        if (!replicates.isEmpty()) {
            section.add(counts.build());
        }
        return Table.builder("statistics", "The fit in figures", Shown.DETAIL)
                .column("prediction", "Prediction")
                .column("objective", "Objective")
                .column("first_year", "From")
                .column("last_year", "To")
                .column("identified", "Identified")
                .column("sum_of_squares", "Sum of squares")
                .column(
                        "durbin_watson_mature",
                        "Durbin–Watson, " + words.names().mature())
                .column(
                        "durbin_watson_immature",
                        "Durbin–Watson, " + words.names().immature())
                .column("excluded_sum_of_squares", "Sum of squares of an excluded fit")
                .row(
                        fit.method().prediction().toString(),
                        fit.method().objective().toString(),
                        fit.series().years().first(),
                        fit.series().years().last(),
                        fit.isIdentified(),
                        fit.sumOfSquares(),
                        residuals.matureDurbinWatson(),
                        residuals.immatureDurbinWatson(),
                        fit.excludedSumOfSquares().orElse(Double.NaN))
                .build();
    }
}
