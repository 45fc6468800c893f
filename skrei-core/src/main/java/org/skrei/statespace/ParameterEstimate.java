package org.skrei.statespace;

/**
 * One parameter of a fitted state-space model, on the scale on which it is estimated.
 *
 * @param name as working groups know it, such as logFpar or rec_pars
 * @param index from 0, as the keys count
 * @param sd NaN if the parameter is fixed, or the data do not determine it
 * @param fixed whether it was held at a given value, or had no data
 */
public record ParameterEstimate(String name, int index, double value, double sd, boolean fixed) {}
