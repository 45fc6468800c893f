package org.skrei.formats.sam;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.Warning;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.ReadLog;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.lowestoft.Lowestoft;
import org.skrei.formats.lowestoft.internal.TuningFleets;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Words;
import org.skrei.statespace.BiologyTables;
import org.skrei.statespace.CatchTables;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.Fleet;
import org.skrei.statespace.ParameterValue;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.statespace.StockByFleet;
import org.skrei.stock.AgeTable;
import org.skrei.stock.Discards;

/** Reads a working group's folder: Lowestoft files under SAM's names, with its configuration beside them. */
public final class SamFolder {
    private static final Pattern CATCH_FLEET = Pattern.compile("(?i)cn_(\\d{1,3})\\.dat");

    private final Path folder;
    private final List<Path> files;
    private final ReadLog log;

    private SamFolder(Path folder, ReadLog log) {
        this.folder = folder;
        this.files = StockTables.filesIn(folder);
        this.log = log;
    }

    /** The data, with {@code model.cfg}, {@code weights.csv} and {@code overrides.csv} where the folder has them. */
    public static Reading<StateSpaceInput> read(Path folder) {
        ReadLog log = new ReadLog();
        StockByFleet stock = log.include(readStock(folder));
        StockByFleet.Selection selection = weightsIn(folder)
                .map(file -> log.include(ModelTables.readWeights(file, TableFormat.defaults(), stock.fleets())))
                .map(stock::withFleets)
                .orElse(stock)
                .select();
        selection.notes().forEach(log::note);
        Warning.texts(selection.warnings()).forEach(log::warn);
        StateSpaceData data = selection.data();
        Configuration configuration = configurationIn(folder)
                .map(file -> ConfigurationReader.read(file, data, log))
                .orElseGet(() -> Configuration.defaults(data));
        List<ParameterValue> parameters = parametersIn(folder)
                .map(file -> log.include(ModelTables.readParameters(file, TableFormat.defaults())))
                .orElse(List.of());
        return log.finish(StateSpaceInput.of(data, configuration, parameters));
    }

    /** The fleets and the biology alone. */
    public static Reading<StockByFleet> readStock(Path folder) {
        ReadLog log = new ReadLog();
        return log.finish(new SamFolder(folder, log).stock());
    }

    /** Throws an {@link InputException} if the folder holds tag data or a sum fleet. */
    public static void refuseUnimplemented(Path folder) {
        new SamFolder(folder, new ReadLog()).refuseUnimplemented();
    }

    public static boolean recognises(Path folder) {
        return hasCatchFleets(folder) || first(folder, "cn.dat").isPresent();
    }

    /** Whether the catch is given by fleet, in {@code cn_1.dat}, {@code cn_2.dat} and so on. */
    public static boolean hasCatchFleets(Path folder) {
        return first(folder, "cn_1.dat").isPresent();
    }

    public static Optional<Path> configurationIn(Path folder) {
        return first(folder, "model.cfg", "conf/model.cfg");
    }

    public static Optional<Path> weightsIn(Path folder) {
        return first(folder, "weights.csv");
    }

    public static Optional<Path> parametersIn(Path folder) {
        return first(folder, "overrides.csv");
    }

    private static Optional<Path> first(Path folder, String... names) {
        return Stream.of(names)
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private StockByFleet stock() {
        refuseUnimplemented();
        List<Fleet> fleets = new ArrayList<>();
        List<CatchTables> catchTables = new ArrayList<>();
        boolean several = find("cn_1.dat").isPresent();
        for (int g = 1; several ? find("cn_" + g + ".dat").isPresent() : g == 1; g++) {
            AgeTable numbers = required("cn", g, "catch numbers");
            fleets.add(Fleet.ofCatch(several ? "Catch " + g : "Catch", numbers));
            AgeTable weight = required("cw", g, "catch weights");
            Discards none = Discards.none(weight);
            catchTables.add(new CatchTables(
                    weight,
                    table("pf", g).orElseGet(() -> zero(numbers)),
                    new Discards(
                            table("lf", g).orElse(none.landedShare()),
                            table("lw", g).orElse(weight),
                            table("dw", g).orElse(weight))));
        }
        if (several) {
            refuseSkippedFleet(fleets.size());
            if (find("cn.dat").isPresent()) {
                throw new InputException(folder + " has both cn.dat and cn_1.dat. Keep the total catch or the catch by"
                        + " fleet, and move the other away.");
            }
        }
        find("survey.dat").ifPresent(file -> fleets.addAll(log.include(TuningFleets.read(file))));
        AgeTable m = required("nm", 0, "natural mortality");
        BiologyTables biology = new BiologyTables(
                m,
                required("sw", 0, "stock weights"),
                required("mo", 0, "maturity"),
                table("pm", 0).orElseGet(() -> zero(m)));
        return new StockByFleet(StockTables.nameOf(folder), fleets, biology, catchTables);
    }

    private static AgeTable zero(AgeTable shape) {
        return AgeTable.constant(shape.years(), shape.ages(), 0);
    }

    private void refuseUnimplemented() {
        refuse("cn_sum.dat", "a sum fleet");
        refuse("tag.dat", "tag data");
    }

    private void refuseSkippedFleet(int fleetsRead) {
        for (Path file : files) {
            Matcher name = CATCH_FLEET.matcher(String.valueOf(file.getFileName()));
            if (name.matches() && Integer.parseInt(name.group(1)) > fleetsRead) {
                throw new InputException(file + " is there, but cn_" + (fleetsRead + 1)
                        + ".dat is not. Number the catch fleets 1, 2, 3 and so on.");
            }
        }
    }

    private void refuse(String name, String what) {
        find(name).ifPresent(file -> {
            throw new InputException(file + " holds " + what
                    + ", which Skrei does not implement. Move the file away to fit the model without it.");
        });
    }

    private AgeTable required(String stem, int fleet, String label) {
        return table(stem, fleet)
                .orElseThrow(() -> new InputException(
                        folder + " has no file of " + label + ". Add " + Words.quote(stem + ".dat") + "."));
    }

    /** A catch fleet's own file, or else the one that serves all. */
    private Optional<AgeTable> table(String stem, int fleet) {
        return find(stem + "_" + fleet + ".dat")
                .or(() -> find(stem + ".dat"))
                .map(file -> log.include(Lowestoft.readTable(file)));
    }

    private Optional<Path> find(String name) {
        return files.stream()
                .filter(file -> String.valueOf(file.getFileName()).equalsIgnoreCase(name))
                .findFirst();
    }
}
