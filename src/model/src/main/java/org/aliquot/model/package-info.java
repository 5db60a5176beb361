/**
 * The MASON simulation. {@link org.aliquot.model.Epidemic} is the {@code SimState}, and {@link
 * org.aliquot.model.Person} its agent.
 *
 * <p>Internal: types are public only for Aliquot's other modules.
 */
package org.aliquot.model;
