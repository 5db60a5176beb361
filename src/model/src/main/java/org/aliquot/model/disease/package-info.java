/** The course of an infection, who exposes whom, and what protects. */
@NullMarked
package org.aliquot.model.disease;

import org.jspecify.annotations.NullMarked;
