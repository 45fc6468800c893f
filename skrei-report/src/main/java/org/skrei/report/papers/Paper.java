package org.skrei.report.papers;

import java.util.List;
import org.skrei.report.Chart;

/** One paper that can be recomputed. */
interface Paper {
    /** As its exhibits name them. */
    String authors();

    String title();

    /** What the recomputation starts from. */
    String inputs();

    void compute(ComputedValues values);

    /** Its figures, redrawn. */
    List<Chart> figures();
}
