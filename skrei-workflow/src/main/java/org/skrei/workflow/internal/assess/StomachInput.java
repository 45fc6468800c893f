package org.skrei.workflow.internal.assess;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.skrei.InputException;
import org.skrei.Range;
import org.skrei.assessment.internal.FittedAssessment;
import org.skrei.formats.cec.CecInput;
import org.skrei.formats.cec.CecOptions;
import org.skrei.plausibility.Plausibility;
import org.skrei.predation.CannibalismData;
import org.skrei.predation.CannibalismSettings;
import org.skrei.stock.AgeTable;
import org.skrei.stock.AssessedStock;
import org.skrei.stock.Quantity;
import org.skrei.workflow.internal.cec.FeedingSettings;
import org.skrei.workflow.internal.chain.Chain;
import org.skrei.workflow.internal.chain.FbarAges;
import org.skrei.workflow.internal.chain.Session;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.Values;

/** A seasonal stock with its food, the feeding model, and the proportion mature. */
record StomachInput(CannibalismData data, CannibalismSettings feeding, AgeTable maturity, Range fbarAges) {
    private static final Setting<Path> MATURITY =
            Setting.file("maturity", "The proportion mature, as a Lowestoft file or a table of age and maturity.");

    static final SettingGroup GROUP =
            new SettingGroup("With CEC's files as the input", FeedingSettings.GROUP.settings()).and(MATURITY);

    /** From an options file, or else from the {@code cec} step of a run. Surveys make terminal Fs needless. */
    static StomachInput read(Optional<Path> optionsFile, boolean tuned, Settings settings, Session session) {
        CecOptions options =
                optionsFile.map(file -> session.use(CecOptions.read(file))).orElse(CecOptions.defaults());
        CecInput files = options.input().withFormat(TableSettings.format(settings));
        Optional<AssessedStock> earlier = session.chain().assessment.find().map(FittedAssessment::stock);
        CannibalismData whole;
        CannibalismSettings feeding;
        Settings ages = settings;
        if (optionsFile.isEmpty()) {
            settings.firstGiven(FeedingSettings.GROUP.settings()).ifPresent(setting -> {
                throw setting.refusal(
                        "sets the feeding model, which this step takes from [cec] with its data. Move the setting there.");
            });
            Chain.Cannibalism cec = session.require(
                    session.chain().cannibalism,
                    "assess needs its INPUT: the files of a stock. In a project, give the key 'input'.");
            whole = cec.data();
            feeding = cec.settings();
            if (earlier.isPresent() && !settings.has(FbarAges.FBAR)) {
                ages = settings.with(FbarAges.FBAR, earlier.get().fbarAges());
            }
        } else {
            feeding = FeedingSettings.applyTo(options, settings, session);
            whole = session.use((tuned ? files.withoutTerminalValues() : files).read(feeding));
            session.describe(whole.stock().name(), "t");
            whole.stock().slips(session.units().biomass().equals("t")).forEach(session::warn);
        }
        AgeTable maturity = settings.find(MATURITY)
                .map(file -> session.use(files.readMaturity(file, whole.stock())))
                .or(() -> earlier.map(stock -> stock.stock().maturity()))
                .orElseThrow(() -> new InputException(
                        "CEC's files hold no maturity, which the spawning stock needs. Add " + MATURITY + " FILE."));
        if (settings.has(MATURITY)) {
            Plausibility.ofTables(Map.of(Quantity.MATURITY, maturity)).forEach(session::warn);
        }
        CannibalismData data = settings.find(AssessSettings.YEARS)
                .map(years -> whole.withStock(whole.stock().window(years)))
                .orElse(whole);
        return new StomachInput(
                data, feeding, maturity, AssessSettings.settle(data.stock().yearly(maturity), ages, session));
    }

    /** The refusal of a method that these files cannot serve. */
    static InputException unsuitable(Settings settings) {
        return AssessSettings.METHOD.refusal(
                settings.find(AssessSettings.METHOD).map(Values::text).orElse("xsa")
                        + " does not run on CEC's files alone. Add `surveys` FILE for an XSA, or use the step cec.");
    }
}
