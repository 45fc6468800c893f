package org.skrei.formats.sam;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.skrei.Range;
import org.skrei.internal.Words;
import org.skrei.statespace.BiomassMeasure;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.ErrorCorrelation;
import org.skrei.statespace.FCorrelation;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.KeyTable;
import org.skrei.statespace.ProcessCentre;
import org.skrei.statespace.RecruitmentModel;
import org.skrei.statespace.StateSpaceData;

/** The text of a model.cfg. Every comment has a line of its own, as SAM needs. */
final class ConfigurationWriter {
    private final StringBuilder text = new StringBuilder();
    private final StateSpaceData data;
    private final Configuration model;
    private final Range ages;

    private ConfigurationWriter(StateSpaceData data, Configuration model) {
        this.data = data;
        this.model = model;
        this.ages = model.ages();
    }

    static String text(StateSpaceData data, Configuration model) {
        ConfigurationWriter writer = new ConfigurationWriter(data, model);
        writer.head();
        writer.fishing();
        writer.stock();
        writer.observations();
        return writer.text.toString();
    }

    /** "0 (independent), 1 (equal) and ...". */
    static <T extends Enum<T>> String legend(T[] choices, Function<T, Object> code) {
        return Words.list(Stream.of(choices)
                .map(choice -> code.apply(choice) + " (" + Words.key(choice) + ")")
                .toList());
    }

    private void head() {
        text.append("# The state-space model of ").append(plain(data.name())).append(", written by Skrei.\n");
        text.append("# A table of keys has a row for each fleet and a column for each of the ages " + ages + ".\n");
        text.append("# Cells with the same key share a parameter. Keys count from 0, and -1 is none. The fleets:\n");
        for (int i = 0; i < model.fleets(); i++) {
            Fleet fleet = data.fleets().get(i);
            text.append("#   " + (i + 1) + ". " + plain(fleet.name()) + ", " + fleet.years() + ", "
                    + (isBiomass(i) ? "an index of biomass, with its keys in the first column" : "ages " + fleet.ages())
                    + "\n");
        }
        entry("minAge", "The age of the recruits.", " " + ages.first());
        entry("maxAge", "The last age.", " " + ages.last());
        entry(
                "maxAgePlusGroup",
                "For each fleet, 1 if its last age counts all older fish too. The first value is also the stock's.",
                each(i -> model.fleet(i).plusGroup() ? 1 : 0));
        entry(
                "fbarRange",
                "The first and last age of Fbar.",
                line(Stream.of(model.fbar().first(), model.fbar().last())));
    }

    private void fishing() {
        keys(KeyTable.F_STATE, "Ages with the same key have the same F. A catch with the key -1 is not used.");
        keys(KeyTable.F_VARIANCE, "Ages that share the variance of the yearly step in ln F.");
        entry(
                "corFlag",
                "For each catch fleet, how the steps in ln F are correlated between ages:\n"
                        + legend(FCorrelation.values(), FCorrelation::code) + ".",
                line(IntStream.range(0, data.catchFleets())
                        .mapToObj(i -> model.fleet(i).fCorrelation().code())));
        List<Integer> years = model.scaledYears();
        entry(
                "noScaledYears",
                "In how many years the true catch is an estimated multiple of the reported one.",
                " " + years.size());
        entry("keyScaledYears", "Those years.", line(years.stream()));
        entry(
                "keyParScaledYA",
                "A row of keys for each of those years: the cells that share a multiple.",
                rows(years.stream().map(year -> row(ages, age -> model.scalingKey(year, age)))));
    }

