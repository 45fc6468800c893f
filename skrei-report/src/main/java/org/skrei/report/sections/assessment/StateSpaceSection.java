package org.skrei.report.sections.assessment;

import java.util.List;
import java.util.Optional;
import org.skrei.Estimate;
import org.skrei.Range;
import org.skrei.assessment.Indicator;
import org.skrei.assessment.Retrospective;
import org.skrei.assessment.internal.StockIntervals;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.report.sections.internal.StockHistory;
import org.skrei.report.sections.internal.StockOutput;
import org.skrei.statespace.CannibalStateSpace;
import org.skrei.statespace.LeaveOneOut;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.StateSpaceResiduals;
import org.skrei.statespace.StateSpaceRetrospective;
import org.skrei.statespace.Summary;
import org.skrei.statespace.XsaComparison;
import org.skrei.statespace.internal.StateSpaceIntervals;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;

/** The section of {@code assess} for the state-space model: the stock's history, then whatever diagnostics are added. */
public final class StateSpaceSection {
    private final Section.Builder section = Section.builder("assess", "Assessment");
    private final StateSpaceFit fit;
    private final AssessedStock stock;
    private final Units units;

    private StateSpaceSection(StateSpaceFit fit, String method, Units units) {
        this.fit = fit;
        this.stock = fit.stock();
        this.units = units;
        Optional<StockIntervals> intervals = Optional.of(new StateSpaceIntervals(fit));
        String plus = fit.configuration().fleet(0).plusGroup() ? "+" : "";
        section.finding(method + " of " + fit.years() + ", ages " + fit.ages() + plus + ", with Fbar over ages "
                + stock.fbarAges() + ". It has " + Words.count(fit.parameterCount(), "parameter") + " and an AIC of "
                + Words.exact(Math.round(10 * fit.aic()) / 10.0) + ".");
        new StockHistory(stock, intervals, units).addTo(section);
        addUncertainty();
        StockOutput.addTo(section, fit.allYears(), fit.data().catchYears(), intervals, units);
    }

    public static StateSpaceSection of(StateSpaceFit fit, Units units) {
        StateSpaceSection made = new StateSpaceSection(fit, "State-space model", units);
        made.section.rankedWarnings(fit.warnings());
        new StateSpaceTables(fit, units).addTo(made.section);
        return made;
    }

    /** With cannibalism inside, set beside the fit that ignores it. */
    public static StateSpaceSection of(CannibalStateSpace joint, Units units) {
        StateSpaceSection made = new StateSpaceSection(joint.fit(), "State-space model with cannibalism", units);
        made.section.rankedWarnings(joint.warnings());
        joint.notes().forEach(made.section::note);
        made.section.note("The intervals, the retrospective and leave-one-out take M2 as known.");
        new CannibalismEffect(joint.asAssessment(), joint.withoutCannibalism().asAssessment(), units)
                .addTo(made.section, "state-space model", joint.rounds());
        new StateSpaceTables(joint.fit(), units).addTo(made.section);
        return made;
    }

    private void addUncertainty() {
        int last = stock.years().last();
        Estimate ssb = fit.estimate(Summary.SSB, last);
        Estimate fbar = fit.estimate(Summary.FBAR, last);
        String text = ssb.hasInterval() && fbar.hasInterval()
                ? "The 95 % intervals are " + Rounding.interval(ssb, units.biomass()) + " for that spawning stock, and "
                        + Words.rate(fbar.low()) + " to " + Words.rate(fbar.high()) + " for the fishing mortality."
                : "The fit gives no intervals.";
        if (fit.years().last() > last) {
            text += " The surveys of " + (last + 1) + " put that year's spawning stock at "
                    + Rounding.withInterval(fit.estimate(Summary.SSB, last + 1), units.biomass()) + ".";
        }
        section.headline(text)
                .note("The catch in the results is the model's estimate. The reported catch is in catch_fit.csv.");
    }

    /** Adds the one-step-ahead residuals of each fleet, and the process residuals. */
    public StateSpaceSection withResiduals(List<AgeTable> oneStepAhead, StateSpaceResiduals.ProcessErrors process) {
        new StateSpaceResidualsPart(fit).addTo(section, oneStepAhead, process);
        return this;
    }

    /** Adds Mohn's rho, judged by the bounds for this lifespan. */
    public StateSpaceSection withRetrospective(StateSpaceRetrospective retrospective, Retrospective.Lifespan lifespan) {
        Reruns.addRetrospective(section, retrospective.asRetrospective(), lifespan, units);
        return this;
    }

    public StateSpaceSection withLeaveOneOut(List<LeaveOneOut> runs) {
        Reruns.addReruns(
                section,
                "One fleet left out",
                "leave_one_out",
                stock,
                runs.stream().map(run -> run.asRerun(fit)).toList(),
                units);
        return this;
    }

    public StateSpaceSection withXsa(XsaComparison comparison) {
        comparison
                .xsa()
                .ifPresentOrElse(
                        this::addXsa, () -> section.note("There is no comparison with XSA. " + comparison.obstacle()));
        return this;
    }

    private void addXsa(AssessedStock xsa) {
        Range years = xsa.years();
        int last = years.last();
        section.finding("An XSA of the same data, with its default settings, has a spawning stock of "
                        + Rounding.text(xsa.ssb(last), units.biomass()) + " and a fishing mortality of "
                        + Words.rate(xsa.fbar(last)) + " in " + last + ".")
                .diagnostics("Comparison with XSA");
        Table.Builder table = Table.builder("xsa_comparison", "The state-space model and XSA", Table.Shown.FILE)
                .column("quantity", "Quantity")
                .column("year", "Year")
                .column("state_space", "State-space")
                .column("xsa", "XSA");
        for (Indicator indicator : Indicator.values()) {
            section.add(new Chart(
                    "Two methods: " + StockHistory.name(indicator),
                    "XSA takes the catch as exact, and cannot use indices of biomass or a survey after the last catch.",
                    Axis.years(),
                    StockHistory.axis(indicator, stock, units),
                    Layer.line("State-space", years.values(), years.map(year -> indicator.of(stock, year))),
                    Layer.line("XSA", years.values(), years.map(year -> indicator.of(xsa, year)))));
            years.forEach(year ->
                    table.row(StockHistory.key(indicator), year, indicator.of(stock, year), indicator.of(xsa, year)));
        }
        section.add(table.build());
    }

    public Section build() {
        return section.build();
    }
}
