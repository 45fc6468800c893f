package org.skrei.statespace;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.internal.Words;

/**
 * The usual changes to a configuration, by name. In each fleet, a group of ages gets one state or parameter of its own,
 * and the other ages keep theirs. So a group can join ages that were apart, or part ages that were joined. Immutable.
 */
public final class ModelChoices {
    private final StateSpaceData data;
    private final Configuration model;

    /** Choices that start from this configuration. */
    public ModelChoices(StateSpaceData data, Configuration configuration) {
        this.data = data;
        this.model = configuration;
    }

    public Configuration configuration() {
        return model;
    }

    /** Ages of the catch with the same F. */
    public ModelChoices shareF(List<AgeGroup> groups) {
        return share(KeyTable.F_STATE, groups, "share-f", is(Fleet.Kind.CATCH));
    }

    /** Ages of the catch whose F takes steps of the same variance. */
    public ModelChoices shareFVariance(List<AgeGroup> groups) {
        ModelChoices changed = share(KeyTable.F_VARIANCE, groups, "share-f-variance", is(Fleet.Kind.CATCH));
        for (int fleet = 0; !groups.isEmpty() && fleet < data.catchFleets(); fleet++) {
            Map<Integer, Integer> varianceOfState = new HashMap<>();
            for (int age : data.ages()) {
                int state = changed.model.key(KeyTable.F_STATE, fleet, age);
                int variance = changed.model.key(KeyTable.F_VARIANCE, fleet, age);
                if (state >= 0 && varianceOfState.computeIfAbsent(state, first -> variance) != variance) {
                    throw InputException.about(
                            "share-f-variance",
                            "separates age " + age + " from a younger age with the same F. Keep them in one group.");
                }
            }
        }
        return changed;
    }

    /** Ages of a survey with the same catchability. */
    public ModelChoices shareCatchability(List<AgeGroup> groups) {
        return share(KeyTable.CATCHABILITY, groups, "share-catchability", is(Fleet.Kind.SURVEY));
    }

    /** Ages of a survey whose index goes with the same estimated power of abundance. */
    public ModelChoices sharePower(List<AgeGroup> groups) {
        return share(KeyTable.CATCHABILITY_POWER, groups, "share-power", is(Fleet.Kind.SURVEY));
    }

    /** Ages of a catch or survey with the same variance of the log observation. */
    public ModelChoices shareVariance(List<AgeGroup> groups) {
        return share(
                KeyTable.OBSERVATION_VARIANCE,
                groups,
                "share-variance",
                is(Fleet.Kind.BIOMASS).negate());
    }

    /** In each of these fleets, the errors of neighbouring ages are correlated, with one parameter for the fleet. */
    public ModelChoices correlateErrors(List<String> fleets) {
        Configuration changed = model;
        IntPredicate severalAges = fleet -> data.fleets().get(fleet).ages().size() > 1;
        for (String name : fleets) {
            for (int fleet : select(name, "correlated-errors", severalAges)) {
                Range ages = data.fleets().get(fleet).ages();
                int key = changed.count(KeyTable.AGE_DISTANCE);
                changed = changed.withFleet(fleet, settings -> settings.withErrorCorrelation(ErrorCorrelation.AR1))
                        .withKeys(
                                KeyTable.AGE_DISTANCE,
                                fleet,
                                age -> ages.first() <= age && age < ages.last() ? key : Configuration.NONE);
            }
        }
        return fleets.isEmpty() ? this : renumbered(changed, KeyTable.AGE_DISTANCE);
    }

    /** For all catch fleets. */
    public ModelChoices fCorrelation(FCorrelation correlation) {
        return each(select("", "f-correlation", is(Fleet.Kind.CATCH)), fleet -> fleet.withFCorrelation(correlation));
    }

    /** For all indices of biomass. */
    public ModelChoices biomassMeasure(BiomassMeasure measure) {
        return each(select("", "biomass-index", is(Fleet.Kind.BIOMASS)), fleet -> fleet.withBiomassMeasure(measure));
    }

