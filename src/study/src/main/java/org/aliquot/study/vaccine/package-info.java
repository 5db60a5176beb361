/** A programme, its doses and what they protect against. */
@NullMarked
package org.aliquot.study.vaccine;

import org.jspecify.annotations.NullMarked;
