package org.skrei.stock.internal;

import java.util.List;
import java.util.Optional;
import org.skrei.internal.Words;
import org.skrei.stock.Stock;
import org.skrei.stock.Survey;

/** Survey values from after the last catch, which XSA cannot use. */
public final class LaterSurveys {
    private LaterSurveys() {}

    public static Optional<String> warning(Stock stock, List<Survey> surveys) {
        int next = stock.years().last() + 1;
        List<String> later = surveys.stream()
                .filter(survey -> survey.index().ages().stream()
                        .anyMatch(age -> survey.index().at(next, age) > 0))
                .map(survey -> Words.quote(survey.name()))
                .toList();
        return later.isEmpty()
                ? Optional.empty()
                : Optional.of("XSA cannot use the " + next + " values of " + Words.some(later)
                        + ", because the catch ends in " + (next - 1)
                        + ". They would change the quota. The state-space method can use them.");
    }
}
