/**
 * Study files, read into immutable records. {@link org.aliquot.study.Study} is the way in.
 *
 * <p>Internal: types are public only for Aliquot's other modules.
 */
package org.aliquot.study;
