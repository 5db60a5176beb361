/**
 * Event logs in, findings out. {@link org.aliquot.economics.Pricing} is the way in. Nothing here
 * simulates.
 */
@NullMarked
package org.aliquot.economics;

import org.jspecify.annotations.NullMarked;
