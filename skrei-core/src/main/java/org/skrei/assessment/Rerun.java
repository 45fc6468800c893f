package org.skrei.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.NoAnswerException;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Survey;

/**
 * An XSA run again with one thing changed.
 *
 * @param change what was changed, such as "without IBTS" or "with `plateau-age` 6"
 * @param stock empty if that gives no answer
 */
public record Rerun(String change, Optional<AssessedStock> stock) {
    /** A choice that moves the last SSB by more than this share is worth a warning. */
    private static final double DECISIVE = 0.25;

    /** A warning if the change leaves no answer, or moves the last spawning stock far from the assessment's. */
    public Optional<String> warning(AssessedStock assessed) {
        int last = assessed.years().last();
        if (stock.isEmpty()) {
            return Optional.of("Run " + change + ", the XSA gives no answer.");
        }
        double moved = stock.get().ssb(last) / assessed.ssb(last) - 1;
        return Math.abs(moved) > DECISIVE
                ? Optional.of("Run " + change + ", the XSA puts the spawning stock " + Words.percent(Math.abs(moved))
                        + (moved > 0 ? " higher" : " lower") + " in " + last
                        + ". The result rests heavily on that choice.")
                : Optional.empty();
    }

    /** One for each fleet that the XSA used; none if it used only one. */
    public static List<Rerun> withoutEachFleet(Xsa xsa) {
        List<Integer> used = xsa.catchabilities().stream()
                .map(Catchability::fleet)
                .distinct()
                .toList();
        return used.size() < 2
                ? List.of()
                : used.stream()
                        .map(fleet -> {
                            List<Survey> others = new ArrayList<>(xsa.surveys());
                            return of(
                                    "without "
                                            + Words.quote(
                                                    others.remove((int) fleet).name()),
                                    xsa,
                                    others,
                                    xsa.settings());
                        })
                        .toList();
    }

    /** With the two settings that most often decide the level of the stock: a younger plateau, and stronger F shrinkage. */
    public static List<Rerun> withOtherSettings(Xsa xsa) {
        XsaSettings settings = xsa.settings();
        List<Rerun> reruns = new ArrayList<>();
        int plateau = settings.plateauAge().orElseThrow();
        int youngest = xsa.surveys().stream()
                .mapToInt(survey -> survey.index().ages().first())
                .filter(age -> age <= plateau)
                .max()
                .orElse(plateau);
        int lower = IntStream.of(
                        plateau - 2,
                        youngest,
                        settings.powerAge().orElse(-1) + 1,
                        xsa.stock().fbarAges().first())
                .max()
                .orElseThrow();
        if (lower < plateau) {
            reruns.add(of("with `plateau-age` " + lower, xsa, xsa.surveys(), settings.withPlateauAge(lower)));
        }
        double se = settings.shrinkF() ? settings.shrinkSe() / 2 : settings.shrinkSe();
        reruns.add(of(
                "with " + (settings.shrinkF() ? "" : "`shrink-f` ") + "`shrink-se` " + Words.exact(se),
                xsa,
                xsa.surveys(),
                settings.withShrinkF(true).withShrinkSe(se)));
        return reruns;
    }

    private static Rerun of(String change, Xsa xsa, List<Survey> surveys, XsaSettings settings) {
        try {
            return new Rerun(
                    change,
                    Optional.of(
                            Xsa.assess(xsa.stock().stock(), surveys, xsa.stock().fbarAges(), settings)
                                    .stock()));
        } catch (NoAnswerException e) {
            return new Rerun(change, Optional.empty());
        }
    }
}
