package org.skrei.statespace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.skrei.Range;

/** Data, a configuration that suits them, and any starting or fixed values: all that a fit needs. */
public final class StateSpaceInput {
    private final StateSpaceData data;
    private final Configuration configuration;
    private final List<ParameterValue> parameters;

    /** Whether the numbers that nothing observes in the first year are tied to those of the age below. */
    private final boolean tiedStart;

    private StateSpaceInput(
            StateSpaceData data, Configuration configuration, List<ParameterValue> parameters, boolean tiedStart) {
        this.tiedStart = tiedStart;
        this.data = data;
        this.configuration = configuration;
        this.parameters = List.copyOf(parameters);
    }

    /** With the default configuration. */
    public static StateSpaceInput of(StateSpaceData data) {
        return of(data, Configuration.defaults(data), List.of());
    }

    /**
     * Checks the configuration against the data. A catch fleet loses the ages at which it has no F state.
     *
     * @throws org.skrei.InputException if they do not suit each other. Each problem starts with the entry of {@code
     *     model.cfg} that it is about.
     */
    public static StateSpaceInput of(
            StateSpaceData data, Configuration configuration, List<ParameterValue> parameters) {
        ConfigurationChecks.checkShape(data, configuration);
        List<Fleet> fleets = new ArrayList<>(data.fleets());
        for (int i = 0; i < data.catchFleets(); i++) {
            Fleet fleet = fleets.get(i);
            Range fished = ConfigurationChecks.fishedAges(fleet, i, configuration);
            fleets.set(i, fished.equals(fleet.ages()) ? fleet : fleet.window(fleet.years(), fished));
        }
        StateSpaceData cut = fleets.equals(data.fleets()) ? data : data.withFleets(fleets);
        ConfigurationChecks.check(cut, configuration);
        Set<String> seen = new HashSet<>();
        for (ParameterValue given : parameters) {
            String name = given.name() + "[" + given.index() + "]";
            if (!seen.add(name)) {
                throw given.refusal(name + " is given twice. Keep one.");
            }
        }
        return new StateSpaceInput(cut, configuration, parameters, false);
    }

    public StateSpaceData data() {
        return data;
    }

    public Configuration configuration() {
        return configuration;
    }

    public List<ParameterValue> parameters() {
        return parameters;
    }

    /** The same model for other data with the same fleets and ages. */
    public StateSpaceInput withData(StateSpaceData other) {
        StateSpaceInput checked = of(other, configuration, parameters);
        return tiedStart ? checked.withTiedStart() : checked;
    }

    StateSpaceInput withTiedStart() {
        return new StateSpaceInput(data, configuration, parameters, true);
    }

    /** Where the start is tied, the ages above the youngest at which no fleet has a value in the first year. */
    List<Integer> tiedAges() {
        int first = data.years().first();
        return data.ages().stream()
                .skip(1)
                .filter(age -> tiedStart
                        && data.fleets().stream()
                                .noneMatch(fleet -> fleet.observed().at(first, age) > 0))
                .boxed()
                .toList();
    }
}
