/**
 * What later steps ask of an assessment, whatever its method, and how the methods of the VPA family answer. Not part
 * of the public API.
 */
@NullMarked
package org.skrei.assessment.internal;

import org.jspecify.annotations.NullMarked;
