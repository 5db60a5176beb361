/** An infection: its course, how it spreads, and who has it at the start. */
@NullMarked
package org.aliquot.study.disease;

import org.jspecify.annotations.NullMarked;
