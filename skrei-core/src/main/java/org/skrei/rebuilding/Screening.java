package org.skrei.rebuilding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.skrei.InputException;
import org.skrei.MonteCarlo;
import org.skrei.Progress;
import org.skrei.stock.BiomassSeries;

/** The rebuilding analysis of many stocks, in the order given. Each has a result or the reason for having none. */
public record Screening(List<Entry> entries) {
    public Screening {
        entries = List.copyOf(entries);
    }

    /** What became of one stock. */
    public sealed interface Entry {
        String stock();
    }

    /** A stock with a result. */
    public record Answered(String stock, Rebuilding result) implements Entry {}

    /** A stock without one. */
    public record Refused(String stock, Obstacle obstacle, String reason) implements Entry {}

    /** Why the screening gives no answer: present if no stock has a result. */
    public Optional<String> refusal() {
        if (entries.stream().anyMatch(Answered.class::isInstance)) {
            return Optional.empty();
        }
        return Optional.of("None of the stocks has a result. The first reason: "
                + (entries.isEmpty() ? "there are no stocks." : ((Refused) entries.get(0)).reason()));
    }

    /**
     * Analyses the stocks in parallel, and reports progress by stock. Each gets the result that it would get alone.
     *
     * @param stocks the series by name; a supplier may throw an {@link InputException}, which stops only its stock
     */
    public static Screening of(
            Map<String, Supplier<BiomassSeries>> stocks,
            GrowthSettings growth,
            ProjectionSettings settings,
            MonteCarlo monteCarlo) {
        List<Map.Entry<String, Supplier<BiomassSeries>>> all = List.copyOf(stocks.entrySet());
        MonteCarlo alone = new MonteCarlo(monteCarlo.seed(), 1, Progress.SILENT);
        return new Screening(monteCarlo.map(all.size(), index -> {
            String name = all.get(index).getKey();
            try {
                BiomassSeries series = all.get(index).getValue().get();
                return new Answered(name, new Rebuilding(Optional.of(series), growth, settings, alone));
            } catch (UndeterminedException e) {
                return new Refused(name, e.obstacle(), e.reason());
            } catch (InputException e) {
                return new Refused(name, Obstacle.BAD_INPUT, e.problems().get(0));
            }
        }));
    }
}
