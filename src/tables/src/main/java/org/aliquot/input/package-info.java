/** What every module needs of a user's files: opening and writing them, and refusing bad input. */
@NullMarked
package org.aliquot.input;

import org.jspecify.annotations.NullMarked;
