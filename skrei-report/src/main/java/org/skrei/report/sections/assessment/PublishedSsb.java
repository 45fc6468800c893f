package org.skrei.report.sections.assessment;

import org.skrei.Range;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.report.Section;
import org.skrei.report.Table;
import org.skrei.report.Units;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.YearSeries;

/** The SSB that N, the weights and maturity give, beside the one that was published with them. */
final class PublishedSsb {
    private PublishedSsb() {}

    static void addTo(Section.Builder section, AssessedStock stock, YearSeries published, Units units) {
        Range years = stock.years();
        Table.Builder table = Table.builder("published_ssb", "SSB beside the published one", Table.Shown.FILE)
                .column("year", "Year")
                .column("ssb", "SSB", units.biomassLabel())
                .column("published", "Published")
                .column("ratio", "Ratio");
        years.forEach(
                year -> table.row(year, stock.ssb(year), published.get(year), stock.ssb(year) / published.get(year)));
        section.heading("Comparison with the published SSB")
                .add(new Chart(
                        "SSB beside the published one",
                        "The line is N times stock weight times maturity, from the tables that were read.",
                        Axis.years(),
                        Axis.of("SSB", units.biomassLabel()),
                        Layer.line("From the tables", years.values(), years.map(stock::ssb)),
                        Layer.points("Published", years.values(), years.map(published::get))))
                .add(table.build());
    }
}
