package org.skrei.workflow;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.skrei.Progress;
import org.skrei.report.Report;
import org.skrei.stock.BiomassSeries;
import org.skrei.stock.Discards;
import org.skrei.stock.StageSeries;
import org.skrei.stock.StockData;
import org.skrei.workflow.internal.chain.Subject;
import org.skrei.workflow.internal.project.Run;
import org.skrei.workflow.internal.settings.Settings;

/**
 * Runs Skrei's steps with the same defaults, warnings and refusals as the command line. Bad input throws {@link
 * org.skrei.InputException}. A step without a trustworthy answer is a refusal in its section: see {@link Report#trustworthy}.
 */
public final class Skrei {
    private Skrei() {}

    /**
     * Runs a project, or the steps that bare data allow, as {@code skrei run} does. Nothing is written.
     *
     * @param path a folder with {@code skrei.toml}, or that file; or a data file, or a folder of them
     * @throws org.skrei.NoAnswerException if bare data allow no step at all
     */
    public static Report run(Path path) {
        return Run.of(path, Settings.NONE, task -> Progress.SILENT).report();
    }

    /** Starts from catch at age and surveys. The first step is {@code assess}, whether or not it is named. */
    public static Workflow on(StockData data) {
        return on(data, Optional.empty());
    }

    /** The same, with the catch divided into landings and discards. Without that, all of it counts as landed. */
    public static Workflow on(StockData data, Discards discards) {
        return on(data, Optional.of(discards));
    }

    private static Workflow on(StockData data, Optional<Discards> discards) {
        Subject stock = new Subject(data.name(), "t");
        return Workflow.starting(chain -> {
                    chain.stockData.put(data, stock);
                    discards.ifPresent(division -> chain.discards.put(division, stock));
                })
                .step("assess");
    }

    /** Starts from mature and immature biomass and catch, for {@code fit} and {@code harvest}. */
    public static Workflow on(StageSeries series) {
        return Workflow.starting(chain -> chain.stageSeries.put(series, new Subject("", "")));
    }

    /** Starts from total biomass and catch, for {@code rebuild}. */
    public static Workflow on(BiomassSeries series) {
        return Workflow.starting(chain -> chain.biomassSeries.put(series, new Subject("", "")));
    }

    /** Starts without data, for steps whose settings name their files. */
    public static Workflow step(String name, Map<String, ?> settings) {
        return Workflow.starting(chain -> {}).step(name, settings);
    }
}
