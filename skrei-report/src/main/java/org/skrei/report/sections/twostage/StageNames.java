package org.skrei.report.sections.twostage;

import org.skrei.InputException;

/** What the two stages, or species, are called in findings and charts. The columns of the tables keep their keys. */
public record StageNames(String mature, String immature) {
    public static final StageNames DEFAULT = new StageNames("mature", "immature");

    public StageNames {
        if (mature.isBlank() || immature.isBlank() || mature.equals(immature)) {
            throw InputException.about("stage-names", "needs two different names, as in adult,juvenile.");
        }
    }
}
