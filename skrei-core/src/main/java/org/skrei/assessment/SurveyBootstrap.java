package org.skrei.assessment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.Estimate;
import org.skrei.Limit;
import org.skrei.MonteCarlo;
import org.skrei.assessment.internal.ResampledSurveys;
import org.skrei.internal.Checks;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockReplicates;
import org.skrei.stock.Survey;

/**
 * Intervals from refitting an XSA to surveys rebuilt from its own residuals. They are conditional on exact catches
 * and natural mortality, and on the settings.
 */
public final class SurveyBootstrap {
    private record Replicate(Map<Indicator, double[]> series, Optional<StageSeries> stages) {}

    private final AssessedStock fitted;
    private final List<Replicate> replicates;
    private final int failed;

    private SurveyBootstrap(AssessedStock fitted, List<Replicate> replicates, int failed) {
        this.fitted = fitted;
        this.replicates = replicates;
        this.failed = failed;
    }

    public static SurveyBootstrap of(Xsa xsa, int count, MonteCarlo monteCarlo) {
        return of(
                xsa,
                count,
                monteCarlo,
                surveys -> xsa.refit(xsa.stock().stock(), surveys).stock());
    }

    /** With M2 estimated anew in each replicate; stomachs and rations count as exact. */
    public static SurveyBootstrap of(CannibalXsa joint, int count, MonteCarlo monteCarlo) {
        return of(
                joint.xsa(),
                count,
                monteCarlo,
                surveys ->
                        joint.refit(joint.xsa().stock().years(), surveys).xsa().stock());
    }

    static SurveyBootstrap of(Xsa xsa, int count, MonteCarlo monteCarlo, Function<List<Survey>, AssessedStock> method) {
        Checks.atLeast(1, count, "`bootstrap`");
        Limit.REPLICATES.check(count, "`bootstrap`");
        Limit.CELLS.check((long) count * xsa.stock().years().size(), "`bootstrap` times the years");
        ResampledSurveys surveys = new ResampledSurveys(xsa, monteCarlo.branch(0));
        List<Replicate> replicates = new ArrayList<>();
        monteCarlo.forEach(
                count,
                run -> surveys.refit(monteCarlo.stream(run), method).map(SurveyBootstrap::replicate),
                replicate -> replicate.ifPresent(replicates::add));
        return new SurveyBootstrap(xsa.stock(), replicates, count - replicates.size());
    }

    private static Replicate replicate(AssessedStock stock) {
        Map<Indicator, double[]> series = new EnumMap<>(Indicator.class);
        for (Indicator indicator : Indicator.values()) {
            series.put(indicator, stock.years().map(year -> indicator.of(stock, year)));
        }
        boolean bothStages = stock.years().stream()
                .allMatch(year -> stock.matureBiomass(year) > 0 && stock.immatureBiomass(year) > 0);
        return new Replicate(series, bothStages ? Optional.of(stock.stageSeries()) : Optional.empty());
    }

    /** The fitted value, with its 95 % interval. */
    public Estimate estimate(Indicator indicator, int year) {
        double value = indicator.of(fitted, year);
        int index = year - fitted.years().first();
        return Estimate.widenedForBias(
                value,
                replicates.stream()
                        .mapToDouble(replicate ->
                                Objects.requireNonNull(replicate.series().get(indicator))[index])
                        .toArray());
    }

    public int converged() {
        return replicates.size();
    }

    public int failed() {
        return failed;
    }

    public List<String> warnings() {
        return failed == 0
                ? List.of()
                : List.of("Of " + Words.count(failed + converged(), "bootstrap replicate") + ", " + failed
                        + " gave no assessment. The intervals rest on the others, and may be too narrow.");
    }

    /** The replicates as input of the two-stage model. One that lacks a stage in some year counts as failed. */
    public StockReplicates stockReplicates() {
        List<StageSeries> series = replicates.stream()
                .flatMap(replicate -> replicate.stages().stream())
                .toList();
        return new StockReplicates(series, failed + converged() - series.size());
    }
}
