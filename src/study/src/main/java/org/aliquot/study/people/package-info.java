/** Who lives in the community, and where. */
@NullMarked
package org.aliquot.study.people;

import org.jspecify.annotations.NullMarked;
