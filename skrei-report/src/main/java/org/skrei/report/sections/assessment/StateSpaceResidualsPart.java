package org.skrei.report.sections.assessment;

import java.util.List;
import org.skrei.Range;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.StateSpaceFit;
import org.skrei.statespace.StateSpaceResiduals;
import org.skrei.stock.AgeTable;

/** The residuals of a state-space fit, as charts and tables. */
final class StateSpaceResidualsPart {
    private static final String KIND = "Standardised residual";

    private final StateSpaceFit fit;

    StateSpaceResidualsPart(StateSpaceFit fit) {
        this.fit = fit;
    }

    void addTo(Section.Builder section, List<AgeTable> oneStepAhead, StateSpaceResiduals.ProcessErrors process) {
        section.diagnostics("Residuals")
                .paragraph("A one-step-ahead residual compares an observation with what all earlier ones predict. A"
                        + " process residual is the step that N or F took beyond the model's, in one random draw of the"
                        + " states. If the model is right, both are independent and standard normal.");
        Table.Builder table = Table.builder("residuals", "One-step-ahead residuals", Table.Shown.FILE)
                .column("fleet", "Fleet")
                .column("year", "Year")
                .column("age", "Age")
                .column("residual", "Residual");
        for (int number : new Range(1, oneStepAhead.size())) {
            AgeTable residuals = oneStepAhead.get(number - 1);
            section.add(chart(fit.data().fleets().get(number - 1), residuals));
            for (int year : residuals.years()) {
                residuals.ages().stream()
                        .filter(age -> !Double.isNaN(residuals.get(year, age)))
                        .forEach(age -> table.row(number, year, age, residuals.get(year, age)));
            }
        }
        section.add(Bubbles.of("Process residuals: numbers", "a number", KIND, process.numbers()))
                .add(Bubbles.of(
                        "Process residuals: fishing mortality", "a step in F", KIND, process.fishingMortality()))
                .add(table.build())
                .add(process(process));
    }

    private static Chart chart(Fleet fleet, AgeTable residuals) {
        String title = "Residuals: " + SurveyDiagnostics.shortName(fleet.name());
        if (fleet.kind() != Fleet.Kind.BIOMASS) {
            return Bubbles.of(title, fleet.kind() == Fleet.Kind.CATCH ? "a catch" : "an index", KIND, residuals);
        }
        Range years = residuals.years();
        return new Chart(
                title,
                "Long runs on one side of zero are a misfit.",
                Axis.years(),
                Axis.of(KIND, ""),
                Layer.bars(KIND, years.values(), years.map(year -> residuals.get(year, Fleet.BIOMASS_AGE))));
    }

    private static Table process(StateSpaceResiduals.ProcessErrors errors) {
        Table.Builder table = Table.builder("process_residuals", "Process residuals", Table.Shown.FILE)
                .column("year", "Year")
                .column("age", "Age")
                .column("n", "Of ln N")
                .column("f", "Of ln F");
        AgeTable numbers = errors.numbers();
        for (int year : numbers.years()) {
            for (int age : numbers.ages()) {
                table.row(
                        year,
                        age,
                        numbers.get(year, age),
                        errors.fishingMortality().at(year, age));
            }
        }
        return table.build();
    }
}
