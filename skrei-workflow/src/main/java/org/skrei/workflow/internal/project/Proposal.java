package org.skrei.workflow.internal.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.skrei.InputException;
import org.skrei.NoAnswerException;
import org.skrei.formats.Reading;
import org.skrei.formats.internal.StockTables;
import org.skrei.formats.inventory.Extent;
import org.skrei.formats.inventory.Input;
import org.skrei.formats.inventory.Input.Kind;
import org.skrei.formats.sam.SamFolder;
import org.skrei.formats.stock.internal.StockReader;
import org.skrei.internal.Words;
import org.skrei.stock.StockData;
import org.skrei.stock.internal.RawStock;
import org.skrei.stock.internal.Remarks;
import org.skrei.workflow.internal.assess.DataSettings;
import org.skrei.workflow.internal.chain.TableSettings;
import org.skrei.workflow.internal.settings.Settings;

/** The project that bare data allow. {@code run} runs it and {@code init} writes it down. */
final class Proposal {
    private final Settings options;
    private final boolean mayAssume;
    private final List<Input> inputs;
    private final Input main;
    private final List<ProposedStep> steps = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();
    private final List<String> needs = new ArrayList<>();
    private boolean restsOnPlaceholder;

    /** @param mayAssume whether to fill in what the data lack, because the user will see and edit it */
    Proposal(Path path, Settings options, boolean mayAssume) {
        this(BareData.inventory(path, options), options, mayAssume);
    }

    Proposal(List<Reading<Input>> found, Settings options, boolean mayAssume) {
        this.options = options;
        this.mayAssume = mayAssume;
        inputs = found.stream().map(Reading::value).toList();
        boolean wantsStock = options.firstGiven(DataSettings.BARE.settings()).isPresent();
        Reading<Input> chosen = Stream.of(
                        found.stream().filter(input -> wantsStock && isStock(input.value())),
                        found.stream().filter(input -> needsNothingElse(input.value())))
                .flatMap(candidates -> candidates)
                .findFirst()
                .orElse(found.get(0));
        main = chosen.value();
        refuseUnusable(chosen);
        if (!isStock(main)) {
            options.firstGiven(DataSettings.BARE.settings()).ifPresent(setting -> {
                throw setting.refusal("is for a stock by year and age, and " + main.path() + " holds "
                        + main.kind().description() + ". Remove it, or give it to the command for these data.");
            });
        }
        if (options.find(BareData.ALPHA).isPresent() && main.kind() != Kind.STAGES_WITH_TOTAL_CATCH) {
            cautions.add(
                    "`alpha` is not used: it splits the total catch of a series that has both total biomass and SSB.");
        }
        List<Path> others = inputs.stream()
                .filter(input -> !input.equals(main) && input.kind().standsAlone())
                .map(Input::path)
                .toList();
        if (!others.isEmpty()) {
            cautions.add(StockTables.nameOf(main.path()) + " is used. To use "
                    + others.stream().map(StockTables::nameOf).collect(Collectors.joining(" or "))
                    + " instead, name it.");
        }
        switch (main.kind()) {
            case CANNIBALISM -> proposeCannibalism();
            case TUNED_STOCK, STOCK, PUBLISHED -> proposeAssessment();
            default -> proposeSeries();
        }
    }

    private static boolean isStock(Input input) {
        return List.of(Kind.TUNED_STOCK, Kind.STOCK, Kind.PUBLISHED).contains(input.kind());
    }

    /** A stock that could not be read at all may well have surveys, so its problems must be heard. */
    private boolean needsNothingElse(Input input) {
        return input.kind().standsAlone()
                && (input.kind() != Kind.STOCK
                        || input.extents().isEmpty()
                        || levelFile().isPresent());
    }

    /** Whether {@code assess} can tell, from the stock's own files or the settings, what fixes its size. */
    private boolean bringsItsLevel() {
        return main.kind() != Kind.STOCK
                || options.firstGiven(DataSettings.LEVEL).isPresent()
                || main.extents().isEmpty()
                || (levelFile().isEmpty()
                        && main.extents().stream()
                                .map(Extent::quantity)
                                .anyMatch(quantity -> quantity.equals("f") || quantity.startsWith("survey")));
    }

