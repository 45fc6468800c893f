package org.skrei.report.sections.twostage;

import java.util.List;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.sections.twostage.internal.Wording;
import org.skrei.symbiosis.Simulation;
import org.skrei.symbiosis.Simulation.Year;

/** The stock under a schedule of the user's. */
final class SchedulePart {
    private SchedulePart() {}

    static void add(Section.Builder section, Simulation run, Wording words) {
        List<Year> years = run.years();
        double[] at = Wording.each(years, Year::year);
        Table.Builder table = Table.builder("simulation", "The schedule by year", Table.Shown.DETAIL)
                .column("year", "Year")
                .column("mature", words.mature(), words.unit())
                .column("immature", words.immature(), words.unit())
                .column("f_mature", "f")
                .column("f_immature", "α·f")
                .column("catch_mature", words.mature() + " catch", words.unit())
                .column("catch_immature", words.immature() + " catch", words.unit())
                .column("eaten", "Eaten", words.unit());
        for (Year year : years) {
            table.row(
                    year.year(),
                    year.stock().mature(),
                    year.stock().immature(),
                    year.onMature(),
                    year.onImmature(),
                    year.matureCatch(),
                    year.immatureCatch(),
                    year.eaten());
        }
        section.finding("The schedule leaves " + words.stock(run.end()) + " at the start of "
                        + (years.get(0).year() + years.size()) + ".")
                .warnings(run.warnings())
                .heading("The schedule")
                .add(new Chart(
                        "Biomass under the schedule",
                        "",
                        Axis.years(),
                        Axis.of("Biomass", words.unit()),
                        Layer.line(
                                words.mature(),
                                at,
                                Wording.each(years, year -> year.stock().mature())),
                        Layer.line(
                                words.immature(),
                                at,
                                Wording.each(years, year -> year.stock().immature()))))
                .add(new Chart(
                        "Catch under the schedule",
                        "",
                        Axis.years(),
                        Axis.of("Catch", words.unit()),
                        Layer.stackedBars(words.mature(), at, Wording.each(years, Year::matureCatch)),
                        Layer.stackedBars(words.immature(), at, Wording.each(years, Year::immatureCatch))))
                .add(table.build());
    }
}
