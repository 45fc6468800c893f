package org.skrei.formats.stock.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.formats.internal.Part;
import org.skrei.formats.internal.PartName;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockParts;
import org.skrei.internal.Problems;
import org.skrei.internal.Words;

/** The files or sheets that hold one quantity each and say which by their names, as those of the ICES TAF do. */
final class NamedTables {
    private record Named(Source source, PartName name) {}

    private static final List<Part> COUNTS = List.of(Part.CATCH_NUMBERS, Part.LANDED_NUMBERS, Part.NUMBERS);

    private final Map<Part, List<Named>> byAge = new EnumMap<>(Part.class);
    private final List<Named> yearly = new ArrayList<>();

    NamedTables(List<Source> sources) {
        for (Source source : sources) {
            PartName.of(source.stem()).ifPresent(name -> {
                Optional<Part> part = name.part().byAge();
                // A table that has the TAF's name is that table, and what is wrong with it must be heard.
                boolean isTaf = name.name().equals(name.part().names().get(0))
                        && !name.part().isYearly()
                        && name.suffix().isEmpty();
                if (part.isPresent() && (isTaf || WideTable.isByAge(source) || isDamaged(source, name))) {
                    byAge.computeIfAbsent(part.get(), unused -> new ArrayList<>())
                            .add(new Named(source, name));
                } else if (name.part().isYearly()) {
                    yearly.add(new Named(source, name));
                }
            });
        }
        // Beside a catch, and with nothing else on landings, latage is the length at age.
        if (!byAge.containsKey(Part.DISCARDED_NUMBERS)
                && !byAge.containsKey(Part.LANDED_WEIGHT)
                && (byAge.containsKey(Part.CATCH_NUMBERS) || byAge.containsKey(Part.NUMBERS))) {
            byAge.remove(Part.LANDED_NUMBERS);
        }
    }

    /** To pass over such a table would let another stand in for it. A catch is missed in any case. */
    private static boolean isDamaged(Source source, PartName name) {
        return !name.part().isYearly()
                && name.part() != Part.CATCH_NUMBERS
                && name.part() != Part.LANDED_NUMBERS
                && source.fault().isPresent();
    }

    /** Whether there are numbers of fish, without which the other tables make no stock. */
    boolean countFish() {
        return COUNTS.stream().anyMatch(byAge::containsKey);
    }

    /** Whether there is a table with the TAF's name for the catch. */
    boolean haveCatage() {
        return byAge.getOrDefault(Part.CATCH_NUMBERS, List.of()).stream()
                .anyMatch(named -> named.name.name().equals("catage"));
    }

    /** Reads the parts that the stock still lacks, and returns the sources of them. */
    List<Source> read(String place, StockParts parts, ReadLog log) {
        List<Source> used = new ArrayList<>();
        Problems problems = new Problems();
        Optional<PartName> like = COUNTS.stream()
                .flatMap(part -> byAge.getOrDefault(part, List.of()).stream())
                .map(Named::name)
                .min(PartName.PLAINEST);
        boolean hasCatch = byAge.containsKey(Part.CATCH_NUMBERS) || parts.has(Part.CATCH_NUMBERS);
        byAge.forEach((part, candidates) -> {
            if (parts.has(part)) {
                return;
            }
            if (part.quantity().isPresent() || !hasCatch) {
                problems.attempt(() -> best(candidates, like, place, log)).ifPresent(source -> {
                    used.add(source);
                    problems.attempt(() -> WideTable.read(source, log))
                            .ifPresent(table -> parts.put(part, table, source.title()));
                });
            } else {
                Source source = candidates.stream().min(order(like)).orElseThrow().source;
                used.add(source);
                parts.offer(part, () -> WideTable.read(best(candidates, like, place, log), log), source.title());
            }
        });
        problems.throwIfAny();
        yearly.stream()
                .sorted(order(like))
                .filter(named -> YearlyTables.read(named.source, named.name.part(), parts, log))
                .forEach(named -> used.add(named.source));
        return used;
    }

    /** Reads only the published SSB and the ages of Fbar, and returns the names of their tables. */
    List<String> readResults(StockParts parts, ReadLog log) {
        return yearly.stream()
                .sorted(order(Optional.empty()))
                .filter(named -> named.name.part() == Part.SSB || named.name.part() == Part.FBAR)
                .filter(named -> YearlyTables.read(named.source, named.name.part(), parts, log))
                .map(named -> named.source.title())
                .toList();
    }

    /** The TAF's own name first, then one that goes with the catch, then the plainest. */
    private static Comparator<Named> order(Optional<PartName> like) {
        return Comparator.comparing(
                        (Named named) -> !like.map(named.name::isLike).orElse(true))
                .thenComparing(Named::name, PartName.PLAINEST)
                .thenComparing(named ->
                        !named.name.name().equals(named.name.part().names().get(0))
                                || named.name.part().isYearly());
    }

    private static Source best(List<Named> candidates, Optional<PartName> like, String place, ReadLog log) {
        List<Named> sorted = candidates.stream().sorted(order(like)).toList();
        Source first = sorted.get(0).source;
        if (sorted.size() > 1) {
            boolean counts = COUNTS.contains(sorted.get(0).name.part().byAge().orElseThrow());
            if (order(counts ? Optional.empty() : like).compare(sorted.get(0), sorted.get(1)) == 0) {
                throw new InputException(place + " has both " + first.title() + " and "
                        + sorted.get(1).source.title() + ". Keep one of them there.");
            }
            log.warn(place + " has several tables of "
                    + sorted.get(0).name.part().label() + ". " + first.title()
                    + " is used, and "
                    + Words.some(sorted.stream()
                            .skip(1)
                            .map(named -> named.source.title())
                            .toList())
                    + " not.");
        }
        return first;
    }
}
