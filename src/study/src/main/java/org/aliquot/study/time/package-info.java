/** Values that change by day. */
@NullMarked
package org.aliquot.study.time;

import org.jspecify.annotations.NullMarked;
