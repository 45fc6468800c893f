package org.skrei.workflow.internal.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.skrei.workflow.internal.chain.Step;
import org.skrei.workflow.internal.settings.Setting;
import org.skrei.workflow.internal.settings.SettingGroup;
import org.skrei.workflow.internal.settings.Values;

/** A proposed project as a commented {@code skrei.toml}. The comments are the settings' own descriptions. */
final class ProjectText {
    private static final int WIDTH = 100;

    private final StringBuilder text = new StringBuilder();
    private final Path folder;

    private ProjectText(Path folder) {
        this.folder = folder;
    }

    /** The text of a file in this folder, which exists. */
    static String of(Proposal proposal, ProposalRun trial, Path folder) throws IOException {
        ProjectText project = new ProjectText(folder.toRealPath());
        String title = trial.report().title()
                + (proposal.restsOnPlaceholder() ? " (an illustration: the last year's F is assumed)" : "");
        project.comment(
                "A Skrei project, from " + proposal.main().kind().description() + ". Run it with 'skrei run'. Paths are"
                        + " relative to this file. Every option of a command is a key of its table: see 'skrei COMMAND --help'."
                        + " The values after a # are examples, not estimates for this stock.");
        proposal.cautions().forEach(caution -> project.comment("CHECK: " + caution));
        proposal.needs().forEach(project::comment);
        project.text.append(
                "format = 1\ntitle = " + quoted(title) + "\n# biomass-unit = \"t\"\n# money-unit = \"thousand EUR\"\n");
        for (ProposedStep step : trial.steps()) {
            project.step(step);
        }
        return project.text.toString();
    }

    private void step(ProposedStep step) throws IOException {
        Step declared = Steps.named(step.command());
        Map<String, Setting<?>> keys = SettingGroup.byKey(declared.groups());
        String lead = step.isLeftOut() ? "# " : "";
        text.append('\n');
        comment(declared.summary());
        if (step.isLeftOut()) {
            comment("Left out: " + step.obstacle());
        }
        text.append(lead + "[" + step.command() + "]\n");
        for (Map.Entry<String, Object> setting : step.settings().entrySet()) {
            text.append(lead + setting.getKey() + " = " + value(setting.getValue()) + "\n");
        }
        for (String example : step.examples()) {
            String key = example.substring(0, example.indexOf(' '));
            if (step.settings().containsKey(key)) {
                continue;
            }
            Setting<?> setting = Objects.requireNonNull(keys.get(key), key);
            text.append(String.format(Locale.ROOT, "# %-27s # %s", example, setting.description()))
                    .append('\n');
        }
    }

    private String value(Object value) throws IOException {
        if (value instanceof Path path) {
            return quoted(relative(path).replace(File.separatorChar, '/'));
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> quoted(entry.getKey().toString()) + " = "
                            + quoted(entry.getValue().toString()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof List<?> items) {
            StringJoiner list = new StringJoiner(", ", "[", "]");
            for (Object item : items) {
                list.add(value(item));
            }
            return list.toString();
        }
        return value instanceof Number ? Values.text(value) : quoted(Values.text(value));
    }

    /** Data that share only the root with the project will not move with it, and keep their full path. */
    private String relative(Path path) throws IOException {
        Path real = Files.isDirectory(path)
                ? path.toRealPath()
                : path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName());
        boolean near = real.startsWith(folder)
                || (Objects.equals(real.getRoot(), folder.getRoot())
                        && real.getNameCount() > 0
                        && real.getName(0).equals(folder.getName(0)));
        String shown = (near ? folder.relativize(real) : real).toString();
        return shown.isEmpty() ? "." : shown;
    }

    private static String quoted(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** A line end in a user's text must not end the comment. */
    private void comment(String sentence) {
        StringBuilder line = new StringBuilder("#");
        for (String word : sentence.split("[\\s\\p{Cc}]+", -1)) {
            if (line.length() > 1 && line.length() + 1 + word.length() > WIDTH) {
                text.append(line).append('\n');
                line.setLength(1);
            }
            line.append(' ').append(word);
        }
        text.append(line).append('\n');
    }
}
