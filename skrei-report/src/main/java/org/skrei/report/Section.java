package org.skrei.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.skrei.Warning;
import org.skrei.internal.Words;

/** All that one analysis has to say. Every text in it is plain text. */
public final class Section {
    /** A sentence of the result. Headlines open their section. */
    public record Finding(String text, boolean headline) {}

    /** A number set large at the top of the section, with a few words under it. */
    public record KeyFigure(String label, String value, String detail) {}

    /** A further output file, in a format of its own. */
    public record Attachment(String fileName, String text) {}

    private final Builder parts;

    private Section(Builder parts) {
        this.parts = parts;
    }

    /** Starts the section of a command; in a run, its tables go to a subfolder named by the id. */
    public static Builder builder(String id, String title) {
        return new Builder(id, title);
    }

    /** A builder that starts from this section. */
    public Builder toBuilder() {
        return parts.copy();
    }

    /** For a part of a run that the result can do without: the reasons of its refusal become warnings. */
    public Section withRefusalsAsWarnings() {
        Builder copy = parts.copy();
        copy.warnings.clear();
        copy.refusals.forEach(reason -> copy.warning(Warning.major(reason)));
        copy.refusals.clear();
        return copy.rankedWarnings(rankedWarnings()).build();
    }

    /** This section with its sentences reworded. Tables, which hold the user's own text, stay as they are. */
    public Section reworded(UnaryOperator<String> wording) {
        Builder copy = parts.copy();
        copy.findings.replaceAll(finding -> new Finding(wording.apply(finding.text()), finding.headline()));
        copy.refusals.replaceAll(wording);
        copy.warnings.clear();
        parts.warnings.forEach((text, rank) -> copy.warnings.put(wording.apply(text), rank));
        copy.notes.clear();
        parts.notes.stream().map(wording).forEach(copy.notes::add);
        copy.blocks.replaceAll(block -> block instanceof Block.Paragraph paragraph
                ? new Block.Paragraph(wording.apply(paragraph.text()))
                : block instanceof Chart chart
                        ? new Chart(chart.title(), wording.apply(chart.caption()), chart.x(), chart.y(), chart.layers())
                        : block);
        copy.firstPage = firstPage().map(page -> page.reworded(wording)).orElse(null);
        return new Section(copy);
    }

    public String id() {
        return parts.id;
    }

    public String title() {
        return parts.title;
    }

    public List<Finding> findings() {
        return List.copyOf(parts.findings);
    }

    public List<KeyFigure> keyFigures() {
        return List.copyOf(parts.keyFigures);
    }

    /** Why the result is no trustworthy answer, if it is not. */
    public List<String> refusals() {
        return List.copyOf(parts.refusals);
    }

    public List<String> warnings() {
        return List.copyOf(parts.warnings.keySet());
    }

    /** The warnings, the most serious first. One that was given as plain text is minor. */
    public List<Warning> rankedWarnings() {
        return parts.warnings.entrySet().stream()
                .map(warning -> new Warning(warning.getValue(), warning.getKey()))
                .sorted(Comparator.comparing(Warning::rank))
                .toList();
    }

    /** How the inputs were read, and which defaults were taken. */
    public List<String> notes() {
        return List.copyOf(parts.notes);
    }

    public List<Block> blocks() {
        return List.copyOf(parts.blocks);
    }

    /** Whether the part under this heading holds diagnostics, which the report folds. */
    public boolean isFolded(Block.Heading heading) {
        return parts.folded.contains(heading);
    }

    public List<WhatIf> whatIfs() {
        return List.copyOf(parts.whatIfs);
    }

    public List<Table> tables() {
        return parts.blocks.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
    }

    /** The settings by option name, in the order given. */
    public Map<String, String> settings() {
        return Collections.unmodifiableMap(parts.settings);
    }

    public List<Attachment> attachments() {
        return List.copyOf(parts.attachments);
    }

    /** The first page of the report that this section opens. */
    Optional<Section> firstPage() {
        return Optional.ofNullable(parts.firstPage);
    }

    Section withFirstPage(Section page) {
        Builder copy = parts.copy();
        copy.firstPage = page;
        return new Section(copy);
    }

    /** Collects the parts of a section in the order in which they should appear. */
    public static final class Builder {
        private final String id;
        private final String title;
        private final List<Finding> findings = new ArrayList<>();
        private final List<KeyFigure> keyFigures = new ArrayList<>();
        private final List<String> refusals = new ArrayList<>();
        private final Map<String, Warning.Rank> warnings = new LinkedHashMap<>();
        private final Set<String> notes = new LinkedHashSet<>();
        private final List<Block> blocks = new ArrayList<>();
        private final Map<String, String> settings = new LinkedHashMap<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private final Set<Block.Heading> folded = new LinkedHashSet<>();
        private final List<WhatIf> whatIfs = new ArrayList<>();
        private @Nullable Section firstPage;

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** A finding that opens the section. One to three, for a reader who reads nothing else. */
        public Builder headline(String sentence) {
            findings.add(new Finding(sentence, true));
            return this;
        }

        public Builder finding(String sentence) {
            findings.add(new Finding(sentence, false));
            return this;
        }

        public Builder keyFigure(String label, String value, String detail) {
            keyFigures.add(new KeyFigure(label, value, detail));
            return this;
        }

        /** Marks the result as no trustworthy answer. The rest is still shown, and the command exits 1. */
        public Builder refuse(String reason) {
            refusals.add(reason);
            return this;
        }

        public Builder warning(String sentence) {
            return warning(Warning.minor(sentence));
        }

        /** A warning that could change the advice also competes for a place on the first page. */
        public Builder warning(Warning warning) {
            warnings.merge(warning.text(), warning.rank(), BinaryOperator.minBy(Comparator.naturalOrder()));
            return this;
        }

        public Builder rankedWarnings(Collection<Warning> ranked) {
            ranked.forEach(this::warning);
            return this;
        }

        public Builder warnings(Collection<String> sentences) {
            sentences.forEach(this::warning);
            return this;
        }

        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Builder heading(String text) {
            return add(new Block.Heading(text));
        }

        /** A heading whose part, up to the next heading, is folded until the reader opens it. */
        public Builder diagnostics(String heading) {
            folded.add(new Block.Heading(heading));
            return heading(heading);
        }

        public Builder whatIf(WhatIf sliders) {
            whatIfs.add(sliders);
            return this;
        }

        public Builder paragraph(String text) {
            return add(new Block.Paragraph(text));
        }

        /** A table or a chart. */
        public Builder add(Block block) {
            blocks.add(block);
            return this;
        }

        /** The value that a setting took. The command line adds the options given and their fixed defaults. */
        public Builder setting(String option, Object value) {
            settings.put(option, value instanceof Double number ? Words.exact(number) : value.toString());
            return this;
        }

        public Builder attach(String fileName, String text) {
            attachments.add(new Attachment(fileName, text));
            return this;
        }

        public Section build() {
            return new Section(copy());
        }

        private Builder copy() {
            Builder copy = new Builder(id, title);
            copy.findings.addAll(findings);
            copy.keyFigures.addAll(keyFigures);
            copy.refusals.addAll(refusals);
            copy.warnings.putAll(warnings);
            copy.notes.addAll(notes);
            copy.blocks.addAll(blocks);
            copy.settings.putAll(settings);
            copy.attachments.addAll(attachments);
            copy.folded.addAll(folded);
            copy.whatIfs.addAll(whatIfs);
            copy.firstPage = firstPage;
            return copy;
        }
    }
}
