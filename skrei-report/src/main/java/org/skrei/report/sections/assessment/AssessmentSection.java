package org.skrei.report.sections.assessment;

import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.assessment.Assessment;
import org.skrei.assessment.CannibalXsa;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.Rerun;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.Separable;
import org.skrei.assessment.SurveyBootstrap;
import org.skrei.assessment.Xsa;
import org.skrei.assessment.internal.FittedCannibalXsa;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Section;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.report.sections.internal.StockOutput;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.YearSeries;

/** The section of {@code assess}: the stock's history, then whatever diagnostics are added. */
public final class AssessmentSection {
    private final Section.Builder section = Section.builder("assess", "Assessment");
    private final AssessedStock stock;
    private final Units units;

    private AssessmentSection(Assessment assessment, Optional<SurveyBootstrap> bootstrap, String method, Units units) {
        this.stock = assessment.stock();
        this.units = units;
        section.warnings(assessment.warnings())
                .finding(method + " of " + stock.years() + ", ages "
                        + stock.stock().ages() + "+, with Fbar over ages " + stock.fbarAges() + ".");
        bootstrap.ifPresent(intervals -> section.warnings(intervals.warnings()));
        Optional<StockIntervals> intervals = bootstrap.map(known -> StockIntervals.of(known, stock.years()));
        new StockHistory(stock, intervals, units).addTo(section);
        bootstrap.filter(known -> known.converged() > 0).ifPresent(this::addSurveyNoise);
        StockOutput.addTo(section, stock, intervals, units);
    }

    private void addSurveyNoise(SurveyBootstrap bootstrap) {
        Estimate ssb = bootstrap.estimate(Indicator.SSB, stock.years().last());
        Estimate fbar = bootstrap.estimate(Indicator.FBAR, stock.years().last());
        section.headline("Survey noise alone puts that spawning stock at " + Rounding.interval(ssb, units.biomass())
                + ", and the fishing mortality at " + Words.rate(fbar.low()) + " to "
                + Words.rate(fbar.high()) + " (95 % intervals from "
                + Words.count(bootstrap.converged(), "replicate")
                + "). This is conditional on exact catches and natural mortality, so the real uncertainty is larger.");
    }

    /** For a VPA from terminal Fs. */
    public static AssessmentSection of(Assessment vpa, Units units) {
        AssessmentSection made = new AssessmentSection(vpa, Optional.empty(), "VPA", units);
        made.section.finding("The last years of a VPA mostly reflect the terminal Fs that it was given.");
        return made;
    }

    /** For a published N and F, with the SSB that was published beside them, if any. */
    public static AssessmentSection ofPublished(Assessment given, Optional<YearSeries> publishedSsb, Units units) {
        AssessmentSection made = new AssessmentSection(given, Optional.empty(), "Published assessment", units);
        made.section.finding(
                "N and F are taken as they are. Skrei estimates nothing here, and cannot say how certain they are.");
        publishedSsb.ifPresent(ssb -> PublishedSsb.addTo(made.section, given.stock(), ssb, units));
        return made;
    }

    public static AssessmentSection of(Separable separable, Units units) {
        AssessmentSection made =
                new AssessmentSection(separable.assessment(), Optional.empty(), "Separable VPA", units);
        CatchDiagnostics.addSeparable(made.section, separable.fit());
        return made;
    }

    public static AssessmentSection of(Xsa xsa, Optional<SurveyBootstrap> bootstrap, Units units) {
        AssessmentSection made = new AssessmentSection(xsa.assessment(), bootstrap, "XSA", units);
        new SurveyDiagnostics(xsa).addTo(made.section);
        return made;
    }

    /** With cannibalism inside, set beside the XSA that ignores it. */
    public static AssessmentSection of(CannibalXsa joint, Optional<SurveyBootstrap> bootstrap, Units units) {
        AssessmentSection made =
                new AssessmentSection(joint.xsa().assessment(), bootstrap, "XSA with cannibalism", units);
        new CannibalismEffect(new FittedCannibalXsa(joint), new FittedXsa(joint.withoutCannibalism()), units)
                .addTo(made.section, "XSA", joint.rounds());
        new SurveyDiagnostics(joint.xsa()).addTo(made.section);
        return made;
    }

    /** Adds Mohn's rho, judged by the bounds for this lifespan. */
    public AssessmentSection withRetrospective(Retrospective retrospective, Retrospective.Lifespan lifespan) {
        Reruns.addRetrospective(section, retrospective, lifespan, units);
        return this;
    }

    /** Adds the runs without one fleet each, and those with other settings. */
    public AssessmentSection withReruns(List<Rerun> withoutFleets, List<Rerun> withOtherSettings) {
        Reruns.addReruns(section, "One fleet left out", "leave_one_out", stock, withoutFleets, units);
        Reruns.addReruns(section, "Other settings", "other_settings", stock, withOtherSettings, units);
        return this;
    }

    /** Ends with the checks on the catch, against the reported catch where there is one. */
    public Section build(Optional<YearSeries> reportedCatch) {
        Section.Builder whole = section.build().toBuilder();
        CatchDiagnostics.addCatchChecks(whole, stock, reportedCatch, units);
        return whole.build();
    }
}
