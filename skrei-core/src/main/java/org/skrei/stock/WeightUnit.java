package org.skrei.stock;

/** The unit in which files give the weight of one fish. Skrei works in kilograms. */
public enum WeightUnit {
    G(1e-3),
    KG(1),
    T(1e3);

    private final double kilograms;

    WeightUnit(double kilograms) {
        this.kilograms = kilograms;
    }

    /** Its size in kilograms. */
    public double kilograms() {
        return kilograms;
    }
}
