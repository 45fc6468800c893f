/** The state-space assessment model of Nielsen and Berg (2014) and Berg and Nielsen (2016). */
@NullMarked
package org.skrei.statespace;

import org.jspecify.annotations.NullMarked;
