/** What a study's user must be told, on its way to the terminal, report and windows. */
@NullMarked
package org.aliquot.study.caution;

import org.jspecify.annotations.NullMarked;
