/**
 * Maximum likelihood for any model with latent states, by the Laplace approximation. A model writes its joint negative
 * log likelihood J as a {@link org.skrei.laplace.internal.Formula}. This package integrates the states out,
 * differentiates the result exactly, minimises it and gives its uncertainty. It knows no fisheries science.
 *
 * <p>The cost is linear in the number of states if each term links only states that are numbered close together, as
 * in a time series. Not part of the public API.
 */
@NullMarked
package org.skrei.laplace.internal;

import org.jspecify.annotations.NullMarked;
