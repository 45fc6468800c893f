package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.skrei.Warning;
import org.skrei.internal.Words;

/** What a reader of the catch scenarios must be told. */
final class CatchTableChecks {
    /** Landings and discards that miss the catch by this share point to weights that disagree. */
    private static final double MISMATCH = 0.05;

    /** A catch of this many times the last is another fishery than the one that was assessed. */
    private static final double LEAP = 3;

    private CatchTableChecks() {}

    static List<Warning> of(CatchTable table) {
        List<Warning> warnings = new ArrayList<>(table.forecast().warningsOfScale(table.rules()));
        warnings.addAll(table.points().warningsOfOrder());
        table.forecast().model().warnings().forEach(text -> warnings.add(Warning.minor(text)));
        for (CatchTable.Row row : table.rows()) {
            CatchOption option = row.option();
            if (option.shortfall() > 0) {
                String text = "The target of " + Words.quote(option.basis()) + ", "
                        + Words.number(option.catches() + option.shortfall()) + ", cannot be met: even F = "
                        + Words.rate(option.fbar()) + " takes only " + Words.number(option.catches()) + ".";
                warnings.add(
                        table.advised().filter(row::equals).isPresent() ? Warning.critical(text) : Warning.minor(text));
            }
        }
        belowBlim(table).ifPresent(warnings::add);
        table.advised()
                .map(row -> 1 + row.option().catchChange())
                .filter(times -> times > LEAP)
                .ifPresent(times -> warnings.add(Warning.major("The advised catch is " + Words.significant(times, 2)
                        + " times that of " + table.forecast().model().firstYear()
                        + ". The recent selection may not hold"
                        + " for so much more fishing. A rule with max-change takes smaller steps.")));
        table.rules().stream()
                .filter(rule -> rule.isIces() && rule.blim().isEmpty())
                .findFirst()
                .ifPresent(rule -> warnings.add(Warning.major("The rule " + Words.quote(rule.name())
                        + " has no Blim, so it cannot cut the catch of a depleted stock as ICES does. Give `blim`.")));
        Projector fleet = new Projector(table.forecast().model());
        double caught = fleet.fish(
                table.forecast().quotaYearNumbers(), table.forecast().model().statusQuoF());
        double sum = (fleet.landings() + fleet.discards()) / caught;
        if (Math.abs(sum - 1) > MISMATCH) {
            warnings.add(
                    Warning.minor(
                            "By their own weights at age, landings and discards sum to " + Words.percent(sum)
                                    + " of the catch. The table gives the discards as the catch less the landings. Check the three weights."));
        }
        return warnings;
    }

    /** It is critical only if the advice itself fishes a stock that ends below Blim. */
    private static Optional<Warning> belowBlim(CatchTable table) {
        double blim = table.points().value(IcesPoints.Name.BLIM);
        List<CatchTable.Row> below = table.rows().stream()
                .filter(row -> row.option().nextSsb() < blim)
                .toList();
        if (below.isEmpty()) {
            return Optional.empty();
        }
        boolean all = below.size() == table.rows().size();
        String text = "The spawning stock of " + (table.forecast().quotaYear() + 1) + " is below Blim, "
                + Words.number(blim) + ", under "
                + (all
                        ? "every option"
                        : Words.some(below.stream()
                                .map(row -> Words.quote(row.option().basis()))
                                .toList()))
                + ".";
        boolean advised = table.advised()
                .filter(row -> below.contains(row) && row.option().catches() > 0)
                .isPresent();
        return Optional.of(advised ? Warning.critical(text) : all ? Warning.major(text) : Warning.minor(text));
    }
}
