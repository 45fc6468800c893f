package org.skrei.workflow.internal.chain;

/**
 * The stock that a result describes, with its unit of biomass. Each input that a step reads for itself is a new
 * subject, even under the same name, since its unit may differ. So subjects are equal only if they are the same object.
 */
public final class Subject {
    private final String name;
    private final String biomassUnit;

    public Subject(String name, String biomassUnit) {
        this.name = name;
        this.biomassUnit = biomassUnit;
    }

    public String name() {
        return name;
    }

    public String biomassUnit() {
        return biomassUnit;
    }
}
