package org.skrei.statespace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.skrei.Range;
import org.skrei.assessment.AgeChoices;

/**
 * The structure of a state-space model: what a {@code model.cfg} holds. Immutable. Fleets and keys count from 0, and the
 * key −1 is none. {@link StateSpaceInput} checks it against the data.
 */
public final class Configuration {
    /** The key of a cell without a state or parameter. */
    public static final int NONE = -1;

    /** One observation. */
    public record Cell(int fleet, int year, int age) {}

    // Changed only in a copy that has not yet left this class. Rows are replaced, never written to.
    private final Range ages;
    private final List<FleetSettings> fleets = new ArrayList<>();
    private final Map<KeyTable, List<int[]>> keys = new EnumMap<>(KeyTable.class);
    private final SortedMap<Integer, int[]> scaling = new TreeMap<>();
    private final Map<Cell, Integer> extraSd = new HashMap<>();
    private int[] survivalKeys;
    private RecruitmentModel recruitment = RecruitmentModel.RANDOM_WALK;
    private List<Integer> recruitmentBreaks = List.of();
    private Range fbar;
    private ProcessCentre recruitCentre = ProcessCentre.MEDIAN;
    private ProcessCentre survivorCentre = ProcessCentre.MEDIAN;

    /** Without any key by fleet. */
    Configuration(Range ages, int fleetCount) {
        this.ages = ages;
        this.fbar = ages;
        this.survivalKeys = row(age -> age == ages.first() ? 0 : 1);
        for (KeyTable table : KeyTable.values()) {
            keys.put(table, new ArrayList<>());
        }
        for (int fleet = 0; fleet < fleetCount; fleet++) {
            fleets.add(FleetSettings.defaults());
            keys.values().forEach(rows -> rows.add(row(age -> NONE)));
        }
    }

    /**
     * The usual starting point: an F state and a catchability for each age but the last, one variance for each fleet,
     * independent errors, and recruitment as a random walk. Fbar is over the middle 70 % of the catch, as for XSA.
     */
    public static Configuration defaults(StateSpaceData data) {
        return samDefaults(data).withFbar(AgeChoices.fbarAges(ReportedCatch.zeroWhereMissing(data)));
    }

    /** What an entry that is absent from a {@code model.cfg} means: the same, but with SAM's ages of Fbar. */
    public static Configuration samDefaults(StateSpaceData data) {
        return DefaultConfiguration.of(data);
    }

    public Range ages() {
        return ages;
    }

    public int fleets() {
        return fleets.size();
    }

    public FleetSettings fleet(int fleet) {
        return fleets.get(fleet);
    }

    /** The key of a cell. An index of biomass has its keys at the first age, which {@link Fleet#BIOMASS_AGE} also reads. */
    public int key(KeyTable table, int fleet, int age) {
        return rows(table).get(fleet)[age == Fleet.BIOMASS_AGE ? 0 : age - ages.first()];
    }

    /** The number of states or parameters of a table: one more than its largest key. */
    public int count(KeyTable table) {
        return count(rows(table));
    }

    /** The key to logSdLogN of the process error in ln N. That of the first age is the recruitment's. */
    public int survivalKey(int age) {
        return survivalKeys[age - ages.first()];
    }

    int survivalCount() {
        return count(List.of(survivalKeys));
    }

    public RecruitmentModel recruitment() {
        return recruitment;
    }

    /** The last year of each period of {@link RecruitmentModel#CONSTANT} but the final one, in rising order. */
    public List<Integer> recruitmentBreaks() {
        return recruitmentBreaks;
    }

    /** The years in which the reported catch is scaled. */
    public List<Integer> scaledYears() {
        return List.copyOf(scaling.keySet());
    }

    /** The key to logScale, the logarithm of true over reported catch. */
    public int scalingKey(int year, int age) {
        int[] row = scaling.get(year);
        return row == null ? NONE : row[age - ages.first()];
    }

    int scalingCount() {
        return count(List.copyOf(scaling.values()));
    }

    /** The observations whose standard deviation has a further factor, each with its key to logXtraSd. */
    public Map<Cell, Integer> extraSd() {
        return Map.copyOf(extraSd);
    }

    public int extraSdKey(int fleet, int year, int age) {
        return extraSd.getOrDefault(new Cell(fleet, year, age), NONE);
    }

    int extraSdCount() {
        return 1 + extraSd.values().stream().reduce(NONE, Math::max);
    }

    public Range fbar() {
        return fbar;
    }

    /** What the prediction of N at this age stands for. All ages above the first have the same. */
    public ProcessCentre centre(int age) {
        return age == ages.first() ? recruitCentre : survivorCentre;
    }

    public Configuration withCentres(ProcessCentre recruits, ProcessCentre survivors) {
        return changed(copy -> {
            copy.recruitCentre = recruits;
            copy.survivorCentre = survivors;
        });
    }

    public Configuration withFleet(int fleet, UnaryOperator<FleetSettings> change) {
        return changed(copy -> copy.fleets.set(fleet, change.apply(fleet(fleet))));
    }

    /** With one fleet's row of a table given as a function of age. Any negative key is none. */
    public Configuration withKeys(KeyTable table, int fleet, IntUnaryOperator keyOfAge) {
        return changed(copy -> copy.rows(table).set(fleet, row(keyOfAge)));
    }

    public Configuration withSurvivalKeys(IntUnaryOperator keyOfAge) {
        return changed(copy -> copy.survivalKeys = row(keyOfAge));
    }

    public Configuration withRecruitment(RecruitmentModel model) {
        return changed(copy -> copy.recruitment = model);
    }

    public Configuration withRecruitmentBreaks(List<Integer> years) {
        return changed(copy -> copy.recruitmentBreaks = years.stream().sorted().toList());
    }

    public Configuration withScaledYear(int year, IntUnaryOperator keyOfAge) {
        return changed(copy -> copy.scaling.put(year, row(keyOfAge)));
    }

    /** With these cells in place of the present ones. */
    public Configuration withExtraSd(Map<Cell, Integer> cells) {
        return changed(copy -> {
            copy.extraSd.clear();
            copy.extraSd.putAll(cells);
        });
    }

    public Configuration withFbar(Range range) {
        return changed(copy -> copy.fbar = range);
    }

    private Configuration changed(Consumer<Configuration> change) {
        Configuration copy = new Configuration(ages, 0);
        copy.fleets.addAll(fleets);
        keys.forEach((table, rows) -> copy.rows(table).addAll(rows));
        copy.scaling.putAll(scaling);
        copy.extraSd.putAll(extraSd);
        copy.survivalKeys = survivalKeys;
        copy.recruitment = recruitment;
        copy.recruitmentBreaks = recruitmentBreaks;
        copy.fbar = fbar;
        copy.recruitCentre = recruitCentre;
        copy.survivorCentre = survivorCentre;
        change.accept(copy);
        return copy;
    }

    private List<int[]> rows(KeyTable table) {
        return Objects.requireNonNull(keys.get(table));
    }

    private int[] row(IntUnaryOperator keyOfAge) {
        return ages.stream()
                .map(age -> Math.max(NONE, keyOfAge.applyAsInt(age)))
                .toArray();
    }

    private static int count(List<int[]> rows) {
        return 1 + rows.stream().flatMapToInt(Arrays::stream).max().orElse(NONE);
    }
}
