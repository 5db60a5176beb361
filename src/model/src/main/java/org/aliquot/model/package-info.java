/**
 * The MASON simulation. {@link org.aliquot.model.Epidemic} is the {@code SimState}, {@link
 * org.aliquot.model.Person} its agent, and {@link org.aliquot.model.Extension} a modeller's
 * addition to it.
 */
@NullMarked
package org.aliquot.model;

import org.jspecify.annotations.NullMarked;
