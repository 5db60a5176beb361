/** What runs cost in money and health, and how strategies compare. */
@NullMarked
package org.aliquot.economics.pricing;

import org.jspecify.annotations.NullMarked;
