package org.skrei.forecast;

import java.util.Optional;
import java.util.function.Consumer;
import org.skrei.Range;
import org.skrei.internal.Checks;

/** The choices behind {@link StochasticReferencePoints}. Immutable. */
public final class ReferencePointSettings {
    private IcesPoints given = IcesPoints.none();
    private Optional<BlimMethod> blimMethod = Optional.empty();
    private Optional<Range> biologyYears = Optional.empty();
    private Optional<Range> selectionYears = Optional.empty();
    private double ssbSe = 0.2;
    private double adviceError = 0.212;
    private double adviceAutocorrelation = 0.423;

    private ReferencePointSettings() {}

    /** The errors that ICES takes by default, and the biology and selection of the last five years. */
    public static ReferencePointSettings defaults() {
        return new ReferencePointSettings();
    }

    /** These points are taken as given, and the others follow from them. */
    public ReferencePointSettings withGiven(IcesPoints points) {
        return changed(copy -> copy.given = points);
    }

    /** By default Blim is the breakpoint, or the lowest SSB if recruitment shows no decline. */
    public ReferencePointSettings withBlimMethod(BlimMethod method) {
        return changed(copy -> copy.blimMethod = Optional.of(method));
    }

    /** The years from which weights, maturity, M and the feeding are drawn. */
    public ReferencePointSettings withBiologyYears(Range years) {
        return changed(copy -> copy.biologyYears = Optional.of(years));
    }

    /** The years from which the selection and the landed share are drawn. */
    public ReferencePointSettings withSelectionYears(Range years) {
        return changed(copy -> copy.selectionYears = Optional.of(years));
    }

    /** The standard error σ of ln SSB in the last year: Bpa = Blim·exp(1.645·σ). */
    public ReferencePointSettings withSsbSe(double se) {
        return changed(copy -> copy.ssbSe = Checks.between(0, 2, se, "`ssb-se`"));
    }

    /** The error of ln F about its target, u = φ·u′ + cv·z: EqSim's Fcv and Fphi. */
    public ReferencePointSettings withAdviceError(double cv, double phi) {
        return changed(copy -> {
            copy.adviceError = Checks.between(0, 1, cv, "`f-cv`");
            copy.adviceAutocorrelation = Checks.between(-0.95, 0.95, phi, "`f-phi`");
        });
    }

    public IcesPoints given() {
        return given;
    }

    public double ssbSe() {
        return ssbSe;
    }

    public double adviceError() {
        return adviceError;
    }

    public double adviceAutocorrelation() {
        return adviceAutocorrelation;
    }

    Optional<BlimMethod> blimMethod() {
        return blimMethod;
    }

    Range biologyYears(Range assessed) {
        return Checks.within(assessed, biologyYears.orElse(assessed.latest(5)), "`biology-years`");
    }

    Range selectionYears(Range assessed) {
        return Checks.within(assessed, selectionYears.orElse(assessed.latest(5)), "`selection-years`");
    }

    private ReferencePointSettings changed(Consumer<ReferencePointSettings> change) {
        ReferencePointSettings copy = new ReferencePointSettings();
        copy.given = given;
        copy.blimMethod = blimMethod;
        copy.biologyYears = biologyYears;
        copy.selectionYears = selectionYears;
        copy.ssbSe = ssbSe;
        copy.adviceError = adviceError;
        copy.adviceAutocorrelation = adviceAutocorrelation;
        change.accept(copy);
        return copy;
    }
}
