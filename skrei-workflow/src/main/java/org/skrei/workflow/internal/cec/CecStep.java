package org.skrei.workflow.internal.cec;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.assessment.internal.FittedCannibalismVpa;
import org.skrei.formats.cec.CecInput;
import org.skrei.formats.cec.CecOptions;
import org.skrei.formats.cec.CecOutput;
import org.skrei.formats.cec.WhoEatsWhom;
import org.skrei.internal.Words;
import org.skrei.plausibility.Plausibility;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismResult;
import org.skrei.predation.CannibalismSettings;
import org.skrei.predation.CannibalismVpa;
import org.skrei.predation.CrossValidation;
import org.skrei.predation.Mode;
import org.skrei.report.Section;
import org.skrei.report.sections.cannibalism.CannibalismSection;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;

/** The seasonal VPA with cannibalism, from CEC's files or from tables. */
public final class CecStep implements Step {
    private static final Setting<Path> OPTIONS_FILE = Setting.input("options-file", "CEC's options file.");
    private static final Setting<Boolean> CROSS_VALIDATE =
            Setting.flag("cross-validate", "Test how well suitabilities transfer from one year to another.");
    private static final Setting<Path> MATURITY = Setting.file(
            "maturity",
            "age, maturity and perhaps year, or a Lowestoft file: gives SSB, Fbar, and the stock for later steps.");
    private static final Setting<Integer> WHO_EATS_WHOM = Setting.whole(
            "who-eats-whom", "0..2", "The table in the results file: 0 reduced, 1 by numbers, 2 by biomass (default).");

    @Override
    public String name() {
        return "cec";
    }

    @Override
    public String summary() {
        return "Estimate a stock that eats its young, by a seasonal VPA with stomach data.";
    }

    @Override
    public String details() {
        return "Options override the options file, or replace it. Each data file may hold CEC's records, or a table"
                + " with the columns named below.";
    }

    @Override
    public List<SettingGroup> groups() {
        return List.of(
                SettingGroup.of("Usual options", OPTIONS_FILE, MATURITY, FbarAges.FBAR, CROSS_VALIDATE, WHO_EATS_WHOM),
                FeedingSettings.GROUP,
                CecFileSettings.FILES,
                CecFileSettings.SEPARABLE,
                TableSettings.GROUP);
    }

    @Override
    public Section perform(Settings given, Session session) {
        CecOptions options = given.find(OPTIONS_FILE)
                .map(file -> session.use(CecOptions.read(file)))
                .orElse(CecOptions.defaults());
        CecInput input = CecFileSettings.applyTo(options.input(), given);
        if (input.file(CecInput.Part.CATCH).isEmpty()) {
            throw new InputException("cec needs CEC's options file, or `catch` FILE and the other data. Give either.");
        }
        if (given.has(FbarAges.FBAR) && !given.has(MATURITY)) {
            throw FbarAges.FBAR.refusal(
                    "is for the stock by year, which needs " + MATURITY + ". Give both, or neither.");
        }
        WhoEatsWhom tables = given.find(WHO_EATS_WHOM)
                .map(number -> FeedingSettings.numbered(WhoEatsWhom.values(), number, WHO_EATS_WHOM))
                .orElse(options.whoEatsWhom());
        CannibalismSettings settings = FeedingSettings.applyTo(options, given, session);
        // A cross-validation always runs the paper's model too, and so needs all its files.
        CannibalismSettings paper = settings.withMode(Mode.SUITABILITIES).withoutTotalFood();
        CannibalismData data = session.use(input.read(given.has(CROSS_VALIDATE) ? paper : settings));
        Optional<AgeTable> ogive =
                given.find(MATURITY).map(file -> session.use(input.readMaturity(file, data.stock())));
        session.describe(data.stock().name(), "t");
        data.stock().slips(session.units().biomass().equals("t")).forEach(session::warn);
        ogive.ifPresent(maturity ->
                Plausibility.ofTables(Map.of(Quantity.MATURITY, maturity)).forEach(session::warn));

        CannibalismResult result = CannibalismVpa.solve(data, settings);
        CannibalismSection section =
                CannibalismSection.of(result, CannibalismVpa.withoutCannibalism(data), session.units());
        Optional<String> refusal =
                given.has(CROSS_VALIDATE) ? crossValidate(data, settings, section) : Optional.empty();
        session.offer(session.chain().cannibalism, new Chain.Cannibalism(data, settings, result));
        ogive.ifPresent(maturity -> {
            AssessedStock yearly =
                    result.assessed(maturity, FbarAges.of(result.stock().yearly(maturity), given, session));
            section.withYearlyStock(yearly);
            session.offer(session.chain().assessment, new FittedCannibalismVpa(yearly, result));
        });

        Section.Builder whole = section.build().toBuilder();
        refusal.ifPresent(whole::refuse);
        options.catchOutput().ifPresent(name -> whole.attach(name, CecOutput.catchFile(result.stock())));
        options.resultsOutput().ifPresent(name -> whole.attach(name, CecOutput.results(result, tables)));
        if (given.has(OPTIONS_FILE) && !outputs(options).isEmpty()) {
            whole.note("CEC's own output, " + Words.list(outputs(options))
                    + ", goes with the other results, or beside the" + " options file if there is no `out`.");
        }
        return whole.build();
    }

    /** As in CEC, the outputs that an options file names go beside it. None may replace a file that it names. */
    @Override
    public Optional<Path> attachmentFolder(Settings settings) {
        if (!settings.has(OPTIONS_FILE)) {
            return Optional.empty();
        }
        Path file = settings.get(OPTIONS_FILE);
        CecOptions options = CecOptions.read(file).value();
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        for (CecInput.Part part : CecInput.Part.values()) {
            Optional<Path> named = options.input()
                    .file(part)
                    .map(input -> input.toAbsolutePath().normalize());
            if (outputs(options).stream().anyMatch(name -> named.equals(Optional.of(folder.resolve(name))))) {
                throw new InputException(file + " names " + named.orElseThrow() + " both as an input and as an"
                        + " output. Rename the output in item 16 or 17, or give `out`.");
            }
        }
        return outputs(options).isEmpty() ? Optional.empty() : Optional.of(folder);
    }

    private static List<String> outputs(CecOptions options) {
        return Stream.concat(options.catchOutput().stream(), options.resultsOutput().stream())
                .toList();
    }

    /** The reason, if there is no cross-validation to be had; the VPA is still shown. */
    private static Optional<String> crossValidate(
            CannibalismData data, CannibalismSettings settings, CannibalismSection section) {
        try {
            section.withCrossValidation(CrossValidation.of(data, settings));
            return Optional.empty();
        } catch (NoAnswerException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
