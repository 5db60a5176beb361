/** Who gets a dose, and when. */
@NullMarked
package org.aliquot.model.vaccination;

import org.jspecify.annotations.NullMarked;
