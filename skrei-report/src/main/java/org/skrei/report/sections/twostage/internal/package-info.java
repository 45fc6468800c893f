/** The words that the two-stage sections share with the first page. Not part of the public API. */
@NullMarked
package org.skrei.report.sections.twostage.internal;

import org.jspecify.annotations.NullMarked;
