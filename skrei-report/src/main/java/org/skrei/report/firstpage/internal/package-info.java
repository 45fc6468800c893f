/** The first page of a report, for each kind of result. Not part of the public API. */
@NullMarked
package org.skrei.report.firstpage.internal;

import org.jspecify.annotations.NullMarked;