    public ModelChoices recruitment(RecruitmentModel recruitment) {
        return new ModelChoices(data, model.withRecruitment(recruitment));
    }

    private ModelChoices each(int[] fleets, UnaryOperator<FleetSettings> change) {
        Configuration changed = model;
        for (int fleet : fleets) {
            changed = changed.withFleet(fleet, change);
        }
        return new ModelChoices(data, changed);
    }

    private ModelChoices share(KeyTable table, List<AgeGroup> groups, String key, IntPredicate applies) {
        Configuration changed = model;
        Set<List<Integer>> taken = new HashSet<>();
        for (AgeGroup group : groups) {
            int before = taken.size();
            for (int fleet : select(group.fleets(), key, applies)) {
                IntPredicate member = age -> group.ages().contains(age) && isModelled(fleet, age);
                if (!data.ages().stream().filter(member).allMatch(age -> taken.add(List.of(fleet, age)))) {
                    throw InputException.about(
                            key,
                            "has " + Words.quote(group.toString())
                                    + ", which overlaps an earlier group. Give each age in one group only.");
                }
                Configuration old = changed;
                int fresh = old.count(table);
                changed = old.withKeys(table, fleet, age -> member.test(age) ? fresh : old.key(table, fleet, age));
            }
            if (taken.size() == before) {
                throw InputException.about(
                        key,
                        "has " + Words.quote(group.toString()) + ", but no such fleet has those ages. " + legend());
            }
        }
        return groups.isEmpty() ? this : renumbered(changed, table);
    }

    private boolean isModelled(int fleet, int age) {
        return data.fleets().get(fleet).ages().contains(age)
                && (fleet >= data.catchFleets() || model.key(KeyTable.F_STATE, fleet, age) >= 0);
    }

    /** Keys in order of their first cell, without gaps. A key outside its fleet's ages would have no data, and goes. */
    private ModelChoices renumbered(Configuration keyed, KeyTable table) {
        Map<Integer, Integer> numbers = new HashMap<>();
        Configuration changed = keyed;
        for (int i = 0; i < keyed.fleets(); i++) {
            int fleet = i;
            boolean biomass = is(Fleet.Kind.BIOMASS).test(fleet);
            changed = changed.withKeys(table, fleet, age -> {
                int old = keyed.key(table, fleet, age);
                boolean used = biomass ? age == data.ages().first() : isModelled(fleet, age);
                return old < 0 || !used ? Configuration.NONE : numbers.computeIfAbsent(old, next -> numbers.size());
            });
        }
        return new ModelChoices(data, changed);
    }

    private int[] select(String name, String key, IntPredicate applies) {
        int[] fleets = IntStream.range(0, model.fleets())
                .filter(fleet -> applies.test(fleet) && isCalled(fleet, name))
                .toArray();
        if (fleets.length == 0) {
            String found = name.isEmpty() ? "applies to no fleet" : "does not apply to " + Words.quote(name);
            throw InputException.about(key, found + ". " + legend());
        }
        return fleets;
    }

    private boolean isCalled(int fleet, String name) {
        return name.isEmpty()
                || List.of(
                                "all",
                                fleet < data.catchFleets() ? "catch" : "surveys",
                                label(fleet),
                                data.fleets().get(fleet).name())
                        .stream()
                        .anyMatch(name::equalsIgnoreCase);
    }

    private String label(int fleet) {
        return fleet < data.catchFleets() ? "catch" + (fleet + 1) : "survey" + (fleet + 1 - data.catchFleets());
    }

    private String legend() {
        return "The fleets are "
                + Words.list(IntStream.range(0, model.fleets())
                        .mapToObj(fleet -> label(fleet)
                                + (is(Fleet.Kind.BIOMASS).test(fleet)
                                        ? " (biomass)"
                                        : " (ages " + data.fleets().get(fleet).ages() + ")"))
                        .toList())
                + ".";
    }

    private IntPredicate is(Fleet.Kind kind) {
        return fleet -> data.fleets().get(fleet).kind() == kind;
    }
}
