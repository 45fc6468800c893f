package org.skrei.workflow.internal.forecast;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.skrei.forecast.IcesPoints;
import org.skrei.forecast.IcesPoints.Name;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** The reference points that a user may give. */
final class GivenPoints {
    static final Setting<Double> BLIM =
            Setting.number("blim", "SSB", "The limit reference point for the spawning stock.");
    static final Setting<Double> BPA = Setting.number("bpa", "SSB", "The precautionary point for the spawning stock.");
    static final Setting<Double> BTRIGGER =
            Setting.number("btrigger", "SSB", "MSY Btrigger: below it the ICES rule lowers F.");
    static final Setting<Double> FMSY = Setting.number("fmsy", "F", "The target F of the ICES rule.");
    static final Setting<Double> FPA = Setting.number("fpa", "F", "The highest precautionary F, which caps FMSY.");
    static final Setting<Double> FLIM = Setting.number("flim", "F", "The F that takes the stock to Blim.");

    private static final Map<Name, Setting<Double>> BY_NAME = Collections.unmodifiableMap(new EnumMap<>(Map.of(
            Name.BLIM, BLIM, Name.BPA, BPA, Name.BTRIGGER, BTRIGGER, Name.FMSY, FMSY, Name.FPA, FPA, Name.FLIM, FLIM)));

    static final List<Setting<?>> ALL = List.copyOf(BY_NAME.values());

    private GivenPoints() {}

    static IcesPoints of(Settings settings) {
        IcesPoints points = IcesPoints.none();
        for (Map.Entry<Name, Setting<Double>> entry : BY_NAME.entrySet()) {
            if (settings.has(entry.getValue())) {
                points = points.with(entry.getKey(), settings.get(entry.getValue()));
            }
        }
        return points;
    }
}
