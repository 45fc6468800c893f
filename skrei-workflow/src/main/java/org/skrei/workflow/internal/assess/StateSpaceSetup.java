package org.skrei.workflow.internal.assess;

import static org.skrei.workflow.internal.assess.StateSpaceSettings.CONFIG;
import static org.skrei.workflow.internal.assess.StateSpaceSettings.PARAMETERS;
import static org.skrei.workflow.internal.assess.StateSpaceSettings.WEIGHTS;
import static org.skrei.workflow.internal.chain.FbarAges.FBAR;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.Warning;
import org.skrei.formats.sam.ConfigurationFile;
import org.skrei.formats.sam.ModelTables;
import org.skrei.formats.sam.SamFolder;
import org.skrei.formats.table.TableFormat;
import org.skrei.internal.Checks;
import org.skrei.statespace.Configuration;
import org.skrei.statespace.ParameterValue;
import org.skrei.statespace.StateSpaceData;
import org.skrei.statespace.StateSpaceInput;
import org.skrei.statespace.StockByFleet;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.Settings;

/** Puts a stock together with its weights, configuration and parameters, from the settings or from its folder. */
final class StateSpaceSetup {
    private final Settings settings;
    private final Session session;
    private final Optional<Path> config;
    private final Optional<Path> weights;
    private final Optional<Path> parameters;

    /** The input is that of the step, if it has one. Only a folder can hold the files that are found by name. */
    StateSpaceSetup(Optional<Path> input, Settings settings, Session session) {
        this.settings = settings;
        this.session = session;
        config = file(CONFIG, input, SamFolder::configurationIn);
        weights = file(WEIGHTS, input, SamFolder::weightsIn);
        parameters = file(PARAMETERS, input, SamFolder::parametersIn);
    }

    private Optional<Path> file(Setting<Path> setting, Optional<Path> input, Function<Path, Optional<Path>> byName) {
        return settings.find(setting).or(() -> input.flatMap(byName));
    }

    boolean hasConfigurationFile() {
        return config.isPresent();
    }

    /** The selection cuts the years and ages. */
    StateSpaceInput input(StockByFleet stock, Function<StockByFleet, StockByFleet.Selection> selection) {
        TableFormat format = TableSettings.format(settings);
        StockByFleet.Selection selected = selection.apply(weights.map(
                        file -> stock.withFleets(session.use(ModelTables.readWeights(file, format, stock.fleets()))))
                .orElse(stock));
        selected.notes().forEach(session::note);
        selected.warnings().forEach(session::warn);
        StateSpaceData data = selected.data();
        if (config.isEmpty() && !settings.has(AssessSettings.METHOD)) {
            // A slip in the data must not be the reason for a change of method.
            data.doubtfulCatch().ifPresent(found -> {
                throw new InputException(found + " Correct it, or write -1 for a missing catch.");
            });
        }
        session.settle(AssessSettings.YEARS, data.catchYears());
        session.settle(AssessSettings.PLUS_GROUP, data.ages().last());
        Configuration base = config.map(file -> session.use(ConfigurationFile.read(file, data)))
                .orElseGet(() -> Configuration.defaults(data));
        List<ParameterValue> values = parameters
                .map(file -> session.use(ModelTables.readParameters(file, format)))
                .orElse(List.of());
        warnOfNumbering();
        return StateSpaceInput.of(data, StateSpaceSettings.apply(settings, data, base.withFbar(fbar(base))), values);
    }

    private Range fbar(Configuration base) {
        if (config.isEmpty() && !settings.has(FBAR)) {
            FbarAges.noteDefault(base.fbar(), session);
        }
        return session.settle(
                FBAR, Checks.within(base.ages(), settings.find(FBAR).orElse(base.fbar()), "`fbar`"));
    }

    private void warnOfNumbering() {
        parameters.ifPresent(file -> settings.firstGiven(StateSpaceSettings.RENUMBERING)
                .ifPresent(choice -> session.warn(Warning.minor(file + " gives parameters by their numbers, which "
                        + choice + " can change. Compare it with the table of parameters."))));
        if (settings.has(SurveySettings.FLEET)) {
            config.or(() -> weights)
                    .ifPresent(file -> session.warn(Warning.major(file + " is read for the fleets that "
                            + SurveySettings.FLEET + " chooses, in that order. Check that it counts them so.")));
        }
    }
}
