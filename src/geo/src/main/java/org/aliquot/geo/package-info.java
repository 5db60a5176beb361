/** Boundaries, and where households stand in them. */
@NullMarked
package org.aliquot.geo;

import org.jspecify.annotations.NullMarked;