    /** What stops one method may not stop another, so the problems of a stock are left to {@code assess} where it can run. */
    private void refuseUnusable(Reading<Input> reading) {
        boolean leftToAssess = isStock(main) && (bringsItsLevel() || levelFile().isPresent());
        if (!main.problems().isEmpty()
                && !leftToAssess
                && !(mayAssume && main.completeYears().isPresent())) {
            throw new InputException(main.problems());
        }
        if (main.kind().standsAlone()) {
            return;
        }
        String need = main.path() + " holds " + main.kind().description() + ", and an analysis needs either"
                + " biomass and catch by year, or catch at age with weights, maturity and natural mortality.";
        List<String> reasons = reading.warnings();
        String message = need + " "
                + (reasons.isEmpty() ? "Name the folder that holds them all." : reasons.get(reasons.size() - 1));
        throw isSoundPart() ? new NoAnswerException(message) : new InputException(message);
    }

    /**
     * Surveys, landings and the like are valid input that allows nothing alone. A table with a catch or a biomass is meant
     * as a series, so there a missing column is a problem.
     */
    private boolean isSoundPart() {
        return switch (main.kind()) {
            case SURVEYS, FISHING_MORTALITY, QUANTITY_BY_AGE -> true;
            case TABLE ->
                main.extents().stream().anyMatch(extent -> !extent.years().isEmpty())
                        && main.extents().stream()
                                .allMatch(extent ->
                                        List.of("", "landings", "discards").contains(extent.quantity()));
            default -> false;
        };
    }

