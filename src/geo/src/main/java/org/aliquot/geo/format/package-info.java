/** Reads and writes GeoJSON and shapefiles. */
@NullMarked
package org.aliquot.geo.format;

import org.jspecify.annotations.NullMarked;
