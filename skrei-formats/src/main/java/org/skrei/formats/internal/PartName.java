package org.skrei.formats.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the name of a file or sheet says that it holds, as {@code GOMCOD_cn} or {@code catage 2019} do.
 *
 * @param name the one of the part's names that stands in it
 * @param prefix the words before that
 * @param suffix the words after it
 */
public record PartName(Part part, String name, String prefix, String suffix) {
    /** The best name first: a bare one, then one with a prefix alone. */
    public static final Comparator<PartName> PLAINEST = Comparator.comparing((PartName each) -> !each.suffix.isEmpty())
            .thenComparing(each -> !each.prefix.isEmpty());

    private static final Pattern SURVEY =
            Pattern.compile("(?:surveys?|index|indices|idx|cpue|lpue|tun|tuning|i?bts|bits|acoustic)(?:q?\\d+)?");

    /** A word that makes the table something else than its part. */
    private static final Pattern OTHER = Pattern.compile(
            "sd|se|cv|var|log|lo|hi|low|high|lower|upper|pred|predicted|fit|fitted|res|resid|residuals|cohorts?|length|terminal");

    /** These stand in many names, so they count only at the end of one. */
    private static final Pattern COMMON =
            Pattern.compile(".{1,2}|catch(es)?|landings|discards|weights?|numbers|west|harvest|mat");

    private static final int MOST_WORDS = 20;
    private static final Map<String, Part> PARTS = Stream.of(Part.values())
            .flatMap(part -> part.names().stream().map(name -> Map.entry(name, part)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    public static Optional<PartName> of(Path file) {
        return of(stem(file));
    }

    public static Optional<PartName> of(String stem) {
        List<String> words = words(stem);
        if (isSurvey(stem) || words.stream().anyMatch(OTHER.asMatchPredicate())) {
            return Optional.empty();
        }
        PartName best = null;
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= words.size(); to++) {
                String name = String.join("", words.subList(from, to));
                String suffix = String.join(" ", words.subList(to, words.size()));
                Optional<Part> part = Optional.ofNullable(PARTS.get(name));
                if (part.isPresent()
                        && (suffix.matches("[\\d ]*") || !COMMON.matcher(name).matches())
                        && (best == null || name.length() >= best.name.length())) {
                    best = new PartName(part.get(), name, String.join(" ", words.subList(0, from)), suffix);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether the name is that of a survey or another index. */
    public static boolean isSurvey(String stem) {
        return words(stem).stream().anyMatch(SURVEY.asMatchPredicate());
    }

    /** The name of a file without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** Whether another name has the same words around its part, and so belongs to the same stock. */
    public boolean isLike(PartName other) {
        return prefix.equals(other.prefix) && suffix.equals(other.suffix);
    }

    /** In lower case, without the punctuation between them. */
    public static List<String> words(String stem) {
        return Arrays.stream(stem.toLowerCase(Locale.ROOT).split("[^\\p{L}\\d]+", MOST_WORDS))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