    private void proposeCannibalism() {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of("options-file", main.path()));
        settings.putAll(BareData.given(TableSettings.GROUP, options));
        options.find(BareData.YEARS)
                .ifPresent(years -> cautions.add("`years` is not used: CEC's files are assessed whole."));
        Optional<Path> maturity = only(Kind.TABLE, "matur");
        maturity.ifPresent(file -> settings.put("maturity", file));
        steps.add(new ProposedStep("cec", settings, "mode = 2", "maturity = \"maturity.csv\""));
        if (maturity.isPresent()) {
            proposeHarvest(Map.of(), "");
            proposeAdvice();
        } else {
            needs.add("The two-stage fit and the optimal harvest need a maturity ogive: `maturity` of cec.");
        }
    }

    private void proposeAssessment() {
        Map<String, Object> settings = reading("input");
        settings.putAll(BareData.given(DataSettings.BARE, options));
        boolean configured = mayAssume && SamFolder.configurationIn(main.path()).isPresent();
        if (configured) {
            settings.putIfAbsent("method", "state-space");
        }
        main.completeYears()
                .filter(any -> mayAssume && !settings.containsKey("method"))
                .ifPresent(years -> {
                    settings.put("years", years.toString());
                    cautions.add("Only " + years
                            + " is assessed, the latest run of years in which no value is missing or impossible.");
                });
        if (!bringsItsLevel()) {
            fixLevel(settings);
        } else if (main.kind() == Kind.PUBLISHED && !settings.containsKey("method")) {
            levelFile().ifPresent(settings::putAll);
        } else if (!settings.containsKey("surveys") && !SamFolder.hasCatchFleets(main.path())) {
            files(Kind.SURVEYS, "")
                    .forEach(file -> cautions.add(
                            StockTables.nameOf(file) + " is not used. To use it, give it to assess as `surveys`."));
        }
        steps.add(new ProposedStep("assess", settings, "plus-group = 10", "fbar = \"3-6\""));
        proposeHarvest(Map.of(), "");
        steps.add(rebuild(Map.of()));
        proposeAdvice();
    }

    /** The steps that start from a stock by age. */
    private void proposeAdvice() {
        steps.add(new ProposedStep("reference-points", Map.of(), "blim = 100_000", "recruitment = \"mixture\""));
        steps.add(new ProposedStep("forecast", Map.of(), "f = [0.2, 0.4]"));
        steps.add(new ProposedStep("optimise", Map.of(), "price = 12", "cost = 1_000_000", "discount = [0, 0.05]")
                .leftOut("It needs a price: give `price`, and `cost` if you know it."));
        needs.add("To test harvest rules with evaluate, write them as [[rule]] tables in a project.");
    }

    private void fixLevel(Map<String, Object> settings) {
        Optional<Map<String, Path>> beside = levelFile();
        List<String> surveys =
                files(Kind.SURVEYS, "").stream().map(StockTables::nameOf).toList();
        if (beside.isPresent()) {
            settings.putAll(beside.get());
        } else if (surveys.size() > 1) {
            throw new InputException(
                    main.path() + " has several files of surveys beside the catch: " + Words.list(surveys)
                            + ". Give those to use to 'skrei assess' as `surveys`, or keep them all in one file.");
        } else if (mayAssume) {
            RawStock read = StockReader.read(main.path(), TableSettings.format(options))
                    .value()
                    .input();
            StockData data =
                    DataSettings.choices(options).apply(read, new Remarks()).data(List.of(), new Remarks());
            cautions.addAll(PlaceholderLevel.propose(
                    data,
                    main.completeYears().or(() -> options.find(BareData.YEARS)).orElse(data.years()),
                    settings));
            restsOnPlaceholder = true;
        } else {
            throw new NoAnswerException(
                    main.path() + " holds catch at age without surveys. " + PlaceholderLevel.NEED
                            + " Use 'skrei assess' with `surveys`, with `terminal-f`, or with `reference-age` and `reference-f`; or start a project with 'skrei init'.");
        }
    }

    /** The one file of surveys, or of Fs with a name that marks them as terminal, that lies beside the catches. */
    private Optional<Map<String, Path>> levelFile() {
        return only(Kind.SURVEYS, "")
                .map(file -> Map.of("surveys", file))
                .or(() -> only(Kind.FISHING_MORTALITY, "term").map(file -> Map.of("terminal-f", file)));
    }

    private Optional<Path> only(Kind kind, String partOfName) {
        List<Path> found = files(kind, partOfName);
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private List<Path> files(Kind kind, String partOfName) {
        return inputs.stream()
                .filter(input -> input.kind() == kind)
                .map(Input::path)
                .filter(file -> String.valueOf(file.getFileName())
                        .toLowerCase(Locale.ROOT)
                        .contains(partOfName))
                .toList();
    }

    private void proposeSeries() {
        Map<String, Object> fit = reading("series");
        options.find(BareData.ALPHA).ifPresent(alpha -> fit.put("alpha", alpha));
        switch (main.kind()) {
            case STAGES -> proposeHarvest(fit, "");
            case STAGES_WITH_TOTAL_CATCH ->
                proposeHarvest(
                        fit,
                        options.find(BareData.ALPHA).isPresent()
                                ? ""
                                : "Only the total catch is known, so it needs `alpha`: how hard the immature were fished relative to the mature.");
            case SEVERAL_STOCKS ->
                needs.add(
                        "All stocks are screened for rebuilding. For the full analysis of one, choose it with `stock`.");
            default ->
                needs.add(
                        "The two-stage fit and the optimal harvest need mature and immature biomass, or both total biomass and SSB.");
        }
        steps.add(rebuild(reading("series")));
    }

    private void proposeHarvest(Map<String, Object> settings, String obstacle) {
        String example = obstacle.isEmpty() ? "fix = { b = 5 }" : "alpha = 0.5";
        steps.add(new ProposedStep("fit", settings, example, "compare = true").leftOut(obstacle));
        steps.add(new ProposedStep(
                "harvest", Map.of(), "price-mature = 12", "price-immature = 8", "discount = [0, 0.05, inf]"));
    }

    private static ProposedStep rebuild(Map<String, Object> settings) {
        return new ProposedStep(
                "rebuild",
                settings,
                "capacity = 500_000",
                "breakpoint = 50_000",
                "slope = [1.3, 1.15]",
                "limit = 100_000",
                "harvest-rate = [0, 0.05]");
    }

    /** The settings with which a step reads the main input. */
    private Map<String, Object> reading(String key) {
        Map<String, Object> settings = new LinkedHashMap<>(Map.of(key, main.path()));
        options.find(BareData.YEARS).ifPresent(years -> settings.put("years", years.toString()));
        settings.putAll(BareData.given(TableSettings.GROUP, options));
        return settings;
    }

    Input main() {
        return main;
    }

    /** In the order in which they run. */
    List<ProposedStep> steps() {
        return steps;
    }

    /** What was chosen or assumed for the user. */
    List<String> cautions() {
        return cautions;
    }

    /** What other data would allow. */
    List<String> needs() {
        return needs;
    }

    boolean restsOnPlaceholder() {
        return restsOnPlaceholder;
    }
}
