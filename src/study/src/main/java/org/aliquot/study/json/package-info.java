/** JSON that remembers where each value was written, through any number of merges. */
@NullMarked
package org.aliquot.study.json;

import org.jspecify.annotations.NullMarked;
