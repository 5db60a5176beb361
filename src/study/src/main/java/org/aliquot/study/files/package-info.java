/** Puts the numbers of the files that a study names in their places. */
@NullMarked
package org.aliquot.study.files;

import org.jspecify.annotations.NullMarked;
