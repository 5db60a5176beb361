/** Every key of a study, declared once, in a file for its topic. */
@NullMarked
package org.aliquot.study.keys;

import org.jspecify.annotations.NullMarked;
