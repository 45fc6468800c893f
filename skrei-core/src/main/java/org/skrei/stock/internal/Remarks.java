package org.skrei.stock.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.skrei.Warning;

/** What was left out, filled in or doubted on the way from the tables to a stock. */
public final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    public void note(String note) {
        notes.add(note);
    }

    public void warn(Warning warning) {
        warnings.add(warning);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }
}