    private void stock() {
        entry(
                "keyVarLogN",
                "Ages that share the variance of the process error in ln N. The first is that of recruitment.",
                row(ages, model::survivalKey));
        entry(
                "stockRecruitmentModelCode",
                "The expected recruitment:\n" + legend(RecruitmentModel.values(), RecruitmentModel::code) + ".",
                " " + model.recruitment().code());
        entry(
                "constRecBreaks",
                "For code 3: the years after which the mean recruitment changes.",
                line(model.recruitmentBreaks().stream()));
        entry(
                "logNMeanAssumption",
                "For recruits and for older fish, what the predicted N stands for: "
                        + legend(ProcessCentre.values(), ProcessCentre::code) + ".",
                line(Stream.of(
                        model.centre(ages.first()).code(),
                        model.centre(ages.last()).code())));
    }

    private void observations() {
        keys(KeyTable.CATCHABILITY, "Survey ages that share a catchability. With -1 the catchability is 1.");
        keys(KeyTable.CATCHABILITY_POWER, "Survey ages whose index goes with an estimated power of abundance.");
        entry(
                "keyBiomassTreat",
                "For each fleet, -1 if it has ages, or else what its index measures:\n"
                        + legend(BiomassMeasure.values(), BiomassMeasure::code) + ".",
                each(i -> isBiomass(i) ? model.fleet(i).biomassMeasure().code() : Configuration.NONE));
        keys(KeyTable.OBSERVATION_VARIANCE, "Cells that share the variance of the log observation.");
        entry(
                "obsCorStruct",
                "For each fleet, how its errors in one year are correlated between ages:\n"
                        + legend(ErrorCorrelation.values(), ErrorCorrelation::code) + ".",
                each(i -> '"' + model.fleet(i).errorCorrelation().code() + '"'));
        keys(
                KeyTable.AGE_DISTANCE,
                "For AR: the gaps between neighbouring ages that share a correlation. One column fewer than ages.");
        keys(KeyTable.VARIANCE_LINK, "Cells whose variance depends on the predicted value.");
        entry(
                "fixVarToWeight",
                "For each fleet, 0 if the variance of an observation is divided by its weight, 1 if it is the weight.",
                each(i -> model.fleet(i).weightIsVariance() ? 1 : 0));
        entry(
                "keyXtraSd",
                "Rows of fleet (from 1), year, age and key: observations whose standard deviation has a further factor.",
                rows(model.extraSd().keySet().stream()
                        .sorted(Comparator.comparingInt(Configuration.Cell::fleet)
                                .thenComparingInt(Configuration.Cell::year)
                                .thenComparingInt(Configuration.Cell::age))
                        .map(cell -> line(Stream.of(
                                cell.fleet() + 1,
                                cell.year(),
                                cell.age(),
                                model.extraSdKey(cell.fleet(), cell.year(), cell.age()))))));
    }

    private void keys(KeyTable table, String comment) {
        Range columns = table == KeyTable.AGE_DISTANCE ? new Range(ages.first(), ages.last() - 1) : ages;
        entry(
                table.entry(),
                comment,
                rows(IntStream.range(0, model.fleets()).mapToObj(i -> row(columns, age -> model.key(table, i, age)))));
    }

    private void entry(String name, String comment, String values) {
        text.append("\n$")
                .append(name)
                .append("\n# ")
                .append(comment.replace("\n", "\n# "))
                .append('\n');
        text.append(values).append(values.isEmpty() ? "" : "\n");
    }

    private boolean isBiomass(int fleet) {
        return data.fleets().get(fleet).kind() == Fleet.Kind.BIOMASS;
    }

    private String each(IntFunction<Object> value) {
        return line(IntStream.range(0, model.fleets()).mapToObj(value));
    }

    private static String row(Range columns, IntUnaryOperator key) {
        return line(columns.stream().mapToObj(age -> String.format(Locale.ROOT, "%3d", key.applyAsInt(age))));
    }

    private static String rows(Stream<String> rows) {
        return rows.collect(Collectors.joining("\n"));
    }

    private static String line(Stream<?> values) {
        return values.map(value -> " " + value).collect(Collectors.joining());
    }

    /** A name cannot end its comment or open an entry. */
    private static String plain(String name) {
        return name.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}$]", " ");
    }
}
