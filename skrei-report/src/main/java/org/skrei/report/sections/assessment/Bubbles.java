package org.skrei.report.sections.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.skrei.internal.Words;
import org.skrei.report.Axis;
import org.skrei.report.Chart;
import org.skrei.report.Layer;
import org.skrei.stock.AgeTable;

/** Residuals by year and age as a bubble plot. */
final class Bubbles {
    private Bubbles() {}

    static Chart of(String title, String what, AgeTable residuals) {
        return of(title, what, "Log residual", residuals);
    }

    /** With a name for the kind of residual. */
    static Chart of(String title, String what, String kind, AgeTable residuals) {
        List<int[]> cells = new ArrayList<>();
        for (int year : residuals.years()) {
            residuals.ages().stream()
                    .filter(age -> !Double.isNaN(residuals.get(year, age)))
                    .forEach(age -> cells.add(new int[] {year, age}));
        }
        double[] sizes = cells.stream()
                .mapToDouble(cell -> residuals.get(cell[0], cell[1]))
                .toArray();
        String caption = "Filled: " + what + " above the model. Hollow: below. The largest is "
                + Words.rate(Arrays.stream(sizes).map(Math::abs).max().orElse(0))
                + ". Rows, columns or diagonals of one kind are a misfit.";
        return new Chart(
                title,
                caption,
                Axis.years(),
                Axis.ages(),
                Layer.bubbles(
                        kind,
                        cells.stream().mapToDouble(cell -> cell[0]).toArray(),
                        cells.stream().mapToDouble(cell -> cell[1]).toArray(),
                        sizes));
    }
}
