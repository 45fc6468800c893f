package org.skrei.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skrei.internal.SettingNames;
import org.skrei.workflow.internal.chain.Invocation;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Settings;
import org.skrei.workflow.internal.settings.ValueType;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Makes options of settings, and settings of the arguments. The values stay text; each setting reads its own. */
final class Parser {
    private Parser() {}

    /** The parser of these commands. Only those that are named among the words get their options. */
    static CommandLine of(List<Command> commands, List<String> words, Terminal terminal) {
        CommandSpec root = CommandSpec.create().name("skrei");
        root.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        describe(root, "Exit 0: done. Exit 1: the input gives no trustworthy answer. Exit 2: bad usage or input.");
        root.usageMessage().header("From catch data to harvest advice, for fish that eat their own young.");
        for (Command command : commands) {
            CommandSpec spec = CommandSpec.create().name(command.name());
            spec.usageMessage().header(command.summary());
            if (words.contains(command.name())) {
                List<SettingGroup> groups = command.groups().get();
                SettingGroup.byKey(groups).values().forEach(setting -> spec.add(argument(setting)));
                describe(spec, command.details());
                spec.usageMessage()
                        .sectionMap()
                        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> optionsByGroup(groups, help));
            }
            root.addSubcommand(command.name(), spec);
        }
        return new CommandLine(root)
                .setExpandAtFiles(false)
                .setOut(terminal.out())
                .setErr(terminal.err());
    }

    /** The settings that the parsed arguments give to a command. */
    static Settings settings(Command command, CommandLine.ParseResult parsed) {
        Settings settings = Settings.NONE;
        Map<Setting<?>, List<String>> words = new LinkedHashMap<>();
        for (Setting<?> setting : SettingGroup.byKey(command.groups().get()).values()) {
            ArgSpec given =
                    setting.isMainInput() ? parsed.matchedPositional(0) : parsed.matchedOption("--" + setting.key());
            if (given != null) {
                settings = settings.read(setting, given.getValue(), Path::of);
                words.put(setting, words(setting, given.getValue()));
            }
        }
        return settings.with(Invocation.SETTING, new Invocation(program(command), words));
    }

    /** The arguments that give a setting this value. */
    private static List<String> words(Setting<?> setting, Object value) {
        if (setting.isMainInput()) {
            return List.of((value.toString().startsWith("-") ? "./" : "") + value);
        }
        if (value instanceof Boolean on) {
            boolean toggle = setting.type().shape() == ValueType.Shape.TOGGLE;
            return on ? List.of("--" + setting.key()) : toggle ? List.of("--no-" + setting.key()) : List.of();
        }
        return (value instanceof List<?> several ? several : List.of(value))
                .stream().map(item -> "--" + setting.key() + "=" + item).toList();
    }

    /** This very Java and Skrei, so that every machine of a cluster computes alike. */
    private static List<String> program(Command command) {
        return List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                "org.skrei.cli.Main",
                command.name());
    }

    private static ArgSpec argument(Setting<?> setting) {
        String description = helpText(setting.description());
        if (setting.isMainInput()) {
            return PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .type(Path.class)
                    .paramLabel(setting.label())
                    .description(description)
                    .build();
        }
        OptionSpec.Builder option = OptionSpec.builder("--" + setting.key())
                .paramLabel(setting.label())
                .description(description);
        if (!setting.type().choices().isEmpty()) {
            option.completionCandidates(setting.type().choices());
        }
        return switch (setting.type().shape()) {
            case FLAG -> option.type(boolean.class).build();
            case TOGGLE -> option.type(Boolean.class).negatable(true).build();
            case ONE -> option.type(String.class).build();
            case PATH -> option.type(Path.class).build();
            case PATHS -> option.type(List.class).auxiliaryTypes(Path.class).build();
            case REPEATED ->
                option.type(List.class).auxiliaryTypes(String.class).build();
            case COMMA_LIST ->
                option.type(List.class)
                        .auxiliaryTypes(String.class)
                        .paramLabel(setting.label() + "[," + setting.label() + "...]")
                        .build();
        };
    }

    private static void describe(CommandSpec spec, String details) {
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.usageMessage()
                .description(details.isEmpty() ? new String[0] : new String[] {helpText(details)})
                .width(100)
                .longOptionsMaxWidth(28)
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .footerHeading("%nExample:%n")
                .footer(Examples.of(spec.name()));
    }

    /** picocli takes its texts as formats. */
    private static String helpText(String sentence) {
        return SettingNames.asOptions(sentence, key -> true).replace("%", "%%");
    }

    private static String optionsByGroup(List<SettingGroup> groups, Help help) {
        StringBuilder text = new StringBuilder();
        for (SettingGroup group : groups) {
            List<OptionSpec> options = group.settings().stream()
                    .filter(setting -> !setting.isMainInput())
                    .map(setting -> help.commandSpec().findOption("--" + setting.key()))
                    .toList();
            text.append('\n')
                    .append(group.heading())
                    .append(":\n")
                    .append(help.optionListExcludingGroups(
                            options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
        }
        return text + "\n"
                + help.optionListExcludingGroups(List.of(help.commandSpec().findOption("--help")));
    }
}
