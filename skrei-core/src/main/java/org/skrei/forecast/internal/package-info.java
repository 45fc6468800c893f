/** What the report and the workflow need of the forecast. No part of the public API. */
@NullMarked
package org.skrei.forecast.internal;

import org.jspecify.annotations.NullMarked;
