package org.skrei.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.skrei.NoAnswerException;
import org.skrei.Warning;
import org.skrei.assessment.internal.FittedXsa;
import org.skrei.assessment.internal.Refits;
import org.skrei.assessment.internal.SsbPeak;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Survey;

/**
 * An assessment run again with one thing changed.
 *
 * @param change what was changed, such as "without IBTS" or "with `plateau-age` 6"
 * @param stock empty if that gives no answer
 */
public record Rerun(String change, Optional<AssessedStock> stock) {
    /** A choice that moves SSB by more than this share is worth a warning. */
    private static final double DECISIVE = 0.25;

    /** A warning if the change leaves no answer, or moves the spawning stock of any year far from the assessment's. */
    public Optional<String> warning(AssessedStock assessed) {
        return rankedWarning(assessed).map(Warning::text);
    }

    /**
     * The same with its rank. The forecast starts from the last year, and the stock's standing is measured against its
     * peak. The other years enter the recruitment curve and the two-stage fit.
     */
    public Optional<Warning> rankedWarning(AssessedStock assessed) {
        String lead = "Run " + change + ", the assessment ";
        if (stock.isEmpty()) {
            return Optional.of(Warning.minor(lead + "gives no answer."));
        }
        int last = assessed.years().last();
        int peak = SsbPeak.of(assessed).year();
        List<String> used = IntStream.of(last, peak)
                .distinct()
                .filter(year -> moves(assessed, year))
                .mapToObj(year -> Words.percent(Math.abs(shift(assessed, year)))
                        + (shift(assessed, year) > 0 ? " higher" : " lower")
                        + (year == last ? " in " : " at its peak in ")
                        + year)
                .toList();
        if (!used.isEmpty()) {
            return Optional.of(Warning.major("The spawning stock comes out " + Words.list(used)
                    + " if the assessment is run " + change + ". The result depends strongly on that choice."));
        }
        List<Integer> others = assessed.years().stream()
                .filter(year -> moves(assessed, year))
                .boxed()
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.minor(lead + "moves the spawning stock by over a quarter in " + Words.runs(others)
                        + ". Recruitment curves and the two-stage fit use those years."));
    }

    /** Whether the change moves the spawning stock of this year far. */
    public boolean moves(AssessedStock assessed, int year) {
        return Math.abs(shift(assessed, year)) > DECISIVE;
    }

    private double shift(AssessedStock assessed, int year) {
        return stock.filter(other -> other.years().contains(year))
                .map(other -> other.ssb(year) / assessed.ssb(year) - 1)
                .orElse(Double.NaN);
    }

    /** One for each fleet that the XSA used; none if it used only one. */
    public static List<Rerun> withoutEachFleet(Xsa xsa) {
        return Refits.withoutEachSurvey(new FittedXsa(xsa), Refits.ONE_THREAD);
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
