package org.skrei.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.skrei.Warning;

/**
 * The few warnings that a reader of the advice must see.
 *
 * @param shown the first sentence of each, the most serious first
 * @param others how many more there are, of any rank
 */
public record LeadingWarnings(List<Warning> shown, int others) {
    private static final int MOST = 3;

    /** A quoted name, which may hold a full stop, or else the end of a sentence. */
    private static final Pattern QUOTE_OR_END = Pattern.compile("(?<!\\S)'.*?'(?!\\w)|(\\.) (?=[A-Z`])");

    private record Placed(Warning warning, long placeInStep) {}

    public static LeadingWarnings of(List<List<Warning>> byStep) {
        List<Warning> all = ranked(byStep);
        List<Warning> shown = all.stream()
                .filter(Warning::couldChangeAdvice)
                .map(warning -> new Warning(warning.rank(), firstSentence(warning.text())))
                .distinct()
                .limit(MOST)
                .toList();
        return new LeadingWarnings(shown, all.size() - shown.size());
    }

    /** Each warning once. Within a rank the steps take turns, so that one doubtful step cannot hide another. */
    public static List<Warning> ranked(List<List<Warning>> byStep) {
        List<Placed> all = new ArrayList<>();
        for (List<Warning> step : byStep) {
            Map<Warning.Rank, Long> counts = new EnumMap<>(Warning.Rank.class);
            step.forEach(warning -> all.add(new Placed(warning, counts.merge(warning.rank(), 1L, Long::sum))));
        }
        all.sort(Comparator.comparing((Placed each) -> each.warning().rank()).thenComparing(Placed::placeInStep));
        Map<String, Warning> distinct = new LinkedHashMap<>();
        all.forEach(each -> distinct.putIfAbsent(each.warning().text(), each.warning()));
        return List.copyOf(distinct.values());
    }

    public static String firstSentence(String text) {
        return QUOTE_OR_END
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null)
                .findFirst()
                .map(end -> text.substring(0, end.end(1)))
                .orElse(text);
    }
}
