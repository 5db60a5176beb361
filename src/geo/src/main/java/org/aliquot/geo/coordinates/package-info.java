/** What a map's coordinates are, and their longitudes and latitudes. */
@NullMarked
package org.aliquot.geo.coordinates;

import org.jspecify.annotations.NullMarked;
