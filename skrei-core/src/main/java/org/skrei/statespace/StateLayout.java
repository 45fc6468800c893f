package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.skrei.Range;
import org.skrei.statespace.Configuration.Cell;

/**
 * Where each latent state stands in the vector u. The years follow each other, and within a year each ln N is followed
 * by the ln F states that begin at its age. The Hessian is then a band about one year wide.
 */
final class StateLayout {
    private final Range years;
    private final Range ages;
    private final int[] numbersOffset;
    private final int[] fishingOffset;
    private final int[] yearStart;
    private final Map<Cell, Integer> missing = new HashMap<>();
    private final List<Cell> missingCells = new ArrayList<>();

    /** The missing observations of the chosen fleets are states too, at the end of their year. */
    StateLayout(StateSpaceInput input, IntPredicate keepsMissing) {
        StateSpaceData data = input.data();
        years = data.years();
        ages = data.ages();
        numbersOffset = new int[ages.size()];
        fishingOffset = new int[input.configuration().count(KeyTable.F_STATE)];
        Arrays.fill(fishingOffset, -1);
        int offset = 0;
        for (int age : ages) {
            numbersOffset[age - ages.first()] = offset++;
            for (int fleet = 0; fleet < data.catchFleets(); fleet++) {
                int state = input.configuration().key(KeyTable.F_STATE, fleet, age);
                if (state >= 0 && fishingOffset[state] < 0) {
                    fishingOffset[state] = offset++;
                }
            }
        }
        List<Integer> keeping = new ArrayList<>();
        for (int fleet = 0; fleet < data.fleets().size(); fleet++) {
            if (keepsMissing.test(fleet)) {
                keeping.add(fleet);
            }
        }
        yearStart = new int[years.size() + 1];
        for (int year : years) {
            int next = start(year) + offset;
            for (int number : keeping) {
                Fleet fleet = data.fleets().get(number);
                for (int age : fleet.ages()) {
                    if (fleet.years().contains(year)
                            && Double.isNaN(fleet.observed().get(year, age))) {
                        missingCells.add(new Cell(number, year, age));
                        missing.put(new Cell(number, year, age), next++);
                    }
                }
            }
            yearStart[year - years.first() + 1] = next;
        }
    }

    Range years() {
        return years;
    }

    int size() {
        return yearStart[years.size()];
    }

    /** The number of ln F states in a year. */
    int fishingStates() {
        return fishingOffset.length;
    }

    /** The number of ln N and ln F states in a year, which come first in it. */
    int stockStates() {
        return numbersOffset.length + fishingOffset.length;
    }

    /** The first state of a year; for the year after the last, the number of states. */
    int start(int year) {
        return yearStart[year - years.first()];
    }

    int numbers(int year, int age) {
        return start(year) + numbersOffset[age - ages.first()];
    }

    int fishing(int year, int state) {
        return start(year) + fishingOffset[state];
    }

    /** The state of a missing observation, or −1 if it has none. */
    int missing(int fleet, int year, int age) {
        return missing.getOrDefault(new Cell(fleet, year, age), -1);
    }

    List<Cell> missingCells() {
        return missingCells;
    }
}
