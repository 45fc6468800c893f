package org.skrei.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.Warning;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.forecast.internal.SteadyStates;
import org.skrei.internal.Rounding;
import org.skrei.internal.Words;
import org.skrei.stock.AssessedStock;

/** When the stochastic reference points cannot be trusted. */
final class ReferencePointChecks {
    /** With fewer runs, FMSY and Fp.05 move by more than about 0.02 from one seed to the next. */
    private static final int FEW_RUNS = 100;

    private static final int FEW_YEAR_CLASSES = 15;

    /** A share of the assessed years. */
    private static final double MOSTLY = 0.75;

    private final StochasticReferencePoints result;
    private final IcesPoints points;
    private final IcesPoints given;

    ReferencePointChecks(StochasticReferencePoints result) {
        this.result = result;
        this.points = result.points();
        this.given = result.settings().given();
    }

    Optional<String> refusal() {
        if (given.has(Name.FMSY)) {
            return Optional.empty();
        }
        if (shareWithoutCeiling(false) > 0.5) {
            return Optional.of("In " + Words.percent(shareWithoutCeiling(false)) + " of the replicates the recruitment"
                    + " curve never levels off, so the long-term stock is unknown. Set `recruitment` to segmented, which"
                    + " assumes a ceiling at the largest SSB seen.");
        }
        if (points.has(Name.FMSY)) {
            return Optional.empty();
        }
        return Optional.of(
                result.unfishedRisk() >= StochasticReferencePoints.ACCEPTED_RISK
                        ? "Even without fishing, SSB is below Blim (" + Rounding.text(points.value(Name.BLIM))
                                + (given.has(Name.BLIM) ? "" : ", estimated from the stock-recruit plot") + ") in "
                                + Words.percent(result.unfishedRisk()) + " of the years, so no F is precautionary and"
                                + " there is no FMSY. Check `blim`, `recruitment-years` and `biology-years`."
                        : "The landings have no peak and the risk stays under 5 % up to F = "
                                + Words.exact(Forecast.MAX_F) + ", so there is no FMSY. Check the selection and `fbar`,"
                                + " or give a proxy such as F0.1 as `fmsy`.");
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(points.warningsOfOrder());
        warnings.addAll(given.warningsOfScale(result.model()));
        Recruitment likeliest = result.bootstrap().mostLikely();
        if (!result.segmented().showsCeiling()) {
            warnings.add(Warning.major("Recruitment rises with SSB through all the data, so MSY and FMSY rest on an"
                    + " assumed ceiling."
                    + (result.blimMethod().isPresent()
                            ? " Such data do not show Blim. ICES then chooses it by judgement, and the advice depends on"
                                    + " that choice: give `blim`."
                            : "")));
        } else if (shareWithoutCeiling(true) > 0.25) {
            warnings.add(Warning.minor("In " + Words.percent(shareWithoutCeiling(true))
                    + " of the replicates recruitment rises with SSB through all the data."));
        } else if (!result.segmented().showsDecline()) {
            warnings.add(Warning.minor("Recruitment shows no decline down to the lowest SSB in the data. What the curve"
                    + " does below that is an assumption, and Fp.05 and Flim depend on it."));
        }
        if (likeliest.pairs().size() < FEW_YEAR_CLASSES) {
            warnings.add(
                    Warning.major("The points rest on only " + likeliest.pairs().size()
                            + " year classes, which say little about how recruitment varies or where it falls."));
        }
        warningOfHighBlim().ifPresent(warnings::add);
        warningOfFmsy().ifPresent(warnings::add);
        likeliest.warningOfRegime().map(Warning::major).ifPresent(warnings::add);
        SteadyStates.warningOfExtrapolation(result.model(), "FMSY", points.value(Name.SSB_AT_FMSY))
                .ifPresent(warnings::add);
        if (result.isCapped() && !points.has(Name.FMSY_UNCAPPED)) {
            warnings.add(Warning.major("The landings keep rising with F, so FMSY is set by the risk alone."));
        }
        if (given.has(Name.FMSY)
                && (points.value(Name.FMSY) > points.value(Name.FP05)
                        || result.unfishedRisk() >= StochasticReferencePoints.ACCEPTED_RISK)) {
            warnings.add(Warning.major("The given FMSY, " + Words.rate(points.value(Name.FMSY))
                    + ", is not precautionary: the long-term risk of SSB below Blim is above 5 %."));
        }
        if (!result.unfishedYears().isEmpty()) {
            warnings.add(Warning.minor("There was no fishing in " + Words.runs(result.unfishedYears())
                    + ", so the selection is drawn from the other years."));
        }
        if (result.bootstrap().replicates().size() < FEW_RUNS) {
            warnings.add(Warning.minor("With so few runs the points depend on the seed. Give more `runs`."));
        }
        return warnings;
    }

    private Optional<Warning> warningOfHighBlim() {
        AssessedStock stock = result.model().assessed();
        double blim = points.value(Name.BLIM);
        double share =
                stock.years().stream().filter(year -> stock.ssb(year) < blim).count()
                        / (double) stock.years().size();
        return share > MOSTLY && !given.has(Name.BLIM) && result.segmented().showsCeiling()
                ? Optional.of(Warning.major("Blim is high: SSB was below it in " + Words.percent(share)
                        + " of the assessed years, so it rests on few year classes. Check it on the stock-recruit plot,"
                        + " and compare with another `blim-method`."))
                : Optional.empty();
    }

    /** An estimated FMSY that the stock has never met, or that says more about Blim than about the landings. */
    private Optional<Warning> warningOfFmsy() {
        if (given.has(Name.FMSY)) {
            return Optional.empty();
        }
        double fmsy = points.value(Name.FMSY);
        if (result.model().isBeyondExperience(fmsy)) {
            return Optional.of(Warning.major("FMSY, " + Words.rate(fmsy)
                    + ", is far above the highest F in the assessment, "
                    + Words.rate(result.model().highestF())
                    + ". It holds only if the recent selection and M last under much heavier"
                    + " fishing. Compare with other `selection-years` and `biology-years`."));
        }
        return fmsy < points.value(Name.FMSY_UNCAPPED) / 2 && !given.has(Name.FPA)
                ? Optional.of(Warning.major("The limit on risk lowers FMSY from "
                        + Words.rate(points.value(Name.FMSY_UNCAPPED))
                        + " to " + Words.rate(fmsy) + ". The advice therefore depends strongly on Blim and on how much"
                        + " recruitment varies. Check `blim` and `recruitment-years`."))
                : Optional.empty();
    }

    Optional<Warning> warningOfOtherPoints(IcesPoints later) {
        List<String> changed = Stream.of(Name.values())
                .filter(name -> later.has(name) && later.value(name) != points.value(name))
                .map(name -> "`" + Words.key(name) + "`")
                .toList();
        return changed.isEmpty()
                ? Optional.empty()
                : Optional.of(Warning.major("This step is given another " + Words.list(changed)
                        + " than the reference-points step has, so the points no longer belong together. Give each"
                        + " point once, in reference-points."));
    }

    /** A segmented curve that breaks at the largest SSB still has a ceiling there; the other curves then have none in sight. */
    private double shareWithoutCeiling(boolean segmentedToo) {
        List<Recruitment> replicates = result.bootstrap().replicates();
        return replicates.stream()
                        .filter(fit -> segmentedToo || fit.curve() != Recruitment.Curve.SEGMENTED)
                        .filter(fit -> !fit.showsCeiling())
                        .count()
                / (double) replicates.size();
    }
}
